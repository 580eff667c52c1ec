import { stat, writeFile } from "node:fs/promises";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import { connect, sqliteFile } from "../../../src/platform/database/sqlite/connection.js";
import { createWriter } from "../../../src/platform/database/sqlite/group-commit.js";
import { createTestPlatform, createTestStorage, testConfig } from "../../support/platform.js";
import { gate } from "./observe.js";
import { addAccounts } from "./rows.js";

async function openWriter() {
  const { config } = await createTestPlatform();
  const connection = connect(sqliteFile(config.dataDir), "write");
  onTestFinished(() => void connection.native.close());
  const groups: number[] = [];
  return { connection, groups, writer: createWriter(connection, (size) => groups.push(size)) };
}

test("transactions that arrive together share commits, and are told only afterwards", async () => {
  const { connection, groups, writer } = await openWriter();
  const write = async (name: number) => {
    await writer.write(async ({ execute }) =>
      execute("insert into settings values (?, '')", [name]),
    );
    return connection.native.inTransaction;
  };
  const stillOpen = await Promise.all(Array.from({ length: 200 }, (_, name) => write(name)));
  expect(stillOpen).not.toContain(true);
  expect(groups.reduce((sum, size) => sum + size)).toBe(200);
  expect(groups.length).toBeLessThan(100);
});

test("the file is private, synced in full, and checks foreign keys", async () => {
  const { db, config, ids } = await createTestPlatform();
  expect((await stat(sqliteFile(config.dataDir))).mode & 0o077).toBe(0);
  const { rows } = await db.transaction((tx) =>
    sql`select * from pragma_journal_mode, pragma_synchronous`.execute(tx.query),
  );
  expect(rows).toEqual([{ journal_mode: "wal", synchronous: 2 }]);
  const orphan = db.transaction((tx) =>
    tx.query.insertInto("users").values({ account_id: ids.next() }).execute(),
  );
  await expect(orphan).rejects.toThrow("FOREIGN KEY");
});

test("a full disk is a 503, keeps exactly what was acknowledged, and passes", async () => {
  const { db } = await createTestPlatform();
  const limitPages = (count: string) =>
    db.transaction((tx) => sql.raw(`pragma max_page_count = ${count}`).execute(tx.query));
  await limitPages("1");
  const names = ["before", "large", "after"];
  const outcomes = await Promise.allSettled(
    names.map((name) =>
      db.transaction(async (tx) => {
        if (name !== "large") return writeSetting(tx, name, "x");
        // Carrying on after the error must not write outside the transaction.
        await writeSetting(tx, "filler", "x".repeat(1e6)).catch(() => {});
        await writeSetting(tx, name, "x");
        await writeSetting(tx, "filler", "x".repeat(1e6));
      }),
    ),
  );
  expect(outcomes[1]).toMatchObject({ reason: { status: 503, retryable: true } });
  for (const [index, name] of names.entries()) {
    const acknowledged = outcomes[index].status === "fulfilled";
    expect(await readSetting(db, name), name).toBe(acknowledged ? "x" : undefined);
  }
  await limitPages("1000000");
  await db.transaction((tx) => writeSetting(tx, "filler", "x".repeat(1e6)));
  expect(await readSetting(db, "filler")).toHaveLength(1e6);
});

test("a commit that fails takes its whole group with it, and the next one succeeds", async () => {
  const { connection, writer } = await openWriter();
  const { write } = writer;
  const set = (name: string) => `insert into settings values ('${name}', 'test');`;
  // A deferred foreign key is checked only by the commit.
  const orphan = "pragma defer_foreign_keys = on; insert into users (account_id) values (1)";
  const outcomes = await Promise.allSettled([
    write(async ({ script }) => script(set("first"))),
    write(async ({ script }) => script(set("second") + orphan)),
  ]);
  await write(async ({ script }) => script(set("next")));
  const kept = connection.execute(
    "select name from settings where value = 'test' order by name",
    [],
  ).rows;
  // On a slow machine the first may have been a group of its own.
  const first = outcomes[0].status === "fulfilled" ? [{ name: "first" }] : [];
  expect(outcomes[1].status).toBe("rejected");
  expect(kept).toEqual([...first, { name: "next" }]);
});

test("a writer waits for another process without blocking its own", async () => {
  const first = await createTestPlatform();
  const second = await createTestPlatform({ config: first.config });
  const [holding, release] = [gate(), gate()];
  const held = first.db.transaction(async (tx) => {
    await writeSetting(tx, "turn", "first");
    holding.open();
    await release.opened;
  });
  await holding.opened;
  const waiting = second.db.transaction((tx) => readSetting(tx, "turn"));
  setTimeout(release.open, 30);
  expect(await waiting).toBe("first");
  await held;
});

test("statistics are gathered for large tables only", async () => {
  const platform = await createTestPlatform();
  await addAccounts(platform, 1500);
  await platform.close();
  const { db } = await createTestPlatform({ config: platform.config });
  const { rows } = await sql`select distinct tbl from sqlite_stat1`.execute(db.query);
  expect(rows).toEqual([{ tbl: "accounts" }]);
});

test("a file that is not a database is named", async () => {
  const storage = await createTestStorage({ empty: true });
  onTestFinished(storage.remove);
  await writeFile(sqliteFile(storage.dataDir), "not a database ".repeat(100));
  await expect(createTestPlatform({ config: testConfig(storage) })).rejects.toThrow(
    /^Cannot open the database .*kith.sqlite: file is not a database$/,
  );
});
