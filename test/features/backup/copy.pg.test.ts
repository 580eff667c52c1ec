import { sql } from "kysely";
import { expect, test } from "vitest";
import { copyToPostgres } from "../../../src/platform/database/copy/copy.js";
import { withNewDatabase, withSnapshot } from "../../../src/platform/database/copy/installation.js";
import type { Table } from "../../../src/platform/database/copy/snapshot.js";
import { type Progress, transfer } from "../../../src/platform/database/copy/transfer.js";
import { createTestPlatform } from "../../support/platform.js";
import { queryPostgres } from "../../support/postgres.js";
import { emptyConfig, populate } from "./installation.js";

async function setUp() {
  const source = await populate(await emptyConfig("sqlite"));
  const target = await emptyConfig();
  return { ...source, target, url: target.postgres?.url ?? "" };
}

test("a stopped SQLite installation moves to a PostgreSQL with no account, once", async () => {
  const { config, events, target, url, expectCopyAt } = await setUp();
  await events.start();
  await expect(copyToPostgres({ config, url })).rejects.toThrow("Stop it first");
  await events.stop();
  await expect(copyToPostgres({ config, url: "mysql://x" })).rejects.toThrow("postgres://");
  // Whoever tries DATABASE_URL first has tables there already.
  await (await createTestPlatform({ config: target })).close();
  const progress: Progress[] = [];
  const tables = await copyToPostgres({ config, url, onProgress: (step) => progress.push(step) });
  expect(tables).toContainEqual({ table: "accounts", rows: 600, checksum: expect.any(String) });
  expect(progress).toContainEqual({ phase: "copying", table: "accounts", rows: 250 });
  await expectCopyAt(target);
  await expect(copyToPostgres({ config, url })).rejects.toMatchObject({ code: "not_empty" });
});

test("both databases have the same tables and columns, and serial keys carry on", async () => {
  const { config, db, target, url } = await setUp();
  const serials = await db.transaction(async ({ query }) => {
    await sql`insert into sqlite_sequence select name, 77 from sqlite_schema
      where sql like '%autoincrement%' and name not in ('jobs', 'event_log')`.execute(query);
    return (await sql`select name from sqlite_sequence where seq = 77`.execute(query)).rows.length;
  });
  await copyToPostgres({ config, url });
  const describe = async ({ tables }: { tables: Table[] }) =>
    Object.fromEntries(tables.map((table) => [table.name, table]));
  const copied = await withSnapshot(target, describe);
  expect(copied).toEqual(await withSnapshot(config, describe));
  expect(serials).toBeGreaterThan(0);
  expect(Object.values(copied).filter(({ lastSerial }) => lastSerial === 77)).toHaveLength(serials);
});

test("a value that PostgreSQL refuses or changes fails the copy, and leaves no table", async () => {
  const { config, db, target, url } = await setUp();
  const altering = withSnapshot(config, (source) =>
    withNewDatabase(target, source.version, ({ load, rows }) =>
      transfer(source, {
        load,
        async *rows(table) {
          for await (const batch of rows(table)) {
            yield batch.map((row) => row.map((value) => (value === "Person" ? "Robot" : value)));
          }
        },
      }),
    ),
  );
  await expect(altering).rejects.toThrow("accounts did not arrive intact");
  await db.transaction((tx) => sql`update accounts set created_at = 'soon'`.execute(tx.query));
  await expect(copyToPostgres({ config, url })).rejects.toThrow(
    /^Cannot copy the table accounts: .*bigint/,
  );
  expect(await queryPostgres(url, "select from pg_tables where schemaname = 'public'")).toEqual([]);
  await createTestPlatform({ config: target });
});
