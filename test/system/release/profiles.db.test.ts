import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, inject, onTestFinished, test } from "vitest";
import { sqliteFile } from "../../../src/platform/database/sqlite/connection.js";
import { createTestStorage } from "../../support/database.js";
import { queryPostgres } from "../../support/postgres.js";
import { startServer } from "../../support/server.js";
import { createNamedNetwork, FAR, ORIGIN } from "./network.js";

const BOB = `${FAR}/users/bob`;
const CLOSED = '{"closed": "2026-01-02T00:00:00Z", "updated": "2026-01-02T00:00:00Z"}';

async function upgradeFrom(version: number, changes: string) {
  const storage = await createTestStorage({ empty: true });
  onTestFinished(storage.remove);
  const format = new URL(`formats/${version}.${inject("dialect")}.sql`, import.meta.url);
  for (const script of [readFileSync(format, "utf8"), changes]) {
    if (storage.databaseUrl) await queryPostgres(storage.databaseUrl, script);
    else new Sqlite(sqliteFile(storage.dataDir)).unsafeMode().exec(script).close();
  }
  const { network } = createNamedNetwork();
  return startServer({ network, config: { origin: ORIGIN, ...storage } });
}

test("version 24 gives a member who is suspended a warning to appeal", async () => {
  const { db } = await upgradeFrom(
    21,
    "update accounts set suspended_at = 5, suspended_by = 'admin' where username in ('alice', 'bob')",
  );
  const warnings = db.query
    .selectFrom("warnings")
    .innerJoin("accounts", "accounts.id", "account_id")
    .select(["username", "action", "text"]);
  expect(await warnings.execute()).toEqual([{ username: "alice", action: "suspend", text: "" }]);
});

test("version 14 reads indexable from stored actors, and mends the dates of edits and polls", async () => {
  const changes = `
    update documents set document = '{"indexable": true}' where uri = '${BOB}';
    update posts set edited_at = 4000000000000 where not local;
    update posts set edited_at = null where local;
    update documents set type = 'Question', document = '${CLOSED}'
      where uri in (select uri from posts where local)`;
  const { db } = await upgradeFrom(13, changes);
  const indexable = db.query.selectFrom("accounts").select("uri").where("indexable", "=", true);
  expect(await indexable.execute()).toEqual([{ uri: BOB }]);
  const posts = await db.query
    .selectFrom("posts")
    .innerJoin("documents", "documents.uri", "posts.uri")
    .select(["local", "edited_at", "stored_at", "document"])
    .execute();
  expect(new Set(posts.map(({ local }) => local)).size).toBe(2);
  for (const { local, edited_at, stored_at, document } of posts) {
    if (local) expect(Object.keys(document)).toEqual(["closed"]);
    else expect(edited_at).toBe(stored_at);
  }
});
