import { existsSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { KithError, messageOf } from "../../../base/errors.js";
import { migrate, refuseNewerSchema, schemaVersion, tablesAt } from "../migrate.js";
import { type Connection, connect, sqliteFile } from "../sqlite/connection.js";
import { connectForWriting } from "../sqlite/driver.js";
import {
  ANY_ACCOUNT,
  BATCH_ROWS,
  type Batches,
  type ColumnKind,
  destinationInUse,
  JOBS,
  kindOf,
  noInstallation,
  notEmpty,
  quote,
  type Row,
  SEARCH,
  type Snapshot,
  type Table,
  type Target,
} from "./snapshot.js";

const TABLES = `
  select name, (select seq from sqlite_sequence where sqlite_sequence.name = list.name) as serial
  from pragma_table_list list
  where schema = 'main' and type = 'table' and name not glob 'sqlite_*'
    and name not in ('migrations', 'jobs', 'event_listeners', 'event_log')
  order by name`;

/** With "write" access, other processes cannot write until `work` ends. */
export async function readSqlite<Result>(
  dataDir: string,
  access: "read" | "write",
  work: (snapshot: Snapshot, connection: Connection) => Promise<Result>,
): Promise<Result> {
  if (!existsSync(sqliteFile(dataDir))) throw noInstallation(dataDir);
  const connection = connect(sqliteFile(dataDir), access);
  try {
    connection.script(access === "read" ? "begin" : "begin immediate");
    const version = await schemaVersion(connection);
    const tables = describeTables(connection);
    return await work({ version, tables, rows: (table) => rowsOf(connection, table) }, connection);
  } finally {
    connection.native.close();
  }
}

/**
 * Builds a database under another name, and gives it the real one only if `work` succeeds. It takes
 * the place of one that has no account.
 */
export async function fillSqlite<Result>(
  dataDir: string,
  version: number,
  work: (target: Target) => Promise<Result>,
): Promise<Result> {
  const file = sqliteFile(dataDir);
  const partial = `${file}.partial`;
  const removePartial = (): Promise<unknown> =>
    Promise.all(["", "-journal", "-wal", "-shm"].map((end) => rm(partial + end, { force: true })));
  await refuseUsed(file);
  await removePartial();
  const connection = connectForWriting(partial);
  try {
    connection.script("pragma journal_mode = delete; pragma foreign_keys = off; begin");
    await migrate(connection, version);
    const restoreTriggers = suspendTriggers(connection);
    const result = await work({
      load: (table, batches) => load(connection, table, batches),
      rows: (table) => rowsOf(connection, table),
    });
    restoreTriggers();
    checkForeignKeys(connection);
    connection.script("commit");
    connection.native.close();
    await refuseUsed(file);
    await rename(partial, file);
    await syncFolder(dataDir);
    return result;
  } finally {
    connection.native.close();
    await removePartial();
  }
}

export async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}

async function refuseUsed(file: string): Promise<void> {
  if (existsSync(file)) {
    let connection: Connection | undefined;
    try {
      connection = connect(file, "write");
      await requireUnused(connection, file);
    } catch (error) {
      throw error instanceof KithError ? error : notEmpty(`${file} exists (${messageOf(error)})`);
    } finally {
      connection?.native.close();
    }
  }
  // A log left by an earlier database would be applied to the new one.
  if (existsSync(`${file}-wal`)) throw notEmpty(`${file}-wal exists`);
}

async function requireUnused(connection: Connection, file: string): Promise<void> {
  const finds = (sql: string): boolean => connection.execute(sql, []).rows.length > 0;
  if (finds("select 1 from sqlite_schema")) {
    const version = await schemaVersion(connection);
    refuseNewerSchema(version, file);
    const kiths = tablesAt(version, "sqlite");
    const tables = connection.execute(TABLES, []).rows as { name: string }[];
    const foreign = tables.find(({ name }) => !kiths.includes(name));
    if (foreign) throw notEmpty(`${file} has a table ${foreign.name}`);
    if (finds(ANY_ACCOUNT)) throw notEmpty(`${file} has accounts`);
  }
  try {
    // SQLite gives up its log only when no other connection has the file open.
    connection.script("pragma busy_timeout = 0; pragma journal_mode = delete");
  } catch {
    throw destinationInUse();
  }
}

function describeTables({ execute }: Connection): Table[] {
  const tables = execute(TABLES, []).rows as { name: string; serial: number | null }[];
  const described = tables.map(({ name, serial }): Table => {
    const { rows } = execute("select name, type from pragma_table_info(?)", [name]);
    const columns = (rows as { name: string; type: string }[]).map((column) => ({
      name: column.name,
      kind: kindOf(column.type),
    }));
    return { name, columns, lastSerial: serial ?? undefined };
  });
  return [...described, SEARCH, JOBS];
}

function columnList({ name, columns }: Table): string {
  return name === SEARCH.name ? "rowid, words" : columns.map((column) => quote(column.name)).join();
}

async function* rowsOf({ native }: Connection, table: Table): Batches {
  const select = native.prepare<[], unknown[]>(
    `select ${columnList(table)} from ${quote(table.name)}`,
  );
  let batch: Row[] = [];
  for (const values of select.raw().safeIntegers().iterate()) {
    batch.push(table.columns.map(({ kind }, index) => toText(values[index], kind)));
    if (batch.length < BATCH_ROWS) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

async function load(
  { native, execute }: Connection,
  table: Table,
  batches: Batches,
): Promise<void> {
  const { name, columns, lastSerial } = table;
  native.prepare(`delete from ${quote(name)}`).run();
  if (lastSerial) execute("insert into sqlite_sequence values (?, ?)", [name, lastSerial]);
  const marks = columns.map(() => "?").join();
  const insert = native.prepare(
    `insert into ${quote(name)} (${columnList(table)}) values (${marks})`,
  );
  for await (const batch of batches) {
    for (const row of batch)
      insert.run(columns.map(({ kind }, index) => fromText(row[index], kind)));
  }
}

function toText(value: unknown, kind: ColumnKind): string | null {
  if (value === null) return null;
  if (Buffer.isBuffer(value)) return `\\x${value.toString("hex")}`;
  return String(kind === "boolean" ? Boolean(value) : value);
}

function fromText(text: string | null | undefined, kind: ColumnKind): unknown {
  if (typeof text !== "string") return null;
  if (kind === "integer") return BigInt(text);
  if (kind === "real") return Number(text);
  if (kind === "boolean") return text === "true" ? 1n : 0n;
  return kind === "bytes" ? Buffer.from(text.slice(2), "hex") : text;
}

/** What triggers wrote is in the data already. Returns a function that brings them back. */
function suspendTriggers({ execute, script }: Connection): () => void {
  const { rows } = execute("select name, sql from sqlite_schema where type = 'trigger'", []);
  const triggers = rows as { name: string; sql: string }[];
  for (const { name } of triggers) script(`drop trigger ${quote(name)}`);
  return () => script(triggers.map(({ sql }) => sql).join(";"));
}

function checkForeignKeys({ native }: Connection): void {
  const broken = native
    .prepare<[], { table: string; parent: string }>("pragma foreign_key_check")
    .get();
  if (!broken) return;
  const message = `A row of ${broken.table} refers to a row of ${broken.parent} that is missing`;
  throw new KithError(500, "copy_mismatch", message);
}
