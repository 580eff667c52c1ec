import { expect, test, vi } from "vitest";
import { accountById } from "../../../src/features/accounts/find.js";
import { say } from "../../features/posts/support.js";
import { recordStatements } from "../../support/database.js";
import { countStatements, createTestPlatform } from "../../support/platform.js";
import { follow, startServer } from "../../support/server.js";
import { gate } from "./observe.js";
import { addAccounts } from "./rows.js";

async function withAccount() {
  const platform = await createTestPlatform();
  const { db } = platform;
  const [id, otherId] = await addAccounts(platform, 2);
  const stats = [{ account_id: id }, { account_id: otherId }];
  await db.transaction((tx) => tx.query.insertInto("account_stats").values(stats).execute());
  const read = () => accountById(db, id);
  const cached = () => vi.waitUntil(async () => (await countStatements(db, read)) === 0);
  await cached();
  const write = (tx, change, to = id) =>
    tx.query.updateTable("accounts").set(change).where("id", "=", to).execute();
  return { ...platform, id, otherId, read, cached, write };
}

test("a value stays cached until a commit changes one of its own rows, by a cascade too", async () => {
  const { db, otherId, read, cached, write } = await withAccount();
  await db.transaction((tx) => write(tx, { note: "other" }, otherId));
  expect(await countStatements(db, read)).toBe(0);

  await db.transaction((tx) => write(tx, { moved_to_id: otherId }));
  expect((await read()).movedToId).toBe(otherId);
  await cached();
  await db.transaction((tx) => tx.query.deleteFrom("accounts").where("id", "=", otherId).execute());
  expect((await read()).movedToId).toBe(null);
  expect(Object.isFrozen((await read()).fields)).toBe(true);
});

test("a transaction reads its own writes, and nobody else does until it commits", async () => {
  const { db, id, read, write } = await withAccount();
  const [written, looked] = [gate(), gate()];
  const failing = db.transaction(async (tx) => {
    await write(tx, { note: "never" });
    expect((await accountById(tx, id)).note).toBe("never");
    written.open();
    await looked.opened;
    throw new Error("undone");
  });
  await written.opened;
  expect((await read()).note).toBe("");
  looked.open();
  await expect(failing).rejects.toThrow("undone");
  expect((await read()).note).toBe("");
});

test("another process's commit is seen at once", async () => {
  const { config, read, write } = await withAccount();
  const other = await createTestPlatform({ config });
  for (const note of ["one", "two"]) {
    await read();
    await other.db.transaction((tx) => write(tx, { note }));
    expect((await read()).note).toBe(note);
  }
});

test("what was read before a commit is not kept after it", async () => {
  const { db, id, write } = await withAccount();
  let slow = gate();
  const lookup = {
    name: "notes",
    bytes: 1000,
    sources: [{ table: "accounts", key: ["id"] }],
    async load(on) {
      const row = await on.query.selectFrom("accounts").selectAll().where("id", "=", id).execute();
      await slow?.opened;
      return [[id, row[0].note]];
    },
  };
  await db.recall(lookup, []);
  await db.transaction(async () => {});
  const early = db.recall(lookup, [id]);
  await db.transaction((tx) => write(tx, { note: "new" }));
  slow.open();
  slow = undefined;
  expect((await early).get(id)).toBe("");
  expect((await db.recall(lookup, [id])).get(id)).toBe("new");
});

test("a commit with more changes than are tracked one by one drops everything", async () => {
  const { db, otherId, read, write } = await withAccount();
  await db.transaction(async (tx) => {
    for (let n = 0; n < 5100; n++) await write(tx, { updated_at: n }, otherId);
    await write(tx, { note: "last" });
  });
  expect((await read()).note).toBe("last");
});

test("each look-up names every table that it reads, and pages show what single posts do", async () => {
  const server = await startServer();
  const recall = vi.spyOn(server.db, "recall");
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  await follow(alice, bob);
  const poll = { options: ["Rye", "Wheat"], expires_in: 600 };
  const { id } = await say(bob, "@alice #bread", { poll });
  await alice.masto.v1.accounts.relationships.fetch({ id: [bob.id] });
  await server.request("GET", bob.uri);

  for (const change of [
    () => server.posts.boost(alice.id, id),
    () => server.posts.favourite(alice.id, id),
    () => alice.masto.v1.polls.$select(id).votes.create({ choices: [0] }),
    () => bob.masto.v1.accounts.updateCredentials({ displayName: "Baker" }),
    () => bob.masto.v1.statuses.$select(id).update({ status: "Edited" }),
  ]) {
    await change();
    const { body: page } = await alice.request("GET", "/api/v1/timelines/home");
    const singles = page.map((status) => alice.request("GET", `/api/v1/statuses/${status.id}`));
    expect(page).toHaveLength(2);
    expect(page).toEqual((await Promise.all(singles)).map(({ body }) => body));
  }

  const lookups = new Map(recall.mock.calls.filter(([, keys]) => keys.length > 0));
  expect(lookups.size).toBe(6);
  for (const [lookup, keys] of lookups) {
    const statements = await recordStatements(server.db, () => lookup.load(server.db, keys));
    const tables = statements.flatMap(({ sql }) => [
      ...sql.matchAll(/(?:from|join) "?(\w+)\b(?!\()/g),
    ]);
    expect(new Set(tables.map(([, name]) => name)), lookup.name).toEqual(
      new Set(lookup.sources.map(({ table }) => table)),
    );
  }
});
