import { CompiledQuery, type Insertable } from "kysely";
import type { Transaction } from "./database.js";
import type { Schema } from "./schema/index.js";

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
  for (const pragma of ["cache_size = -65536", "wal_autocheckpoint = 50000", "temp_store = file"])
    await tx.query.executeQuery(CompiledQuery.raw(`pragma ${pragma}`));
}
