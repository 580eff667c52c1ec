import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import type { ImportMode, MemberImportType } from "../../platform/database/schema/imports.js";
import { requireLocalAccount } from "../accounts/index.js";
import { archiveGone, storedArchive } from "./archives/stored.js";
import type { ImportRecord, ImportsDeps } from "./context.js";
import { MEMBER_IMPORT_TYPES } from "./kinds/kinds.js";
import { pruneLater } from "./prune.js";
import { requireImport } from "./queries.js";
import { insertRows } from "./rows.js";
import { runLater } from "./run.js";

export interface NewImport {
  type: MemberImportType;
  file: Uint8Array;
  /** `merge` by default. */
  mode?: ImportMode;
  dryRun?: boolean;
}

export const IMPORT_MODES: ImportMode[] = ["merge", "overwrite"];
const MAX_RUNNING = 8;
const OUTCOME_AT_START = { valid: "pending", duplicate: "duplicate", invalid: "failed" } as const;

/** Reads and stores the file, so that a file that is of no use is refused at once. */
export async function startImport(deps: ImportsDeps, accountId: Id, given: NewImport): Promise<Id> {
  const { db, ids, clock } = deps;
  const { type, file, mode = "merge", dryRun = false } = given;
  if (!MEMBER_IMPORT_TYPES.includes(type)) {
    throw invalid(`type must be one of ${MEMBER_IMPORT_TYPES.join(", ")}`);
  }
  if (!IMPORT_MODES.includes(mode)) throw invalid("mode must be merge or overwrite");
  await requireLocalAccount(db, accountId);
  const { readImport } = await import("../../base/csv/import.js");
  const rows = await readImport(type, file);

  const id = ids.next();
  await db.transaction(async (tx) => {
    await checkRoom(tx, accountId);
    const settings = { type, mode, dry_run: dryRun, started_at: clock.now() };
    await tx.query
      .insertInto("imports")
      .values({ id, account_id: accountId, state: "loading", ...settings })
      .execute();
  });
  await insertRows(db, rows, (row, position) => ({
    import_id: id,
    position,
    line: row.line,
    address: row.address,
    value: row.status === "valid" ? toJson(row.value) : null,
    outcome: OUTCOME_AT_START[row.status],
    reason: row.status === "valid" ? null : row.reason,
  }));
  await db.transaction(async (tx) => {
    await tx.query.updateTable("imports").set({ state: "running" }).where("id", "=", id).execute();
    await runLater(deps, tx, id);
    await pruneLater(deps, tx, accountId);
  });
  return id;
}

/** Rows that could not be read stay failed: they need a better file. */
export function retryFailed(deps: ImportsDeps, accountId: Id, id: Id): Promise<void> {
  return reopen(deps, accountId, id, async (tx) => {
    await resetRows(tx, id).where("outcome", "=", "failed").execute();
    return {};
  });
}

/** Runs a dry run again, for real. */
export function applyDryRun(deps: ImportsDeps, accountId: Id, id: Id): Promise<void> {
  return reopen(deps, accountId, id, async (tx, record) => {
    if (!record.dry_run) throw new KithError(409, "not_dry_run", "This import was no dry run");
    if (record.type === "archive" && !(await storedArchive(tx, id))) throw archiveGone();
    await resetRows(tx, id).execute();
    // It removes what it showed, and not what has been added since.
    await tx.query
      .updateTable("import_rows")
      .set({ outcome: "pending" })
      .where("import_id", "=", id)
      .where("outcome", "=", "would_remove")
      .execute();
    return { dry_run: false };
  });
}

function reopen(
  deps: ImportsDeps,
  accountId: Id,
  id: Id,
  prepare: (tx: Transaction, record: ImportRecord) => Promise<{ dry_run?: boolean }>,
): Promise<void> {
  return deps.db.transaction(async (tx) => {
    await tx.lock(`import ${id}`);
    const record = await requireImport(tx, accountId, id);
    if (record.state !== "finished") {
      throw new KithError(409, "import_running", "This import has not finished yet");
    }
    await checkRoom(tx, accountId);
    await tx.query
      .updateTable("imports")
      .set({ ...(await prepare(tx, record)), state: "running", finished_at: null })
      .where("id", "=", id)
      .execute();
    await runLater(deps, tx, id);
  });
}

function resetRows(tx: Transaction, importId: Id) {
  return tx.query
    .updateTable("import_rows")
    .set({ outcome: "pending", reason: null, attempts: 0 })
    .where("import_id", "=", importId)
    .where("value", "is not", null);
}

async function checkRoom(tx: Transaction, accountId: Id): Promise<void> {
  const running = await tx.query
    .selectFrom("imports")
    .select("id")
    .where("account_id", "=", accountId)
    .where("state", "=", "running")
    .execute();
  if (running.length < MAX_RUNNING) return;
  const message = `You have reached the limit of ${MAX_RUNNING} imports at once. Wait for one to finish`;
  throw new KithError(409, "too_many_imports", message);
}
