import { SECOND } from "../../base/clock.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import { failingHost, type Probe, parkLanes, startProbe } from "./hosts.js";
import type { LaneKey } from "./lanes.js";

/** A worker that has not renewed its lease for this long is taken for dead. */
export const LEASE_TIME: number = 10 * SECOND;

export type Lane = LaneKey & { id: number; failures: number; lease: string; probe?: Probe };

export interface Claim {
  limit: number;
  /** Hosts that have enough requests open already. */
  except: string[];
}

type DueParams = Claim & { bulk: boolean; now: number };

const selectDue = statement<DueParams>()((query, { bulk, now, except, limit }) =>
  query
    .selectFrom("lanes")
    .leftJoin("failing_hosts", "failing_hosts.host", "lanes.host")
    .select(["lanes.id", "sender", "inbox", "lanes.host", "lanes.failures", "failing_since"])
    .where("bulk", "=", bulk)
    .where("due_at", "<=", now)
    .where((eb) => eb.not(oneOf("lanes.host", except)))
    .orderBy("due_at")
    .limit(limit),
);

const takeLanes = statement<{ ids: number[]; lease: string; now: number; until: number }>()(
  (query, { ids, lease, now, until }) =>
    query
      .updateTable("lanes")
      .set({ lease, due_at: until })
      .where(oneOf("id", ids))
      .where("due_at", "<=", now)
      .returning("id"),
);

const selectEarliest = statement<{ bulk: boolean }>()((query, { bulk }) =>
  query.selectFrom("lanes").select("due_at").where("bulk", "=", bulk).orderBy("due_at").limit(1),
);

/** When the next lane is due; Infinity if there is none. */
export async function nextDueAt(on: Queryable): Promise<number> {
  const earliest = await Promise.all([false, true].map((bulk) => on.run(selectEarliest, { bulk })));
  return Math.min(...earliest.flat().map((lane) => lane.due_at));
}

/** Leases due lanes, the direct ones first. `more` says that another claim may find others. */
export async function claimLanes(
  { clock, ids }: Platform,
  tx: Transaction,
  { limit, except }: Claim,
): Promise<{ lanes: Lane[]; more: boolean }> {
  await tx.lock("delivery claims");
  const now = clock.now();
  const due = await tx.run(selectDue, { bulk: false, now, except, limit });
  if (due.length < limit) {
    due.push(...(await tx.run(selectDue, { bulk: true, now, except, limit: limit - due.length })));
  }

  const lease = ids.next();
  const take = async (wanted: typeof due): Promise<Lane[]> => {
    if (wanted.length === 0) return [];
    const asked = { ids: wanted.map(({ id }) => id), lease, now, until: now + LEASE_TIME };
    const taken = new Set((await tx.run(takeLanes, asked)).map(({ id }) => id));
    return wanted.flatMap(({ failing_since: _, ...lane }) =>
      taken.has(lane.id) ? { ...lane, lease } : [],
    );
  };
  const lanes = await take(due.filter((lane) => lane.failing_since === null));
  for (const lane of due.filter((lane) => lane.failing_since !== null)) {
    const host = await failingHost(tx, lane.host);
    if (host && now < (lane.failures === 0 ? host.untried_at : host.retry_at)) {
      // It may hold the lease of a worker that died, and only idle lanes are parked.
      await tx.query.updateTable("lanes").set({ lease: null }).where("id", "=", lane.id).execute();
      await parkLanes(tx, host);
      continue;
    }
    for (const taken of await take([lane]))
      lanes.push({ ...taken, probe: host && (await startProbe(tx, host, now)) });
  }
  return { lanes, more: due.length === limit };
}

export async function renewLeases(tx: Transaction, lanes: Lane[], now: number): Promise<void> {
  await tx.query
    .updateTable("lanes")
    .set({ due_at: now + LEASE_TIME })
    .where(oneOf("lease", [...new Set(lanes.map(({ lease }) => lease))]))
    .where(
      "id",
      "in",
      lanes.map(({ id }) => id),
    )
    .execute();
}
