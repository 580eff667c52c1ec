import { setImmediate } from "node:timers/promises";
import type { Insertable, Updateable } from "kysely";
import { RemoteError } from "../../activitypub/transport/errors.js";
import type { Row } from "../../base/csv/formats.js";
import { isFinal, type KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Database, Transaction } from "../../platform/database/database.js";
import type { MemberImportType, RowOutcome } from "../../platform/database/schema/imports.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { ImportRecord, ImportsDeps, RowRecord } from "./context.js";
import { restAfter } from "./hosts.js";
import type { Ask, Change, Kind, Ready } from "./kinds/kind.js";
import { kindOf } from "./kinds/kinds.js";

type RowColumns = Updateable<Schema["import_rows"]>;

/** A row, and what looking it up gave: its change, or what is to become of it instead. */
export type Prepared = { row: RowRecord } & ({ ready: Ready } | { instead: RowColumns });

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
  record: ImportRecord,
  row: RowRecord,
  ask: Ask,
): Promise<Prepared> {
  try {
    const ready = await (record.type === "archive"
      ? (await import("./archives/prepare.js")).prepareItem(deps, record, row, ask)
      : prepareEntry(deps, record.account_id, kindOf(record.type), row, ask));
    return { row, ready };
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

async function prepareEntry(
  deps: ImportsDeps,
  ownerId: Id,
  kind: Kind<MemberImportType>,
  row: RowRecord,
  ask: Ask,
): Promise<Ready> {
  const value = row.value as (Row<MemberImportType> & { remark?: string }) | null;
  const { key, remark } = value
    ? await kind.locate(deps, ownerId, value, ask)
    : { key: row.entry ?? "", remark: undefined };
  return {
    key,
    remark: [remark, value?.remark].filter(Boolean).join(". ") || undefined,
    change: (tx) =>
      deps.relationships.within<Change | "removed">(tx, (work) =>
        value
          ? kind.put(deps, work, ownerId, key, value)
          : kind.remove(deps, work, ownerId, key).then(() => "removed"),
      ),
  };
}

/** Makes a row's change and notes its outcome together, so that a restart repeats neither. */
export async function applyRow(
  tx: Transaction,
  record: ImportRecord,
  prepared: Prepared,
): Promise<void> {
  const columns =
    "instead" in prepared ? prepared.instead : await change(tx, record, prepared.ready);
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
  tx: Transaction,
  { type, dry_run }: ImportRecord,
  ready: Ready,
): Promise<RowColumns> {
  const found = { entry: ready.key, reason: ready.remark ?? null };
  try {
    const outcome = await tx.savepoint(async (inner) => {
      const done = await ready.change(inner);
      if (dry_run) throw new Rehearsal(REHEARSED[done]);
      return done;
    });
    // No copy of a post is to outlive the post.
    return { ...found, outcome, ...(type === "archive" && { value: null }) };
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
