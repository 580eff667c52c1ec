import { notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Queryable } from "../../platform/database/database.js";
import { checkPage } from "../../platform/database/paging.js";
import type {
  ImportMode,
  ItemKind,
  MemberImportType,
  RowOutcome,
} from "../../platform/database/schema/imports.js";
import type { ImportRecord } from "./context.js";

export interface Import {
  id: Id;
  type: MemberImportType | "archive";
  mode: ImportMode;
  dryRun: boolean;
  state: "running" | "finished";
  /** The rows of the file and, once they are known, the removals. */
  total: number;
  processed: number;
  counts: Partial<Record<RowOutcome, number>>;
  startedAt: number;
  finishedAt: number | null;
}

export interface ImportedRow {
  /** Only an archive's items have one. Their `line` is their place in their list. */
  kind?: ItemKind;
  /** Null for a removal, which the file has no line for. */
  line: number | null;
  address: string;
  outcome: RowOutcome;
  reason: string | null;
}

/** Rows come in the file's order: `maxId` is the `next` of the page before. */
export interface RowQuery extends Pick<PageQuery, "limit" | "maxId"> {
  outcome?: RowOutcome;
}

export const ROW_OUTCOMES: RowOutcome[] = [
  "pending",
  "added",
  "updated",
  "unchanged",
  "removed",
  "would_add",
  "would_update",
  "would_remove",
  "duplicate",
  "failed",
];

export const KEPT_IMPORTS = 20;

function selectImports(on: Queryable, accountId: Id) {
  return on.query
    .selectFrom("imports")
    .selectAll()
    .where("account_id", "=", accountId)
    .where("state", "!=", "loading");
}

export async function requireImport(on: Queryable, accountId: Id, id: Id): Promise<ImportRecord> {
  const found =
    isId(id) && (await selectImports(on, accountId).where("id", "=", id).executeTakeFirst());
  if (!found) throw notFound("Import");
  return found;
}

export async function getImport(on: Queryable, accountId: Id, id: Id): Promise<Import> {
  const record = await requireImport(on, accountId, id);
  return importOf(record, await countOutcomes(on, [id]));
}

export async function listImports(on: Queryable, accountId: Id): Promise<Import[]> {
  const records = await selectImports(on, accountId)
    .orderBy("id", "desc")
    .limit(KEPT_IMPORTS)
    .execute();
  const ids = records.map(({ id }) => id);
  const counts = ids.length > 0 ? await countOutcomes(on, ids) : [];
  return records.map((record) => importOf(record, counts));
}

export async function rowsOf(
  on: Queryable,
  accountId: Id,
  id: Id,
  { outcome, ...page }: RowQuery = {},
): Promise<Page<ImportedRow>> {
  const limit = checkPage(page);
  await requireImport(on, accountId, id);
  const rows = await on.query
    .selectFrom("import_rows")
    .select(["position", "kind", "line", "address", "outcome", "reason"])
    .where("import_id", "=", id)
    .where("position", ">", Math.min(Number(page.maxId ?? -1), 2 ** 31 - 1))
    .$if(outcome !== undefined, (select) => select.where("outcome", "=", outcome ?? "pending"))
    .orderBy("position")
    .limit(limit + 1)
    .execute();
  return {
    items: rows
      .slice(0, limit)
      .map(({ position: _, kind, ...row }) => (kind ? { kind, ...row } : row)),
    next: rows.length > limit ? String(rows[limit - 1]?.position) : undefined,
  };
}

type Count = { import_id: Id; outcome: RowOutcome; rows: number };

function countOutcomes(on: Queryable, ids: Id[]): Promise<Count[]> {
  return on.query
    .selectFrom("import_rows")
    .select(["import_id", "outcome", (eb) => eb.fn.countAll<number>().as("rows")])
    .where("import_id", "in", ids)
    .groupBy(["import_id", "outcome"])
    .execute();
}

function importOf(record: ImportRecord, all: Count[]): Import {
  const own = all.filter(({ import_id }) => import_id === record.id);
  const counts: Import["counts"] = Object.fromEntries(
    own.map(({ outcome, rows }) => [outcome, rows]),
  );
  const total = own.reduce((sum, { rows }) => sum + rows, 0);
  return {
    id: record.id,
    type: record.type,
    mode: record.mode,
    dryRun: record.dry_run,
    state: record.state === "finished" ? "finished" : "running",
    total,
    processed: total - (counts.pending ?? 0),
    counts,
    startedAt: record.started_at,
    finishedAt: record.finished_at,
  };
}
