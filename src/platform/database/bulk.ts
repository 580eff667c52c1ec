import { CompiledQuery, type Insertable } from "kysely";
import type { Dialect, Transaction } from "./database.js";
import type { Schema } from "./schema/index.js";
import { readSetting, writeSetting } from "./settings.js";

/** Statements come in a few sizes, each a power of two, so that they can be prepared once. */
const MOST_ROWS = 256;

export interface BulkOptions {
  /** Passes over a row whose key is taken. */
  ifAbsent?: boolean;
}

/** Inserts rows in their order, several times faster than the query builder. `undefined` means the default. */
export function insertRows<Table extends keyof Schema>(
  tx: Transaction,
  table: Table,
  rows: readonly Insertable<Schema[Table]>[],
  options?: BulkOptions,
): Promise<void> {
  return insertUnchecked(tx, table, rows as readonly Row[], options);
}

type Row = Record<string, unknown>;

/** For columns that the schema's types do not name. */
export async function insertUnchecked(
  tx: Transaction,
  table: string,
  rows: readonly Row[],
  { ifAbsent }: BulkOptions = {},
): Promise<void> {
  for (const { columns, alike } of runsOf(rows)) {
    for (let at = 0; at < alike.length; ) {
      const count = Math.min(2 ** Math.floor(Math.log2(alike.length - at)), MOST_ROWS);
      const values: unknown[] = [];
      for (const end = at + count; at < end; at++)
        for (const column of columns) values.push(alike[at]?.[column]);
      const text = `insert into "${table}" ("${columns.join('", "')}")
        values ${placeholders(tx, count, columns.length)}${ifAbsent ? " on conflict do nothing" : ""}`;
      await tx.query.executeQuery(CompiledQuery.raw(text, values));
    }
  }
}

/** Stretches of rows that have the same columns. */
function runsOf(rows: readonly Row[]): { columns: string[]; alike: Row[] }[] {
  const runs: { columns: string[]; alike: Row[] }[] = [];
  for (const row of rows) {
    const columns = Object.keys(row).filter((column) => row[column] !== undefined);
    const last = runs.at(-1);
    const same =
      last?.columns.length === columns.length &&
      columns.every((each, at) => each === last.columns[at]);
    if (same) last.alike.push(row);
    else runs.push({ columns, alike: [row] });
  }
  return runs;
}

function placeholders({ dialect }: Transaction, rows: number, columns: number): string {
  if (dialect === "sqlite")
    return Array(rows)
      .fill(`(${Array(columns).fill("?")})`)
      .join();
  const row = (at: number): string[] =>
    Array.from({ length: columns }, (_, column) => `$${at * columns + column + 1}`);
  return Array.from({ length: rows }, (_, at) => `(${row(at)})`).join();
}

/** For a process that does nothing but load: on SQLite, fewer pages are then read and written twice. */
export async function tuneForLoading(tx: Transaction): Promise<void> {
  if (tx.dialect !== "sqlite") return;
  for (const pragma of ["cache_size = -32768", "wal_autocheckpoint = 50000", "temp_store = file"])
    await tx.query.executeQuery(CompiledQuery.raw(`pragma ${pragma}`));
}

const SUSPENDED = "suspended_indexes";

/** How to drop each index that only speeds up reading, and how to make it again. On PostgreSQL, each foreign key too. */
const DISPENSABLE: Record<Dialect, string> = {
  sqlite: `select 'drop index "' || name || '"' as undo, sql as redo from sqlite_master
    where type = 'index' and sql like 'create index %'`,
  postgres: `select 'drop index ' || indexrelid::regclass as undo, pg_get_indexdef(indexrelid) as redo
    from pg_index join pg_class on pg_class.oid = indexrelid
    where relnamespace = to_regnamespace(quote_ident(current_schema())) and not indisunique
    union all select format('alter table %s drop constraint %I', conrelid::regclass, conname),
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
    from pg_constraint where connamespace = to_regnamespace(quote_ident(current_schema())) and contype = 'f'`,
};

/** They are built far faster from all the rows than row by row. Nothing may be served until `restoreIndexes`. */
export async function suspendIndexes(tx: Transaction): Promise<void> {
  const { rows } = await tx.query.executeQuery<{ undo: string; redo: string }>(
    CompiledQuery.raw(DISPENSABLE[tx.dialect]),
  );
  for (const { undo } of rows) await tx.query.executeQuery(CompiledQuery.raw(undo));
  await writeSetting(tx, SUSPENDED, JSON.stringify(rows.map(({ redo }) => redo)));
}

/** Does nothing unless they are suspended. */
export async function restoreIndexes(tx: Transaction): Promise<void> {
  const statements: string[] = JSON.parse((await readSetting(tx, SUSPENDED)) ?? "[]");
  for (const statement of statements) await tx.query.executeQuery(CompiledQuery.raw(statement));
  await tx.query.deleteFrom("settings").where("name", "=", SUSPENDED).execute();
}
