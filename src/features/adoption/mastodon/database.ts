import { hash } from "node:crypto";
import { KithError } from "../../../base/errors.js";
import type { ForeignDatabase } from "../../../platform/database/foreign.js";

/** The last migration of each release. No patch release has added one. */
const VERSIONS: Record<string, string> = {
  20241007071624: "4.3",
  20250627132728: "4.4",
  20251023210145: "4.5",
  20260611150940: "4.6",
  20260812154114: "4.7",
  20261123145826: "5.0",
};

const COLUMNS = `select relname as table, array_agg(attname::text) as columns
  from pg_class join pg_attribute on attrelid = pg_class.oid
  where relkind in ('r', 'p') and pg_table_is_visible(pg_class.oid) and attnum > 0 and not attisdropped
    and relnamespace != 'pg_catalog'::regnamespace
  group by relname order by relname`;

/** Mastodon's database. A column that a version lacks is undefined in its rows. */
export interface Source extends ForeignDatabase {
  version: string;
  /** How many rows each table has. */
  sizes: Map<string, number>;
  /** Differs once Mastodon has written anything. */
  fingerprint: string;
  has(table: string, column?: string): boolean;
  /** In `where`, the table is `t`. */
  count(table: string, where?: string): Promise<number>;
}

export async function describeSource(database: ForeignDatabase): Promise<Source> {
  const described = await database.rows<{ table: string; columns: string[] }>(COLUMNS);
  const columns = new Map(described.map(({ table, columns }) => [table, columns]));
  const has: Source["has"] = (table, column) =>
    column ? columns.get(table)?.includes(column) === true : columns.has(table);
  const version = await versionOf(database, has);

  const states: { table: string; rows: string }[] = [];
  for (const table of columns.keys()) {
    // Its tables for statistics can be filled by other programs than Mastodon.
    if (table.startsWith("pghero_")) continue;
    const changed = has(table, "updated_at") ? "max(updated_at)" : "null";
    const quoted = `"${table.replaceAll('"', '""')}"`;
    const select = `select $1::text as table, count(*) as rows, ${changed} as changed from ${quoted}`;
    states.push(...(await database.rows<(typeof states)[number]>(select, [table])));
  }
  const sizes = new Map(states.map(({ table, rows }) => [table, Number(rows)]));

  return {
    ...database,
    version,
    sizes,
    has,
    fingerprint: hash("sha256", JSON.stringify(states)),
    async count(table, where) {
      if (!where || !has(table)) return sizes.get(table) ?? 0;
      const [row] = await database.rows<{ count: string }>(
        `select count(*) from ${table} t where ${where}`,
      );
      return Number(row?.count);
    },
  };
}

async function versionOf(database: ForeignDatabase, has: Source["has"]): Promise<string> {
  if (!has("schema_migrations") || !has("statuses"))
    throw unknown("The database is not Mastodon's: it has none of its tables.");
  const [row] = await database.rows<{ last: string | null }>(
    "select max(version) as last from schema_migrations",
  );
  const last = row?.last ?? "0";
  const known = Object.entries(VERSIONS);
  const version = VERSIONS[last];
  if (!version) {
    const newer = known.every(([schema]) => schema < last);
    const advice = newer
      ? "Upgrade Kith."
      : "Upgrade Mastodon to a release, and run all its migrations.";
    throw unknown(
      `Mastodon's database has schema ${last}, which Kith does not know. It knows those of ${known.map(([, name]) => name).join(", ")}. ${advice}`,
    );
  }
  if (has("statuses", "local_only"))
    throw unknown(
      "The database is of a fork of Mastodon that has local-only posts. Kith has none, and would show them to other servers.",
    );
  return version;
}

function unknown(message: string): KithError {
  return new KithError(422, "unknown_schema", message);
}

/** Rows by the value of a column. */
export function groupedBy<Row, Key>(rows: Row[], keyOf: (row: Row) => Key): Map<Key, Row[]> {
  const groups = new Map<Key, Row[]>();
  for (const row of rows) {
    const group = groups.get(keyOf(row));
    if (group) group.push(row);
    else groups.set(keyOf(row), [row]);
  }
  return groups;
}

/** A flag that Mastodon has stored as an app sent it, which may have been in a form. */
export function isTrue(flag: unknown): boolean {
  return /^(?:true|t|1|on)$/i.test(String(flag));
}

/** One of Mastodon's counters, which can drift below zero or hold whatever another server claimed. */
export function countOf(count?: string | null): number {
  return Math.min(Math.max(Number(count ?? 0), 0), 2 ** 30);
}
