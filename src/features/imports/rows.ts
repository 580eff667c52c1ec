import { setImmediate } from "node:timers/promises";
import type { Insertable, Updateable } from "kysely";
import { RemoteError } from "../../activitypub/transport/errors.js";
import type { Row } from "../../base/csv/formats.js";
import { isFinal, type KithError } from "../../base/errors.js";
import type { Database, Transaction } from "../../platform/database/database.js";
import type { MemberImportType, RowOutcome } from "../../platform/database/schema/imports.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { ImportRecord, ImportsDeps, RowRecord } from "./context.js";
import { restAfter } from "./hosts.js";
import type { Ask, Change, Located } from "./kinds/kind.js";
import { kindOf } from "./kinds/kinds.js";

type RowColumns = Updateable<Schema["import_rows"]>;

/** A row, and what looking it up gave: what it stands for, or what is to become of it instead. */
export type Prepared = { row: RowRecord } & ({ located: Located } | { instead: RowColumns });

const ROWS_PER_INSERT = 200;
const TRIES = { down: 2, busy: 10 };
const REHEARSED: Record<Change | "removed", RowOutcome> = {
  added: "would_add",
  updated: "would_update",
  unchanged: "unchanged",
  removed: "would_remove",
};

export async function insertRows<Item>(
  db: Database,
  rows: Item[],
  columnsOf: (item: Item, index: number) => Insertable<Schema["import_rows"]>,
): Promise<void> {
  for (let at = 0; at < rows.length; at += ROWS_PER_INSERT) {
    await db.transaction((tx) =>
      tx.query
        .insertInto("import_rows")
        .values(rows.slice(at, at + ROWS_PER_INSERT).map((row, i) => columnsOf(row, at + i)))
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
    await setImmediate();
  }
}

/** Finds what a row stands for. This may use the network, and changes no relationship. */
export async function prepareRow(
  deps: ImportsDeps,
  { account_id, type }: ImportRecord,
  row: RowRecord,
  ask: Ask,
): Promise<Prepared> {
  if (row.line === null) return { row, located: { key: row.entry ?? "" } };
  try {
    const value = row.value as Row<MemberImportType> & { remark?: string };
    const { key, remark } = await kindOf(type).locate(deps, account_id, value, ask);
    const remarks = [remark, value.remark].filter(Boolean).join(". ");
    return { row, located: { key, remark: remarks || undefined } };
  } catch (error) {
    if (error instanceof RemoteError && error.retryable) {
      const attempts = row.attempts + 1;
      const tries = error.remoteStatus === 429 ? TRIES.busy : TRIES.down;
      const due_at = deps.clock.now() + restAfter(error);
      const wait = { attempts, due_at, reason: error.message };
      return { row, instead: attempts < tries ? wait : failure(error) };
    }
    if (isFinal(error)) return { row, instead: failure(error) };
    throw error;
  }
}

/** Makes a row's change and notes its outcome together, so that a restart repeats neither. */
export async function applyRow(
  deps: ImportsDeps,
  tx: Transaction,
  record: ImportRecord,
  prepared: Prepared,
): Promise<void> {
  const columns =
    "instead" in prepared
      ? prepared.instead
      : await change(deps, tx, record, prepared.row, prepared.located);
  await tx.query
    .updateTable("import_rows")
    .set({ due_at: 0, ...columns })
    .where("import_id", "=", record.id)
    .where("position", "=", prepared.row.position)
    .execute();
}

/** A dry run makes the real change and takes it back, and so meets every refusal that it would. */
class Rehearsal {
  constructor(readonly outcome: RowOutcome) {}
}

async function change(
  deps: ImportsDeps,
  tx: Transaction,
  { account_id, type, dry_run }: ImportRecord,
  row: RowRecord,
  { key, remark }: Located,
): Promise<RowColumns> {
  const kind = kindOf(type);
  const found = { entry: key, reason: remark ?? null };
  try {
    const outcome = await tx.savepoint((inner) =>
      deps.relationships.within(inner, async (work) => {
        const done = row.value
          ? await kind.put(deps, work, account_id, key, row.value as Row<MemberImportType>)
          : await kind.remove(deps, work, account_id, key).then(() => "removed" as const);
        if (dry_run) throw new Rehearsal(REHEARSED[done]);
        return done;
      }),
    );
    return { ...found, outcome };
  } catch (error) {
    if (error instanceof Rehearsal) return { ...found, outcome: error.outcome };
    if (isFinal(error)) return { ...found, ...failure(error) };
    throw error;
  }
}

function failure(error: KithError): RowColumns {
  const unknown = error.code === "remote_not_found" ? "Not found: " : "";
  return { outcome: "failed", reason: unknown + error.message };
}
