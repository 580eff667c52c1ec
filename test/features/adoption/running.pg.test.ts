import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CompiledQuery } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { createTestStorage } from "../../support/database.js";
import { freePort, queryPostgres } from "../../support/postgres.js";
import { runKith } from "../../support/process.js";
import { startServer } from "../../support/server.js";
import { BOTH_WAYS, setUp } from "./support.js";

const SHAPE = {
  sqlite: "select sql from sqlite_master where type = 'index' order by name",
  postgres: `select indexdef from pg_indexes where schemaname = 'public'
    union all select conname || pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1`,
};

/** More posts than one batch. */
async function withManyPosts(...kind: Parameters<typeof setUp>) {
  const it = await setUp(...kind);
  const alice = await it.member("alice");
  await it.query(
    "insert into statuses (account_id, text) select $1, 'Post ' || n from generate_series(1, 1100) n",
    [alice.id],
  );
  return { ...it, alice };
}

/** Has `act` run once the first batch of posts has been converted. */
function midway(act: () => void) {
  let done = false;
  return {
    onProgress({ doing }) {
      if (doing !== "posts" || done) return;
      done = true;
      act();
    },
  };
}

const stop = () => {
  throw new Error("the power went");
};

test.each(BOTH_WAYS)(
  "a run from %s to %s that stops is not served, and goes on from where it was",
  async (...kind) => {
    const it = await withManyPosts(...kind);
    await expect(it.adopt(midway(stop))).rejects.toThrow("Cannot carry posts: the power went");
    await expect(it.serve()).rejects.toThrow("only partly adopted");

    const progress = [];
    const { counts } = await it.adopt({
      onProgress: ({ doing, rows }) => rows && progress.push(`${doing} ${rows.done}`),
    });
    expect(progress).toEqual(["posts 1100"]);
    expect(counts).toContainEqual({
      what: "posts",
      inMastodon: 1100,
      carried: 1100,
      leftOut: 0,
      inKith: 1100,
    });
    await expect(it.adopt()).rejects.toThrow(/has accounts/);
  },
);

test("it does not finish, nor go on, once Mastodon has written", async () => {
  const it = await withManyPosts();
  const changed = { code: "source_changed" };
  await expect(
    it.adopt(midway(() => void it.post(it.alice, "Still running"))),
  ).rejects.toMatchObject(changed);
  await expect(it.adopt()).rejects.toMatchObject(changed);
});

test("counts that do not agree are an error", async () => {
  const it = await withManyPosts("5.0", "postgres");
  await it.adopt(midway(stop)).catch(() => {});
  await queryPostgres(it.ours.databaseUrl, "delete from posts where id = 1");
  await expect(it.adopt()).rejects.toThrow(
    "of 1100 posts, 0 were left out and 1100 carried, and Kith has 1099",
  );
  await expect(it.serve()).rejects.toThrow("only partly adopted");
});

test("the command's dry run writes nothing and says the same, and it needs no right to write", async () => {
  const it = await setUp();
  const alice = await it.member("alice", { avatar_file_name: "lost\u001b.png" });
  await it.post(alice, "Gone", { deleted_at: new Date() });
  const role = `reader_${new URL(it.origin).port}`;
  await it.query(
    `create role ${role} login; grant select on all tables in schema public to ${role}`,
  );
  it.configure({
    DB_USER: role,
    SAML_CERT: '"-----BEGIN\nnot a setting\n-----END"',
    SECRET_KEY_BASE: "$NOT_EXPANDED",
  });
  const kith = (...args: string[]) =>
    runKith({ KITH_DATA_DIR: it.ours.dataDir }, "adopt", "mastodon", it.folder, ...args);
  const losses = ({ stdout }) => stdout.match(/^- .*/gm);

  const dry = await kith("--dry-run");
  expect(readdirSync(it.ours.dataDir)).toEqual([]);
  const real = await kith();
  expect([dry.code, real.code]).toEqual([0, 0]);
  expect(losses(dry)).toEqual(losses(real));
  expect(losses(real)).toContain("- posts, 1: it has been deleted");
  expect(real.stdout).toContain("original/lost .png");
  expect(real.stdout).toMatch(/^members +1 +0 +1 +1$/m);
  expect(real.stdout).toContain(`  KITH_ORIGIN=${it.origin}\n`);
  expect(real.stderr).toContain("members: 1 of 1");
});

test("what it cannot adopt is refused with the cause", async () => {
  const it = await setUp();
  await it.member("alice");
  const refusal = (options = {}) =>
    it.adopt({ dryRun: true, ...options }).then(
      () => "",
      ({ message }) => message,
    );

  expect(await refusal({ folder: it.ours.dataDir })).toMatch(
    /Cannot read Mastodon's settings.*\.env\.production/,
  );
  expect(await refusal({ given: { origin: "https://other.test" } })).toContain(
    `KITH_ORIGIN is https://other.test, and Mastodon's is ${it.origin}`,
  );
  it.configure({ ACTIVE_RECORD_ENCRYPTION_PRIMARY_KEY: "another" });
  expect(await refusal()).toMatch(/PRIMARY_KEY .* do not open the secrets/);
  await it.query("alter table statuses add local_only boolean");
  expect(await refusal()).toContain("local-only posts");
  for (const [schema, advice] of [
    ["20230907150100", "Upgrade Mastodon"],
    ["20990101000000", "Upgrade Kith"],
  ]) {
    await it.query("update schema_migrations set version = $1", [schema]);
    expect(await refusal()).toMatch(
      new RegExp(`schema ${schema}, which Kith does not know.* ${advice}`),
    );
  }
  it.configure({ DB_PORT: await freePort() });
  expect(await refusal()).toMatch(/Cannot connect .* name it with --database/);
  it.configure({ SWIFT_ENABLED: true });
  expect(await refusal()).toContain("SWIFT_ENABLED is set");
  writeFileSync(join(it.folder, ".env.production"), "DB_NAME=mastodon\n");
  expect(await refusal()).toContain("does not set LOCAL_DOMAIN");
});

test.each(["sqlite", "postgres"] as const)(
  "a large server is written to %s by a thread, and has all its indexes afterwards",
  async (dialect) => {
    const it = await setUp("5.0", dialect);
    const alice = await it.member("alice");
    await it.query(
      "insert into statuses (account_id, text) select $1, 'Post ' || n from generate_series(1, 10000) n",
      [alice.id],
    );
    const env = { KITH_DATA_DIR: it.ours.dataDir, DATABASE_URL: it.ours.databaseUrl };
    const { stdout } = await runKith(env, "adopt", "mastodon", it.folder);
    expect(stdout).toMatch(/^posts +10,000 +0 +10,000 +10,000$/m);

    const shapeOf = async ({ db }) =>
      (await db.query.executeQuery(CompiledQuery.raw(SHAPE[dialect]))).rows;
    const [server, fresh] = [await it.serve(), await createTestStorage({ dialect })];
    onTestFinished(fresh.remove);
    expect(await shapeOf(server)).toEqual(await shapeOf(await startServer({ config: fresh })));
    expect((await server.as(alice).get("v2/search?q=9999")).statuses).toMatchObject([
      { id: "9999" },
    ]);
  },
);
