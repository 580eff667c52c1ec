import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inject, test } from "vitest";
import type { Database, Dialect } from "../../src/platform/database/database.js";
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

/** A fresh folder and, on PostgreSQL, a fresh database: migrated already, unless `empty`. */
export async function createTestStorage({
  dialect = inject("dialect"),
  empty = false,
} = {}): Promise<TestStorage> {
  const dataDir = await mkdtemp(join(tmpdir(), "kith-test-"));
  const removeFolder = () => rm(dataDir, { recursive: true, force: true });
  if (dialect === "sqlite") return { dataDir, remove: removeFolder };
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

export async function countStatements(db: Database, work: () => Promise<unknown>) {
  return (await recordStatements(db, work)).length;
}

/** For a test that only makes sense on one database. */
export function testOn(dialect: Dialect) {
  return inject("dialect") === dialect ? test : () => {};
}
