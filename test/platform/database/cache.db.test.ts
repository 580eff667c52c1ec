import { expect, onTestFinished, test, vi } from "vitest";
import { accountById } from "../../../src/features/accounts/find.js";
import { shareLooks } from "../../../src/platform/database/looks.js";
import { testOn } from "../../support/database.js";
import { countStatements, createTestPlatform } from "../../support/platform.js";
import { queryPostgres, startPostgres } from "../../support/postgres.js";
import { gate, SOON } from "./observe.js";
import { addAccounts } from "./rows.js";

async function withAccount(config?) {
  const platform = await createTestPlatform({ config });
  const { db } = platform;
  const [id, otherId] = await addAccounts(platform, 2);
  const stats = [{ account_id: id }, { account_id: otherId }];
  await db.transaction((tx) => tx.query.insertInto("account_stats").values(stats).execute());
  const read = () => accountById(db.view(), id);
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
  const { db, id, read, write } = await withAccount();
  const loaded = gate();
  let slow = gate();
  const lookup = {
    name: "notes",
    bytes: 1000,
    sources: [{ table: "accounts", key: ["id"] }],
    async load(on) {
      const row = await on.query.selectFrom("accounts").selectAll().where("id", "=", id).execute();
      loaded.open();
      await slow?.opened;
      return [[id, row[0].note]];
    },
  };
  await db.view().recall(lookup, []);
  await db.transaction(async () => {});
  const early = db.view().recall(lookup, [id]);
  await loaded.opened;
  await db.transaction((tx) => write(tx, { note: "new" }));
  // Another request hears of the commit while that read is still under way.
  await read();
  slow.open();
  slow = undefined;
  expect((await early).get(id)).toBe("");
  expect((await db.view().recall(lookup, [id])).get(id)).toBe("new");
});

test("a commit with more changes than are tracked one by one drops everything", async () => {
  const { db, otherId, read, write } = await withAccount();
  const MANY = db.dialect === "sqlite" ? 5100 : 2100;
  await db.transaction(async (tx) => {
    for (let n = 0; n < MANY; n++) await write(tx, { updated_at: n }, otherId);
    await write(tx, { note: "last" });
  });
  expect((await read()).note).toBe("last");
});

testOn("postgres")(
  "a commit is seen though later transactions have been seen before it",
  async () => {
    const { db, otherId, read, cached, write } = await withAccount();
    const [written, finish] = [gate(), gate()];
    const slow = db.transaction(async (tx) => {
      await write(tx, { note: "slow" });
      written.open();
      await finish.opened;
    });
    await written.opened;
    await db.transaction((tx) => write(tx, { note: "quick" }, otherId));
    expect((await read()).note).toBe("");
    await cached();
    finish.open();
    await slow;
    expect((await read()).note).toBe("slow");
  },
);

testOn("postgres")(
  "a node that has slept through the log's pruning drops what it holds",
  async () => {
    const { config, read, write } = await withAccount();
    const other = await createTestPlatform({ config });
    await other.db.transaction((tx) => write(tx, { note: "missed" }));
    // Each start prunes what the one before it saw.
    for (const _ of [1, 2]) await createTestPlatform({ config });
    const log = await queryPostgres(config.postgres.url, "select changes from change_log");
    expect(JSON.stringify(log)).not.toContain("accounts:id");
    expect((await read()).note).toBe("missed");
  },
);

testOn("postgres")("a change made by hand is seen, in many rows at once too", async () => {
  const platform = await withAccount();
  const { config, read, cached } = platform;
  await queryPostgres(config.postgres.url, "update accounts set note = 'few'");
  expect((await read()).note).toBe("few");
  await queryPostgres(
    config.postgres.url,
    `insert into accounts (id, uri, username, domain, host, local, created_at, updated_at)
     select n, 'https://a.test/' || n, 'u' || n, 'a.test', 'a.test', false, 0, 0 from generate_series(1, 1100) n`,
  );
  await cached();
  await queryPostgres(config.postgres.url, "update accounts set note = 'many'");
  expect((await read()).note).toBe("many");
});

testOn("postgres")("a truncated table is seen", async () => {
  const { config, read } = await withAccount();
  await queryPostgres(config.postgres.url, "truncate account_stats");
  expect(await read()).toBeUndefined();
});

testOn("postgres")(
  "after a crash, or with a log from elsewhere, nothing that was held is trusted",
  async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.remove);
    const { read, cached } = await withAccount({ databaseUrl: postgres.url });
    const run = (sql) => queryPostgres(postgres.url, sql);
    const unlogged = (note) =>
      run(`set session_replication_role = replica; update accounts set note = '${note}'`);

    await unlogged("restored");
    expect((await read()).note).toBe("");
    await run(`alter table change_log rename to old_log;
    create table change_log (like old_log including all)`);
    expect((await read()).note).toBe("restored");

    await cached();
    await unlogged("recovered");
    // The server that this test started recovers without a restart.
    const [{ pid }] = await run(
      "select pid from pg_stat_activity where backend_type = 'walwriter'",
    );
    process.kill(pid, "SIGKILL");
    await expect.poll(() => read().then(({ note }) => note, String), SOON).toBe("recovered");
  },
);

test("a look at changes that gets no answer holds nobody up for long", async () => {
  const answers = [new Promise(() => {}), Promise.resolve(), Promise.resolve()];
  const catchUp = shareLooks(() => answers.shift());
  await Promise.all([catchUp(), catchUp()]);
  await catchUp();
  expect(answers).toEqual([]);
});
