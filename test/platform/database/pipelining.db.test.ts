import { sql } from "kysely";
import { expect, test } from "vitest";
import { statement } from "../../../src/platform/database/database.js";
import { testOn } from "../../support/database.js";
import { countStatements, createTestPlatform } from "../../support/platform.js";

const insert = statement()((query, { name, value }) =>
  query.insertInto("settings").values({ name, value }),
);
const select = statement()((query, { name }) =>
  query.selectFrom("settings").select("value").where("name", "=", name),
);
const stored = async (on, name) => (await on.run(select, { name }))[0]?.value;
const TAKEN = /unique/i;

test("writes that nobody waits for are seen by the transaction, and commit with it", async () => {
  const { db } = await createTestPlatform();
  await db.transaction(async (tx) => {
    await tx.write(insert, { name: "a", value: "1" });
    expect(await stored(tx, "a")).toBe("1");
    await tx.write(insert, { name: "b", value: "2" });
  });
  expect(await stored(db, "b")).toBe("2");
});

test.each([
  ["at the commit", async () => {}],
  ["at a later read", (tx) => stored(tx, "a")],
  ["before a savepoint", (tx) => tx.savepoint(async () => {})],
])("one that fails %s fails the transaction with its own error", async (_, after) => {
  const { db } = await createTestPlatform();
  let told = false;
  const failing = db.transaction(async (tx) => {
    tx.afterCommit(() => (told = true));
    await tx.write(insert, { name: "a", value: "1" });
    await tx.write(insert, { name: "a", value: "2" });
    await tx.write(insert, { name: "b", value: "3" });
    await after(tx);
  });
  await expect(failing).rejects.toThrow(TAKEN);
  expect([told, await stored(db, "a"), await stored(db, "b")]).toEqual([
    false,
    undefined,
    undefined,
  ]);
  // The statement was new to its connection when it failed.
  await db.transaction((tx) => tx.write(insert, { name: "a", value: "4" }));
  expect(await stored(db, "a")).toBe("4");
});

test("a savepoint undoes its own unsent writes, and no others", async () => {
  const { db } = await createTestPlatform();
  await db.transaction(async (tx) => {
    await tx.write(insert, { name: "outer", value: "1" });
    const clashing = tx.savepoint((inner) => inner.write(insert, { name: "outer", value: "2" }));
    await expect(clashing).rejects.toThrow(TAKEN);
    const throwing = tx.savepoint(async (inner) => {
      await inner.write(insert, { name: "inner", value: "3" });
      throw new Error("undone");
    });
    await expect(throwing).rejects.toThrow("undone");
  });
  expect([await stored(db, "outer"), await stored(db, "inner")]).toEqual(["1", undefined]);
});

test("what was read ahead never hides the transaction's own writes", async () => {
  const { db } = await createTestPlatform();
  await db.transaction(async (tx) => {
    for (const [name, write] of Object.entries({
      queued: () => tx.write(insert, { name: "queued", value: "1" }),
      run: () => tx.run(insert, { name: "run", value: "1" }),
      nested: () => tx.savepoint((inner) => inner.run(insert, { name: "nested", value: "1" })),
    })) {
      tx.readAhead(select, { name });
      expect(await stored(tx, name)).toBeUndefined();
      await write();
      expect(await stored(tx, name)).toBe("1");
    }
    tx.readAhead(select, { name: "run" });
    await tx.query.deleteFrom("settings").where("name", "=", "run").execute();
    expect(await stored(tx, "run")).toBeUndefined();
  });
});

testOn("postgres")("what was read ahead is read once, and anew after a lock", async () => {
  const { db } = await createTestPlatform();
  await db.transaction(async (tx) => {
    tx.readAhead(select, { name: "a" });
    expect(await countStatements(db, () => stored(tx, "a"))).toBe(0);
    await db.transaction((other) => other.write(insert, { name: "a", value: "1" }));
    await tx.lock("a");
    expect(await stored(tx, "a")).toBe("1");
  });
});

test("of reads that travel together, those before one that fails keep their answers", async () => {
  const { db } = await createTestPlatform();
  await db.transaction((tx) => tx.write(insert, { name: "a", value: "1" }));
  const on = db.glance();
  const [good, bad] = await Promise.allSettled([
    stored(on, "a"),
    sql`select * from nowhere`.execute(on.query),
  ]);
  expect([good.value, bad.status, await stored(on, "a")]).toEqual(["1", "rejected", "1"]);
});
