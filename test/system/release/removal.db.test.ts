import { readFileSync } from "node:fs";
import Sqlite from "better-sqlite3";
import { expect, inject, onTestFinished, test } from "vitest";
import { sqliteFile } from "../../../src/platform/database/sqlite/connection.js";
import { createDevice } from "../../features/notifications/device.js";
import { createManualClock } from "../../support/clock.js";
import { createTestStorage } from "../../support/database.js";
import { tablesHolding } from "../../support/holding.js";
import { bytesOf, image } from "../../support/images.js";
import { queryPostgres } from "../../support/postgres.js";
import { settle, startServer } from "../../support/server.js";
import { FAR, ORIGIN } from "./network.js";

const read = (ending: string) =>
  readFileSync(new URL(`formats/11.${inject("dialect")}.${ending}`, import.meta.url), "utf8");
const { time, token } = JSON.parse(read("json"));
const ALICE = `${ORIGIN}/users/alice`;

/** Opens schema 11's database after `changes`. Other servers take every POST, and serve a picture. */
async function upgrade(changes: string) {
  const storage = await createTestStorage({ empty: true });
  onTestFinished(storage.remove);
  for (const script of [read("sql"), changes]) {
    if (storage.databaseUrl) await queryPostgres(storage.databaseUrl, script);
    else new Sqlite(sqliteFile(storage.dataDir)).unsafeMode().exec(script).close();
  }
  const posted = [];
  const picture = await bytesOf(await image());
  const network = {
    async request(request) {
      if (request.body) posted.push(request);
      return { status: 200, headers: new Headers(), body: picture };
    },
    async close() {},
  };
  const clock = createManualClock(time);
  const server = await startServer({ clock, network, config: { origin: ORIGIN, ...storage } });
  return { server, posted };
}

test("a subscription whose token was stored in clear is converted at once, and still pushes it", async () => {
  const device = createDevice();
  const p256dh = Buffer.from(device.keys.p256dh, "base64").toString("base64url");
  const { server, posted } = await upgrade(`insert into push_subscriptions
    select 1, id, account_id, '${token}', '${FAR}/push', '${p256dh}', '${device.keys.auth}',
      true, '["mention"]', 'all' from tokens`);
  expect(await tablesHolding(server, token)).toEqual(["push_subscriptions"]);
  await settle(server);
  expect(await tablesHolding(server, token)).toEqual([]);

  const erin = await server.user("erin");
  await server.posts.create(erin.id, { text: "@alice hello" });
  await settle(server);
  const pushes = posted
    .filter(({ url }) => url === `${FAR}/push`)
    .map(({ headers, body }) =>
      device.read({ headers: Object.fromEntries(new Headers(headers)), body }),
    );
  expect(pushes).toMatchObject([{ access_token: token }]);
});

test("the remote files that were shown are still served, and no others", async () => {
  const body = (name: string) =>
    JSON.stringify({
      attachments: [{ url: `${FAR}/${name}`, previewUrl: `${FAR}/${name}-small` }],
      emojis: [{ url: `${FAR}/${name}-emoji` }],
    });
  const { server } = await upgrade(`
    update accounts set avatar_url = '${FAR}/avatar', header_url = '${FAR}/header',
      emojis = '[{"url":"${FAR}/emoji"}]' where username = 'bob';
    update posts set body = '${body("now")}' where not local;
    update post_edits set body = '${body("earlier")}'`);
  const status = async (name: string) =>
    (await server.request("GET", server.media.publicUrl(`${FAR}/${name}`).slice(ORIGIN.length)))
      .status;
  const ofPosts = ["now", "earlier"].flatMap((name) => [name, `${name}-small`, `${name}-emoji`]);
  for (const name of ["avatar", "header", "emoji", ...ofPosts]) {
    expect(await status(name), name).toBe(200);
  }
  expect(await status("deleted-long-ago")).toBe(404);
});

test("a post that was deleted leaves the ledger, and is not sent", async () => {
  const { server, posted } = await upgrade(`update documents set type = 'Tombstone'
    where uri = (select object_uri from outgoing where body like '%Not sent yet%')`);
  await settle(server);
  expect(posted).toEqual([]);
  expect(await tablesHolding(server, "Not sent yet")).not.toContain("outgoing");
  expect(await tablesHolding(server, "sourdough")).toContain("outgoing");
});

test("an account that was deleted leaves the ledger, and loses its keys", async () => {
  const { server, posted } = await upgrade(`update accounts set deleted_at = ${time} where local`);
  expect(await server.delivery.dispatcher.runDue().then(() => posted)).toEqual([]);
  await settle(server);
  const bodies = server.db.query.selectFrom("outgoing").select("body").where("sender", "=", ALICE);
  expect(await bodies.distinct().execute()).toEqual([{ body: "" }]);
  expect(await server.db.query.selectFrom("signing_keys").select("actor").execute()).toEqual([
    { actor: server.federation.instanceActor },
  ]);
});
