import type { Changes, Execute, Forget } from "../driver.js";
import { nameOf, REPORTED } from "../migrations/0029-change-log.js";

export interface LoggedChanges extends Changes {
  /** Deletes what was in the log when this was last done, by any process. */
  prune(): Promise<void>;
}

/** More entries than this are not read, and count as a change to everything. */
const MAX_ENTRIES = 2000;

// A failover, a crash (which resets the statistics) or a restored dump starts another era.
const LOOK = `select pg_current_snapshot()::text as snapshot,
  concat(pg_postmaster_start_time(), pg_stat_get_bgwriter_stat_reset_time(), to_regclass('change_log')::oid) as era,
  case when pg_current_snapshot()::text <> $1 then changes_since($1::pg_snapshot, ${MAX_ENTRIES + 1}) end as entries`;

// An entry from the future came with a dump of another server.
const PRUNE = `with last as (
    select coalesce(max(xid), '0') as xid from change_log
    where pruned_below is not null and xid < pg_snapshot_xmax(pg_current_snapshot())
  ), gone as (
    delete from change_log where ctid = any(array(
      select ctid from change_log
      where xid < (select xid from last) or xid >= pg_snapshot_xmax(pg_current_snapshot())
      for update skip locked))
  ) insert into change_log (pruned_below) select xid from last`;

interface Look {
  snapshot: string;
  era: string;
  /** Each has changes, or else says that entries before `prunedBelow` may be gone. */
  entries: [changes: string[] | null, prunedBelow: string | null][] | null;
}

/**
 * Triggers log what each transaction changes. To catch up is to read the entries of those that the
 * last snapshot did not see, so none is missed, in whatever order they commit. NOTIFY cannot say
 * that nothing has changed, and has commits take turns at the disk.
 */
export async function followLog(read: Execute, write: Execute): Promise<LoggedChanges> {
  const followers = new Map(REPORTED.map((source): [string, Forget[]] => [nameOf(source), []]));
  const look = async (snapshot: string | null): Promise<Look> =>
    (await read(LOOK, [snapshot])).rows[0] as Look;
  let last = await look(null);

  function report(change: string): void {
    const space = change.indexOf(" ");
    const [name, key] = space < 0 ? [change] : [change.slice(0, space), change.slice(space + 1)];
    for (const forget of followers.get(name) ?? []) forget(key);
  }

  async function catchUp(): Promise<void> {
    const before = last;
    const now = await look(before.snapshot);
    if (mayHaveMissed(before, now)) for (const name of followers.keys()) report(name);
    else for (const [changes] of now.entries ?? []) changes?.forEach(report);
    // If this look was overtaken, the next only hears of some changes twice.
    last = now;
  }

  return {
    async follow(sources, forget) {
      const unreported = sources.map(nameOf).find((name) => !followers.has(name));
      if (unreported) throw new Error(`No migration has changes to ${unreported} reported`);
      for (const source of sources) followers.get(nameOf(source))?.push(forget);
    },
    catchUp,
    prune: async () => void (await write(PRUNE, [])),
  };
}

function mayHaveMissed(last: Look, { era, entries }: Look): boolean {
  // In another era, the same numbers may stand for other transactions.
  if (era !== last.era || (entries?.length ?? 0) > MAX_ENTRIES) return true;
  const oldestUnseen = BigInt(last.snapshot.split(":")[0] ?? 0);
  return entries?.some(([, below]) => below !== null && BigInt(below) > oldestUnseen) ?? false;
}
