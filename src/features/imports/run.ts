import { setImmediate } from "node:timers/promises";
import { MINUTE } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { accountById, isAvailable } from "../accounts/index.js";
import { releaseArchive, storedArchive } from "./archives/stored.js";
import type { ImportRecord, ImportsDeps, RowRecord } from "./context.js";
import { createAsk, hostOf } from "./hosts.js";
import type { Ask } from "./kinds/kind.js";
import { listRemovals } from "./removals.js";
import { applyRow, type Prepared, prepareRow } from "./rows.js";

const RUN: JobName<{ importId: Id }> = "imports.run";
const ROWS_PER_STEP = 100;
/** Few enough that no request waits long behind them. */
const ROWS_PER_TRANSACTION = 10;
const HOSTS_AT_ONCE = 8;
/** Real time, after which a step starts no more look-ups, so that a shutdown is not held up. */
const STEP_TIME = 2000;

/** A worker leaves an archive alone this long after a command's step, or both would convert its files. */
export const ATTENDED_FOR: number = MINUTE;

/** Does some of an import. Returns when more can be done, or undefined once it has finished. */
export type Advance = (importId: Id) => Promise<number | undefined>;

export function runLater(
  { jobs }: ImportsDeps,
  tx: Transaction,
  importId: Id,
  runAt?: number,
): Promise<void> {
  return jobs.enqueue(tx, RUN, { importId }, { key: `import ${importId}`, runAt });
}

export function runImports(deps: ImportsDeps): Advance {
  const ask = createAsk(deps.clock);
  const postpone = (importId: Id, runAt: number): Promise<void> =>
    deps.db.transaction((tx) => runLater(deps, tx, importId, runAt));
  deps.jobs.handle(RUN, async ({ importId }) => {
    const runAt = await step(deps, importId, ask);
    if (runAt !== undefined) await postpone(importId, runAt);
  });
  return async (importId) => {
    if (await storedArchive(deps.db, importId))
      await postpone(importId, deps.clock.now() + ATTENDED_FOR);
    return step(deps, importId, ask);
  };
}

async function step(deps: ImportsDeps, importId: Id, ask: Ask): Promise<number | undefined> {
  const { db, clock } = deps;
  const record = await recordOf(db, importId);
  if (record?.state !== "running") return undefined;
  const owner = await accountById(db, record.account_id);
  if (!owner || !isAvailable(owner) || owner.disabled)
    return void (await abandon(deps, importId, "Your account was suspended or disabled"));

  if (record.type === "archive" && (await storedArchive(db, importId))?.listed === false) {
    await (await import("./archives/listing.js")).listItems(deps, importId);
    return clock.now();
  }

  const pending = await selectPending(db, importId).selectAll().limit(ROWS_PER_STEP).execute();
  const due = pending.filter((row) => row.due_at <= clock.now());
  if (due.length === 0) return pending[0]?.due_at ?? conclude(deps, record);

  const prepared = await prepareRows(deps, record, due, ask);
  for (let at = 0; at < prepared.length; at += ROWS_PER_TRANSACTION) {
    const some = prepared.slice(at, at + ROWS_PER_TRANSACTION);
    await db.transaction((tx) => applyRows(tx, record, some));
    await setImmediate();
  }
  return clock.now();
}

async function prepareRows(
  deps: ImportsDeps,
  record: ImportRecord,
  rows: RowRecord[],
  ask: Ask,
): Promise<Prepared[]> {
  const byHost = new Map<string, RowRecord[]>();
  for (const row of rows) {
    // These go in order, and with one file in memory at a time.
    const host = row.kind === "post" || row.kind === "profile" ? "" : hostOf(row.address);
    byHost.set(host, [...(byHost.get(host) ?? []), row]);
  }
  const deadline = performance.now() + STEP_TIME;
  const queue = byHost.values();
  const prepared: Prepared[] = [];
  const work = async (): Promise<void> => {
    for (const group of queue) {
      for (const row of group) {
        if (prepared.length > 0 && performance.now() > deadline) return;
        prepared.push(await prepareRow(deps, record, row, ask));
      }
    }
  };
  await Promise.all(Array.from({ length: HOSTS_AT_ONCE }, work));
  return prepared.sort((a, b) => a.row.position - b.row.position);
}

/** The command line works on an import beside the server, so each row is checked under a lock. */
async function applyRows(
  tx: Transaction,
  record: ImportRecord,
  prepared: Prepared[],
): Promise<void> {
  await tx.lock(`import ${record.id}`);
  if ((await recordOf(tx, record.id))?.dry_run !== record.dry_run) return;
  const positions = prepared.map(({ row }) => row.position);
  const current = await tx.query
    .selectFrom("import_rows")
    .select(["position", "outcome"])
    .where("import_id", "=", record.id)
    .where("position", "in", positions)
    .execute();
  for (const each of prepared) {
    const row = current.find(({ position }) => position === each.row.position);
    if (row?.outcome === "pending") await applyRow(tx, record, each);
  }
}

/** Nothing is removed until every row of the file has had its turn. */
async function conclude(deps: ImportsDeps, record: ImportRecord): Promise<number | undefined> {
  const { db, clock } = deps;
  const { type } = record;
  const removing = type !== "archive" && record.mode === "overwrite" && !record.removals_listed;
  if (removing) await listRemovals(db, record, type);
  if (type === "archive" && !record.dry_run) await releaseArchive(deps, record.id);
  const now = clock.now();
  await db.transaction((tx) =>
    tx.query
      .updateTable("imports")
      .set(removing ? { removals_listed: true } : { state: "finished", finished_at: now })
      .where("id", "=", record.id)
      .execute(),
  );
  return removing ? now : undefined;
}

/** Fails the rows that are left, which a retry takes up again. */
export function abandon({ db, clock }: ImportsDeps, id: Id, reason: string): Promise<void> {
  return db.transaction(async ({ query, lock }) => {
    await lock(`import ${id}`);
    await query
      .updateTable("import_rows")
      .set({ outcome: "failed", reason, due_at: 0 })
      .where("import_id", "=", id)
      .where("outcome", "=", "pending")
      .execute();
    const finished = { state: "finished", finished_at: clock.now() } as const;
    await query.updateTable("imports").set(finished).where("id", "=", id).execute();
  });
}

function recordOf(on: Queryable, id: Id): Promise<ImportRecord | undefined> {
  return on.query.selectFrom("imports").selectAll().where("id", "=", id).executeTakeFirst();
}

function selectPending(on: Queryable, importId: Id) {
  return on.query
    .selectFrom("import_rows")
    .where("import_id", "=", importId)
    .where("outcome", "=", "pending")
    .orderBy("due_at")
    .orderBy("position");
}
