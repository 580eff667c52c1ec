import fc from "fast-check";
import { sql } from "kysely";
import { expect, inject, test } from "vitest";
import { toJson } from "../../../src/platform/database/columns.js";
import { statement } from "../../../src/platform/database/database.js";
import { indexText, matchingIds, unindexText } from "../../../src/platform/database/full-text.js";
import { holdsIds, SERIAL_TABLES } from "../../../src/platform/database/id-columns.js";
import { oneOf } from "../../../src/platform/database/lists.js";
import { migrations } from "../../../src/platform/database/migrations/index.js";
import { readPage } from "../../../src/platform/database/paging.js";
import { readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import { recordStatements } from "../../support/database.js";
import { createTestPlatform } from "../../support/platform.js";
import { account, addAccounts } from "./rows.js";

test("ids, counts, booleans and JSON are read alike, also from RETURNING and subqueries", async () => {
  const { db, ids } = await createTestPlatform();
  const id = ids.next();
  const columns = ["id", "local", "locked", "also_known_as", "created_at", "url"] as const;
  const expected = {
    id,
    local: true,
    locked: false,
    also_known_as: ["a"],
    created_at: 1,
    url: null,
  };
  const row = { ...account(id), also_known_as: toJson(["a"]) };
  const returned = await db.transaction((tx) =>
    tx.query.insertInto("accounts").values(row).returning(columns).execute(),
  );
  const select = db.query.selectFrom("accounts").select(columns).where("local", "=", true);
  expect(returned).toEqual([expected]);
  expect(await select.execute()).toEqual([expected]);
  expect(await db.query.selectFrom(select.union(select).as("u")).selectAll().execute()).toEqual([
    expected,
  ]);
  expect(
    await db.query
      .with("w", () => select)
      .selectFrom("w")
      .selectAll()
      .execute(),
  ).toEqual([expected]);
  const computed = sql`select count(*) as n, sum(created_at) as total, max(id) as top, count(*) > 0 as some from accounts`;
  expect((await computed.execute(db.query)).rows).toEqual([
    { n: 1, total: 1, top: id, some: inject("dialect") === "sqlite" ? 1 : true },
  ]);
});

test("ids compare as integers in expressions and unions, short cursors too", async () => {
  const platform = await createTestPlatform();
  const [first, second, third] = await addAccounts(platform, 3);
  const { query } = platform.db;
  const computed = query
    .selectFrom("accounts")
    .select(sql<string>`coalesce(moved_to_id, id)`.as("id"));
  const all = query.selectFrom(computed.union(computed).as("u")).select("id");
  const read = async (page: object) => (await readPage(all, "id", page)).items.map(({ id }) => id);
  expect(await all.where("id", ">", second).execute()).toEqual([{ id: third }]);
  expect(await all.where(oneOf("id", [first])).execute()).toEqual([{ id: first }]);
  expect(await read({ maxId: second })).toEqual([first]);
  expect(await read({ minId: "0", limit: 2 })).toEqual([second, first]);
  expect(await read({ maxId: "5" })).toEqual([]);
});

test("text stays text, but for NUL and lone surrogates", async () => {
  const { db, ids } = await createTestPlatform();
  const same = [
    ids.next(),
    "0123456789012345678",
    "9999999999999999999",
    "1.0",
    '😀"\\,{}',
    "NULL",
  ];
  const cases = [...same.map((text) => [text, text]), ["a\0b\ud800", "a\ufffdb\ufffd"]];
  for (const [text, stored] of cases) {
    await db.transaction((tx) => writeSetting(tx, text, text));
    expect(await readSetting(db, text)).toBe(stored);
    const listed = db.query
      .selectFrom("settings")
      .select("value")
      .where(oneOf("name", [text]));
    expect(await listed.execute()).toEqual([{ value: stored }]);
  }
});

test("any JSON comes back as it went in", async () => {
  const platform = await createTestPlatform();
  await addAccounts(platform, 1);
  const units = ["\0", "\ud800", "\udfff", "\uffff", "\\", "u0000", "ffff", '"', "😀"];
  const text = fc.string({ unit: fc.constantFrom(...units) });
  const document = fc.oneof(
    text,
    fc.integer(),
    fc.dictionary(text, fc.array(text), { noNullPrototype: true }),
  );
  const roundTrip = fc.asyncProperty(document, async (value) => {
    const [row] = await platform.db.transaction((tx) =>
      tx.query
        .updateTable("accounts")
        .set({ fields: toJson(value) })
        .returning("fields")
        .execute(),
    );
    expect(row.fields).toEqual(value);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 100 });
});

test("oneOf is one indexed statement for any list, in a compiled statement too", async () => {
  const platform = await createTestPlatform();
  const { db } = platform;
  const all = await addAccounts(platform, 1500);
  let builds = 0;
  const byIds = statement<{ ids: string[] }>()((query, { ids }) => {
    builds++;
    return query.selectFrom("accounts").select("uri").where(oneOf("accounts.id", ids));
  });
  const statements = await recordStatements(db, async () => {
    for (const size of [0, 1, 1200]) {
      expect(await db.run(byIds, { ids: all.slice(0, size) })).toHaveLength(size);
    }
  });
  expect([builds, new Set(statements.map(({ sql }) => sql)).size]).toEqual([1, 1]);
  for (const [column, value] of [
    ["id", all[0]],
    ["uri", "x"],
  ]) {
    const plan = await db.query
      .selectFrom("accounts")
      .selectAll()
      .where(oneOf(column, [value]))
      .explain(undefined, db.dialect === "sqlite" ? sql`query plan` : undefined);
    expect(JSON.stringify(plan)).toMatch(/SEARCH accounts|Index Scan/);
  }
});

test("a statement that looks at a parameter is refused", async () => {
  const { db } = await createTestPlatform();
  const peeking = statement<{ name: string }>()((query, { name }) =>
    query.selectFrom("settings").selectAll().where("name", "like", `${name}%`),
  );
  await expect(db.run(peeking, { name: "a" })).rejects.toThrow('its parameter "name"');
});

test("full-text search finds words, and takes no operators", async () => {
  const platform = await createTestPlatform();
  const { db } = platform;
  const [cafe, tokyo, gone] = await addAccounts(platform, 3);
  await db.transaction(async (tx) => {
    await indexText(tx, cafe, "draft");
    await indexText(tx, cafe, "Café NEAR the #river, or Привет 1e5");
    await indexText(tx, tokyo, "東京都の川 river हिन्दी");
    await indexText(tx, gone, "river");
    await unindexText(tx, [gone]);
  });
  const find = async (text: string) => {
    const select = db.query.selectFrom("accounts").select("id").orderBy("id");
    const rows = await select.where("id", "in", matchingIds(db, text)).execute();
    return rows.map(({ id }) => id);
  };
  expect(await find("RIVER")).toEqual([cafe, tokyo]);
  for (const text of ["cafe river", "привет", '"near" OR (river*', "!café & 1e5:"]) {
    expect(await find(text), text).toEqual([cafe]);
  }
  for (const text of ["東京", "川", "हिन्दी"]) expect(await find(text), text).toEqual([tokyo]);
  for (const text of ["draft", "riv*", "", "'\"\0 -", "京東", "words:river"]) {
    expect(await find(text), text).toEqual([]);
  }
});

test("a small id is text, and a number that the database counts up is not", async () => {
  const { db } = await createTestPlatform();
  const inserted = await db.transaction(async ({ query }) => {
    await query
      .insertInto("accounts")
      .values([account("1"), { ...account("2"), moved_to_id: "1" }])
      .execute();
    return query
      .insertInto("collection_items")
      .values({ collection: "c", item: "i", added_at: 3 })
      .returning("id")
      .execute();
  });
  const accounts = db.query
    .selectFrom("accounts")
    .select(["id", "moved_to_id as successorId", "created_at"]);
  expect(inserted).toEqual([{ id: 1 }]);
  expect(await readPage(accounts, "id", { limit: 1 })).toEqual({
    items: [{ id: "2", successorId: "1", created_at: 1 }],
    next: "2",
    previous: "2",
  });
});

test("every column that refers to an id has a name that says so", () => {
  const ddl = {
    dialect: "sqlite",
    id: "integer",
    serial: "serial",
    json: "json",
    bytewise: "text",
    clustered: "",
  } as const;
  const text = migrations.map((migration) => migration(ddl)).join();
  const referring = [...text.matchAll(/(\w+) bigint[^,;()]* references (\w+)/g)];
  expect(referring.length).toBeGreaterThan(60);
  for (const [, column, table] of referring)
    expect([column, holdsIds(column, false)]).toEqual([column, !SERIAL_TABLES.includes(table)]);
  const serial = [...text.matchAll(/create table (\w+) \(\s*id serial/g)].map(([, table]) => table);
  expect(serial.sort()).toEqual(SERIAL_TABLES.toSorted());
});
