import { sql } from "kysely";
import { expect, test } from "vitest";
import { DAY, HOUR, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { testOn } from "../../support/database.js";
import { tablesHolding } from "../../support/holding.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { deliver, say } from "../posts/support.js";

/** As the search index would hold it too. */
const SECRET = "zqsecret";

async function setUp(followers = 1) {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const alice = await server.user("alice");
  const fans = [];
  for (let index = 0; index < followers; index++) {
    fans.push(await peer.actor(`fan${index}`));
    await fans[index].send(server, { type: "Follow", object: alice.uri });
  }
  await settle(server);
  peer.received.length = 0;
  return {
    server,
    peer,
    alice,
    fan: fans[0],
    types: () => peer.received.map(({ type }) => type),
    holdsKeys: async () => (await server.federation.keys.of(alice.uri)) !== undefined,
    async pass(time: number, rounds = 1) {
      for (let round = 0; round < rounds; round++) {
        await settle(server);
        clock.advance(time);
      }
      await settle(server);
    },
  };
}

test("nothing that a deleted member wrote is left, nor their keys once the Delete is out", async () => {
  const { server, alice, fan, types, holdsKeys, pass } = await setUp();
  const bob = await server.user("bob");
  const post = await say(alice, `${SECRET} #${SECRET}`, { visibility: "private" });
  await alice.request("PUT", `/api/v1/statuses/${post.id}`, { status: `${SECRET} again` });
  await say(alice, `@bob @${fan.handle} ${SECRET}`, { visibility: "direct" });
  await say(alice, "Which?", { poll: { options: [SECRET, "b"], expires_in: 3600 } });
  const { v1, v2 } = alice.masto;
  await v1.accounts.updateCredentials({ displayName: SECRET, note: SECRET });
  await v1.accounts.$select(bob.id).note.create({ comment: SECRET });
  await v1.lists.create({ title: SECRET });
  await v1.tags.$select(SECRET).follow();
  await v1.featuredTags.create({ name: SECRET });
  await v2.filters.create({
    title: SECRET,
    context: ["home"],
    keywordsAttributes: [{ keyword: SECRET }],
  });
  const album = { type: "OrderedCollection", name: SECRET, items: [`https://a.test/${SECRET}`] };
  await server.federation.engine.post(alice.uri, album);
  await settle(server);
  expect(await tablesHolding(server, SECRET)).toEqual(
    expect.arrayContaining(["outgoing", "collection_items", "post_edits", "post_search"]),
  );
  const { rsa } = await server.federation.keys.of(alice.uri);

  await server.accounts.delete(alice.id);
  await pass(MINUTE);
  expect(types().at(-1)).toBe("Delete");
  expect(await tablesHolding(server, SECRET)).toEqual([]);
  expect([await holdsKeys(), await tablesHolding(server, rsa)]).toEqual([false, []]);
  expect(await tablesHolding(server, `${alice.uri}/outbox`)).toEqual([]);
});

test.each([1, 10])(
  "posts that %i followers have not had never go out, while the Delete waits with the keys",
  async (followers) => {
    const { server, peer, alice, types, holdsKeys, pass } = await setUp(followers);
    peer.routes["/inbox"] = 503;
    await say(alice, SECRET);
    await server.accounts.delete(alice.id);
    await pass(HOUR, 3);
    expect([await tablesHolding(server, SECRET), await holdsKeys()]).toEqual([[], true]);
    peer.routes["/inbox"] = 202;
    await pass(DAY, 2);
    expect([types(), await holdsKeys()]).toEqual([["Delete"], false]);
  },
);

test.each([
  { owed: "only the Delete", kept: false },
  { owed: "a Block", kept: true },
])("after a host that is owed $owed is given up, keys are kept: $kept", async ({ kept }) => {
  const { server, peer, alice, fan, types, holdsKeys, pass } = await setUp();
  peer.routes["/inbox"] = 503;
  if (kept) await server.relationships.block(alice.id, await alice.idOf(fan));
  await server.accounts.delete(alice.id);
  await pass(6 * HOUR, 30);
  expect([(await server.delivery.outcomes.backlog()).waiting, await holdsKeys()]).toEqual([
    0,
    kept,
  ]);

  peer.routes["/inbox"] = 202;
  await fan.send(server, { type: "Like", object: `${server.url}/nothing` });
  await pass(DAY, 2);
  expect([types().includes("Block"), await holdsKeys()]).toEqual([kept, false]);
});

test.each([1, 10])(
  "a deleted post leaves the ledger of %i followers, but its rows stay",
  async (followers) => {
    const { server, alice, types } = await setUp(followers);
    const sent = await say(alice, SECRET);
    await alice.request("PUT", `/api/v1/statuses/${sent.id}`, { status: `${SECRET} again` });
    const kept = await say(alice, "Kept");
    await settle(server);
    const unsent = await say(alice, SECRET);
    for (const { id } of [sent, unsent]) await server.posts.delete(alice.id, id);
    await settle(server);

    expect(types()).toEqual(["Create", "Update", "Create", "Delete", "Delete"]);
    expect(await tablesHolding(server, SECRET)).toEqual([]);
    expect(await server.delivery.outcomes.ofObject(alice.uri, sent.uri)).toMatchObject(
      ["Create", "Update", "Delete"].map((type) => ({ type, state: "delivered" })),
    );
    expect(await server.healing.deliveries(alice.id, kept.id)).toMatchObject([
      { state: "delivered" },
    ]);
  },
);

test.each(["post", "account"])(
  "a recipient who is found only after the %s is deleted gets no copy",
  async (what) => {
    const { server, peer, alice, types, pass } = await setUp();
    const stranger = await peer.actor("stranger");
    peer.routes["/users/stranger"] = 503;
    const note = { type: "Note", content: SECRET, to: stranger.uri };
    const { object } = await server.federation.engine.post(alice.uri, note);
    await settle(server);
    // The Delete that waits for this inbox keeps the keys, with which the stranger is looked up.
    peer.routes["/inbox"] = 503;
    if (what === "account") await server.accounts.delete(alice.id);
    else await server.federation.engine.post(alice.uri, { type: "Delete", object: object.id });
    await pass(HOUR);
    expect(await tablesHolding(server, SECRET)).toEqual([]);
    peer.routes["/users/stranger"] = stranger.document;
    await pass(HOUR);
    peer.routes["/inbox"] = 202;
    await pass(DAY);
    expect([types(), await tablesHolding(server, SECRET)]).toEqual([["Delete"], []]);
  },
);

test("a reply that was forwarded leaves the ledger when it is deleted", async () => {
  const { server, alice, types } = await setUp();
  const eve = await (await startPeer()).actor("eve");
  const { uri: inReplyTo } = await say(alice, "Hello");
  const to = [PUBLIC, `${alice.uri}/followers`];
  const reply = await deliver(eve, server, { content: SECRET, inReplyTo, to });
  await settle(server);
  expect(types()).toEqual(["Create", "Create"]);
  await eve.send(server, { type: "Delete", object: reply.id });
  expect(await tablesHolding(server, SECRET)).toEqual([]);
});

test("a report keeps a deleted account's post until it is resolved", async () => {
  const { server, alice, pass } = await setUp();
  const bob = await server.user("bob");
  const report = async (text: string) => {
    const statusIds = [(await say(alice, text)).id];
    return (await bob.masto.v1.reports.create({ accountId: alice.id, statusIds })).id;
  };
  const [settled, open] = [await report("zqsettled"), await report(SECRET)];
  await server.moderation.reports.resolve(null, settled);
  await server.accounts.delete(alice.id);
  await settle(server);
  expect(await tablesHolding(server, "zqsettled")).toEqual([]);
  await pass(DAY);
  expect(await tablesHolding(server, SECRET)).toEqual(["report_posts"]);
  await server.moderation.reports.resolve(null, open);
  await pass(DAY);
  expect(await tablesHolding(server, SECRET)).toEqual([]);
});

testOn("sqlite")("a deleted post's words leave the pages of the search index", async () => {
  const { server, alice } = await setUp();
  const pages = sql`select id from post_search_data where instr(block, cast('secret' as blob))`;
  const { id } = await say(alice, SECRET);
  expect((await pages.execute(server.db.query)).rows).toHaveLength(1);
  await server.posts.delete(alice.id, id);
  expect((await pages.execute(server.db.query)).rows).toEqual([]);
});

test.each(["post", "account"])(
  "no activity keeps a copy once a remote %s is deleted",
  async (what) => {
    const { server, alice, fan, pass } = await setUp();
    const eve = await (await startPeer()).actor("eve");
    const inReplyTo = (await say(alice, "Hi")).uri;
    const to = [PUBLIC, `${alice.uri}/followers`];
    const object = await deliver(eve, server, { content: SECRET, inReplyTo, to });
    await pass(MINUTE);
    const like = await fan.send(server, { type: "Like", object });
    await fan.send(server, { type: "Undo", object: like.activity });
    await alice.request("POST", `${alice.uri}/outbox`, { type: "Listen", object });
    expect(await tablesHolding(server, SECRET)).toContain("outgoing");

    await eve.send(server, { type: "Delete", object: what === "post" ? object : eve.uri });
    await pass(MINUTE, 2);
    expect(await tablesHolding(server, SECRET)).toEqual([]);
  },
);
