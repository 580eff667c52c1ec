import { randomUUID } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, test } from "vitest";
import type { Database, Dialect } from "../../src/platform/database/database.js";
import { migrate } from "../../src/platform/database/migrate.js";
import { connect, sqliteFile } from "../../src/platform/database/sqlite/connection.js";
import type { WatchableDatabase } from "../../src/platform/database/transactions.js";

declare module "vitest" {
  interface ProvidedContext {
    dialect: Dialect;
    postgresUrl: string;
  }
}

export interface TestStorage {
  dataDir: string;
  databaseUrl?: string;
  remove(): Promise<void>;
}

let migrated: Promise<Buffer> | undefined;

async function migratedSqlite() {
  const connection = connect(":memory:", "write");
  await migrate(connection);
  const bytes = connection.native.serialize();
  connection.native.close();
  return bytes;
}

/** A fresh folder and a fresh database: migrated already, unless `empty`. */
export async function createTestStorage({
  dialect = inject("dialect"),
  empty = false,
} = {}): Promise<TestStorage> {
  const dataDir = await mkdtemp(join(tmpdir(), "kith-test-"));
  const removeFolder = () => rm(dataDir, { recursive: true, force: true });
  if (dialect === "sqlite") {
    migrated ??= migratedSqlite();
    if (!empty) await writeFile(sqliteFile(dataDir), await migrated, { mode: 0o600 });
    return { dataDir, remove: removeFolder };
  }
  const { createPostgresDatabase, queryPostgres } = await import("./postgres.js");
  const server = inject("postgresUrl");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  return {
    dataDir,
    databaseUrl: await createPostgresDatabase(server, name, empty ? "template0" : "migrated"),
    async remove() {
      await removeFolder();
      await queryPostgres(server, `drop database if exists ${name} with (force)`);
    },
  };
}

/** The queries that `db` runs during `work`, without those that frame transactions. */
export async function recordStatements(db: Database, work: () => Promise<unknown>) {
  const statements: { sql: string; parameters: readonly unknown[] }[] = [];
  const stop = (db as WatchableDatabase).watch((sql, parameters) => {
    statements.push({ sql, parameters });
  });
  try {
    await work();
  } finally {
    stop();
  }
  return statements;
}

/** Without the record of a member's visit, which is written once an hour and beside the request. */
export async function countStatements(db: Database, work: () => Promise<unknown>) {
  const statements = await recordStatements(db, work);
  return statements.filter(({ sql }) => !sql.startsWith('insert into "visits"')).length;
}

/** For a test that only makes sense on one database. */
export function testOn(dialect: Dialect) {
  return inject("dialect") === dialect ? test : () => {};
}
