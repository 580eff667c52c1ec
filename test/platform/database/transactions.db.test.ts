import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import type { Queryable, Transaction } from "../../../src/platform/database/database.js";
import { SCHEMA_VERSION } from "../../../src/platform/database/migrate.js";
import {
  countUp,
  readSetting,
  rememberSetting,
  writeSetting,
} from "../../../src/platform/database/settings.js";
import { createTestPlatform, createTestStorage, testConfig } from "../../support/platform.js";
import { gate, observe } from "./observe.js";

const put = (tx: Transaction, name: string) => writeSetting(tx, name, "test");
async function names(on: Queryable) {
  const select = on.query.selectFrom("settings").select("name").where("value", "=", "test");
  return (await select.orderBy("name").execute()).map(({ name }) => name);
}

test("of transactions that arrive together, only those that throw are undone", async () => {
  const { db } = await createTestPlatform();
  const outcomes = await Promise.allSettled(
    ["a", "b", "c"].map((name) =>
      db.transaction(async (tx) => {
        await put(tx, name);
        await setImmediate();
        if (name === "b")
          await tx.query.insertInto("settings").values({ name, value: "" }).execute();
      }),
    ),
  );
  expect(outcomes.map(({ status }) => status)).toEqual(["fulfilled", "rejected", "fulfilled"]);
  expect(await names(db)).toEqual(["a", "c"]);
});

test("a savepoint undoes its own writes and callbacks, nested or started together", async () => {
  const { log, lines } = observe();
  const { db } = await createTestPlatform({ log });
  const called: string[] = [];
  const step = async (tx: Transaction, name: string) => {
    await put(tx, name);
    tx.afterCommit(() => called.push(name));
  };
  await db.transaction(async (tx) => {
    tx.afterCommit(() => expect.fail("only logged"));
    await step(tx, "a");
    await Promise.allSettled([
      tx.savepoint(async (outer) => {
        await outer.savepoint((inner) => step(inner, "b"));
        await sql`select * from missing`.execute(outer.query);
      }),
      tx.savepoint((other) => step(other, "c")),
    ]);
    await step(tx, "d");
    expect(called).toEqual([]);
  });
  expect([await names(db), called]).toEqual([
    ["a", "c", "d"],
    ["a", "c", "d"],
  ]);
  expect(lines.filter(({ level }) => level === "error")).toHaveLength(1);
});

test("reads see only what is committed, never wait, and cannot write", async () => {
  const { db } = await createTestPlatform();
  const [written, finish] = [gate(), gate()];
  const pending = db.transaction(async (tx) => {
    await put(tx, "a");
    written.open();
    await finish.opened;
  });
  await written.opened;
  expect(await names(db)).toEqual([]);
  finish.open();
  await pending;
  // More than the pool has connections.
  const inside = await Promise.all(
    Array.from({ length: 30 }, () => db.transaction(() => names(db))),
  );
  expect(new Set(inside.flat())).toEqual(new Set(["a"]));
  await expect(db.query.deleteFrom("settings").execute()).rejects.toThrow(/read-?only/);
});

test("a transaction cannot be used after its end", async () => {
  const { db } = await createTestPlatform();
  const leaked = await db.transaction(async (tx) => tx);
  await expect(put(leaked, "a")).rejects.toThrow("has ended");
});

test("processes that start together migrate once, and agree on settings and counts", async () => {
  const storage = await createTestStorage({ empty: true });
  onTestFinished(storage.remove);
  const config = testConfig(storage);
  const platforms = await Promise.all([1, 2, 3].map(() => createTestPlatform({ config })));
  const secrets = await Promise.all(
    platforms.map(({ db }, n) => rememberSetting(db, "s", async () => `${n}`)),
  );
  expect(new Set(secrets).size).toBe(1);
  const counts = await Promise.all(
    platforms.flatMap(({ db }) => [1, 2, 3].map(() => countUp(db, "n"))),
  );
  expect(counts.sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(await readSetting(platforms[0].db, "n")).toBe("9");
  expect(new Set(platforms.map(({ ids }) => (BigInt(ids.next()) >> 10n) % 1024n)).size).toBe(3);
});

test("another origin, a newer schema and an unwritable folder are refused in one line", async () => {
  const { db, config } = await createTestPlatform();
  const open = (changes: object) => createTestPlatform({ config: { ...config, ...changes } });
  await expect(open({ origin: "https://other.test" })).rejects.toThrow(
    "belongs to https://kith.test, not https://other.test",
  );
  await writeFile(join(config.dataDir, "file"), "");
  await expect(open({ dataDir: join(config.dataDir, "file", "data") })).rejects.toThrow(
    /^Cannot write to the data folder .*KITH_DATA_DIR.*$/,
  );
  await db.transaction((tx) =>
    sql`insert into migrations values (${SCHEMA_VERSION + 1})`.execute(tx.query),
  );
  await expect(open({})).rejects.toMatchObject({ code: "schema_too_new" });
});
