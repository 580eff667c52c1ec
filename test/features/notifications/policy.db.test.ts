import { expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { settle, startServer, type TestUser } from "../../support/server.js";
import { openStreams } from "../../support/streams.js";
import { say } from "../posts/support.js";

const REQUESTS = "v1/notifications/requests";

async function setUp(options = {}) {
  const clock = createManualClock();
  const server = await startServer({ clock });
  const [alice, bob] = [await server.user("alice", options), await server.user("bob")];
  const call = async (method: string, path: string, body?: object) =>
    (await alice.request(method, `/api/${path}`, body)).body;
  const get = (path: string) => call("GET", path);
  const choose = (policy: object) => call("PUT", "v2/notifications/policy", policy);
  const types = async (query = "") =>
    (await get(`v1/notifications${query}`)).map(({ type }) => type);
  async function fateOf(from: TestUser, more = {}) {
    const { id } = await say(from, "@alice hi", more);
    const all = await get("v1/notifications?include_filtered=true");
    const found = all.find(({ status }) => status?.id === id);
    return found ? (found.filtered ? "filter" : "accept") : "drop";
  }
  return { clock, server, alice, bob, call, get, choose, types, fateOf };
}

test("each kind of sender gets its verdict, and the strictest holds", async () => {
  const { clock, server, alice, bob, call, get, choose, fateOf } = await setUp();
  const [bot, admin] = [
    await server.user("bot", { bot: true }),
    await server.user("boss", { admin: true }),
  ];
  const direct = { visibility: "direct" };
  expect(await fateOf(bob, direct)).toBe("accept");

  await choose({ for_private_mentions: "filter", for_bots: "drop" });
  expect([await fateOf(bob), await fateOf(bob, direct)]).toEqual(["accept", "filter"]);
  expect([await fateOf(bot, direct), await fateOf(admin, direct)]).toEqual(["drop", "accept"]);
  const asked = await say(alice, "@bob well?", direct);
  expect(await fateOf(bob, { ...direct, in_reply_to_id: asked.id })).toBe("accept");

  await call("PUT", "v1/notifications/policy", { filter_new_accounts: true });
  expect(await fateOf(bob)).toBe("filter");
  clock.advance(30 * DAY);
  expect(await fateOf(bob)).toBe("accept");

  await choose({ for_not_followers: "filter" });
  await server.relationships.follow(bob.id, alice.id);
  expect(await fateOf(bob)).toBe("filter");
  clock.advance(3 * DAY);
  expect(await fateOf(bob)).toBe("accept");

  await choose({ for_not_following: "drop" });
  expect(await fateOf(bob)).toBe("drop");
  await server.relationships.follow(alice.id, bob.id);
  expect(await fateOf(bob, direct)).toBe("accept");

  expect(await get("v1/notifications/policy")).toMatchObject({
    filter_bots: true,
    filter_not_following: true,
  });
  expect((await choose({ for_bots: "maybe" })).error).toContain("for_bots");
});

test("a limited account is held back by default, unless the member accepts such accounts", async () => {
  const { server, bob, choose, fateOf } = await setUp();
  await server.db.transaction((tx) => server.accounts.change(tx, bob, { limited_at: 1 }));
  expect(await fateOf(bob)).toBe("filter");
  await choose({ for_limited_accounts: "accept" });
  expect(await fateOf(bob)).toBe("accept");
});

test("what is held back is silent until it is accepted, and then merges for good", async () => {
  const { server, alice, bob, call, get, choose, types, fateOf } = await setUp();
  await choose({ for_not_following: "filter" });
  const own = await say(alice, "Hello");
  const stream = await openStreams(server.url, alice.token, "user", "direct");
  const first = await say(bob, "@alice one");
  const [{ id }] = await get(REQUESTS);
  const secret = await say(bob, "@alice psst", { visibility: "direct" });
  await server.posts.favourite(bob.id, own.id);
  await settle(server);
  await call("POST", "v1/notifications/clear");

  expect([await types(), await get("v1/conversations")]).toEqual([[], []]);
  expect(await get("v2/notifications/unread_count")).toEqual({ count: 0 });
  expect(await types(`?account_id=${bob.id}`)).toEqual(["favourite", "mention", "mention"]);
  expect((await get("v2/notifications?include_filtered=1")).notification_groups).toHaveLength(3);
  expect((await choose({})).summary).toEqual({
    pending_requests_count: 1,
    pending_notifications_count: 2,
  });
  await server.posts.delete(bob.id, first.id);
  expect(await get(`${REQUESTS}/${id}`)).toMatchObject({
    notifications_count: "1",
    account: { id: bob.id },
    last_status: { id: secret.id },
  });
  await server.relationships.mute(alice.id, bob.id);
  expect(await get(REQUESTS)).toEqual([]);
  await server.relationships.unmute(alice.id, bob.id);
  expect((await bob.request("POST", `/api/${REQUESTS}/${id}/accept`)).status).toBe(404);
  await say(alice, "A sentinel");
  await settle(server);
  await stream.until(({ payload }) => payload?.includes("sentinel"));
  expect(stream.messages.filter(({ payload }) => /psst|"favourite"/.test(payload ?? ""))).toEqual(
    [],
  );

  await call("POST", `${REQUESTS}/${id}/accept`);
  await stream.until(({ event }) => event === "notifications_merged");
  expect([await types(), await get(REQUESTS)]).toEqual([["favourite", "mention"], []]);
  expect(await get("v1/conversations")).toMatchObject([
    { unread: true, last_status: { id: secret.id } },
  ]);
  expect(await get(`${REQUESTS}/merged`)).toEqual({ merged: true });
  expect(await fateOf(bob)).toBe("accept");
  await server.relationships.block(alice.id, bob.id);
  await server.relationships.unblock(alice.id, bob.id);
  expect(await fateOf(bob)).toBe("filter");
});

test("a follow request is never dropped, and outlives the dismissal of its notification", async () => {
  const { server, alice, bob, call, get, choose, types } = await setUp({ locked: true });
  await choose({ for_not_following: "drop" });
  const carol = await server.user("carol");
  for (const { id } of [bob, carol]) await server.relationships.follow(id, alice.id);
  const [newest] = await get(`${REQUESTS}?limit=1`);
  const [oldest] = await get(`${REQUESTS}?max_id=${newest.id}`);
  expect([newest, oldest]).toMatchObject([{ account: { id: carol.id } }, { last_status: null }]);
  await call("POST", `${REQUESTS}/dismiss`, { id: [newest.id, "1", "x"] });
  await call("POST", `${REQUESTS}/accept`, { id: [oldest.id] });
  expect(await types("?include_filtered=true")).toEqual(["follow_request"]);
  expect(await get("v1/follow_requests")).toHaveLength(2);

  const permissions = server.db.query.selectFrom("notification_permissions").selectAll();
  expect(await permissions.execute()).toHaveLength(1);
  await server.accounts.delete(bob.id);
  expect(await permissions.execute()).toEqual([]);
});
