import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { NOTIFIED } from "../../../src/features/notifications/notification.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { countStatements } from "../../support/platform.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";

/** Oldest first, as "type sender". */
async function told(user: TestUser) {
  const all = await user.masto.v1.notifications.list();
  return all.map(({ type, account }) => `${type} ${account.username}`).reverse();
}

const post = (user: TestUser, status: string, more = {}) =>
  user.masto.v1.statuses.create({ status, ...more });

test("each type arrives from another server, and goes when it is undone", async () => {
  const clock = createManualClock();
  const [home, away] = [await startServer({ clock }), await startServer({ clock })];
  const [alice, bob] = [await home.user("alice", { locked: true }), await away.user("bob")];
  const heard: string[] = [];
  home.events.subscribe(NOTIFIED, ({ accountId }) => void heard.push(accountId));
  const after = async (action: Promise<unknown>) => {
    await action;
    await settle(away, home);
    return (await told(alice)).map((each) => each.replace(" bob", ""));
  };

  expect(await after(follow(bob, alice))).toEqual(["follow_request"]);
  const bobId = await alice.idOf(bob);
  expect(await after(home.relationships.accept(alice.id, bobId))).toEqual(["follow"]);
  expect(await after(away.relationships.unfollow(bob.id, await bob.idOf(alice)))).toEqual([]);

  const own = await post(alice, "Hello");
  const ofOwn = bob.masto.v1.statuses.$select((await away.posts.resolve(bob.id, own.uri)).id);
  await ofOwn.favourite();
  expect(await after(ofOwn.reblog())).toEqual(["favourite", "reblog"]);
  expect(await alice.masto.v1.notifications.list()).toMatchObject([
    { account: { id: bobId }, status: { id: own.id, reblog: null } },
    { groupKey: expect.any(String), status: { id: own.id } },
  ]);
  expect(await after(ofOwn.unfavourite())).toEqual(["reblog"]);
  expect(await after(ofOwn.unreblog())).toEqual([]);

  await after(home.relationships.follow(alice.id, bobId, { notify: true, languages: ["en"] }));
  await post(bob, "Bonjour", { language: "fr" });
  await post(bob, "A reply", { inReplyToId: (await ofOwn.fetch()).id });
  const mention = await post(bob, `Hi @${alice.handle}`);
  const poll = await post(bob, "Tea?", { poll: { options: ["Yes", "No"], expiresIn: 600 } });
  expect(await after(Promise.resolve())).toEqual(["mention", "status"]);
  expect(await after(bob.masto.v1.statuses.$select(mention.id).remove())).toEqual(["status"]);

  const { id: pollId } = await home.posts.resolve(alice.id, poll.uri);
  await alice.masto.v1.polls.$select(pollId).votes.create({ choices: [0] });
  await after(alice.masto.v1.notifications.clear());
  clock.advance(HOUR);
  expect(await after(Promise.resolve())).toEqual(["poll"]);
  expect(await told(bob)).toEqual(["follow alice", "poll bob"]);

  const news = await post(bob, "News");
  await settle(away, home);
  await home.posts.boost(alice.id, (await home.posts.resolve(alice.id, news.uri)).id);
  await alice.masto.v1.notifications.clear();
  for (const status of ["Newer", "Newest"]) {
    clock.advance(1000);
    const edit = bob.masto.v1.statuses.$select(news.id).update({ status });
    expect(await after(edit)).toEqual(["update"]);
  }

  await home.relationships.blockDomain(alice.id, away.host);
  expect(await alice.masto.v1.notifications.list()).toMatchObject([
    {
      type: "severed_relationships",
      account: { id: alice.id },
      event: { type: "user_domain_block", targetName: away.host, followingCount: 1 },
    },
  ]);
  expect(heard).toEqual(Array(11).fill(alice.id));
});

test("an activity that is repeated notifies once, even after it was dismissed", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, bob] = [await server.user("alice"), await peer.actor("bob")];
  const { uri } = await post(alice, "Hello");
  const note = bob.note({ to: [alice.uri], tag: [{ type: "Mention", href: alice.uri }] });
  const sendAll = async () => {
    await bob.send(server, { type: "Create", object: note, to: [alice.uri] });
    await bob.send(server, { type: "Like", object: uri });
    await bob.send(server, { type: "Follow", object: alice.uri });
    await settle(server);
  };
  await sendAll();
  await sendAll();
  expect(await told(alice)).toEqual(["mention bob", "favourite bob", "follow bob"]);
  await alice.masto.v1.notifications.clear();
  await sendAll();
  expect(await told(alice)).toEqual([]);
});

test("blocks, mutes, limits and visibility hold for what came before and what comes after", async () => {
  const server = await startServer();
  const { relationships, accounts, db } = server;
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const change = (columns: object) =>
    db.transaction(async (tx) => accounts.change(tx, await accounts.get(bob.id), columns));
  const root = await post(alice, "Hello");
  const thread = alice.masto.v1.statuses.$select(root.id);
  const mention = () => post(bob, "@alice hi", { inReplyToId: root.id });

  const hiders = {
    mute: [
      () => relationships.mute(alice.id, bob.id),
      () => relationships.unmute(alice.id, bob.id),
    ],
    thread: [() => thread.mute(), () => thread.unmute()],
    limit: [() => change({ limited_at: 1 }), () => change({ limited_at: null })],
    blockedBy: [
      () => relationships.block(bob.id, alice.id),
      () => relationships.unblock(bob.id, alice.id),
    ],
  };
  await mention();
  for (const [name, [hide, show]] of Object.entries(hiders)) {
    await hide();
    await mention();
    expect(await told(alice), name).toEqual([]);
    await show();
    expect(await told(alice), name).toEqual(["mention bob"]);
  }

  await relationships.mute(alice.id, bob.id, { notifications: false });
  await relationships.follow(alice.id, bob.id, { notify: true });
  await change({ limited_at: 1 });
  await post(bob, "For followers", { visibility: "private" });
  await post(bob, "For nobody", { visibility: "direct" });
  expect(await told(alice)).toEqual(["mention bob", "status bob"]);
  await change({ limited_at: null });
  await relationships.unfollow(alice.id, bob.id);
  expect(await told(alice)).toEqual(["mention bob"]);

  await relationships.block(alice.id, bob.id);
  await relationships.unblock(alice.id, bob.id);
  await post(alice, "@alice a note to self");
  await thread.favourite();
  expect(await told(alice)).toEqual([]);

  const plain = await post(bob, "Nobody yet");
  await bob.masto.v1.statuses.$select(plain.id).update({ status: "Now @alice" });
  expect(await told(alice)).toEqual(["mention bob"]);
});

test("they are filtered, paged, counted and dismissed, by their owner alone", async () => {
  const server = await startServer();
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  for (const user of [bob, carol]) {
    await follow(user, alice);
    await post(user, "@alice hi");
  }
  const get = (path: string, user = alice) => user.request("GET", `/api/v1/notifications${path}`);
  const idsAt = async (query: string) =>
    (await get(`?${query}`)).body.map(({ id }: { id: string }) => id);
  const [d, c, b, a] = await idsAt("");

  expect(await idsAt("types[]=mention&types[]=admin.report")).toEqual([d, b]);
  expect(await idsAt("types[]=quote")).toEqual([]);
  expect(await idsAt("exclude_types[]=mention")).toEqual([c, a]);
  expect(await idsAt(`account_id=${bob.id}`)).toEqual([b, a]);
  expect(await idsAt(`max_id=${c}`)).toEqual([b, a]);
  expect(await idsAt(`min_id=${a}&limit=2`)).toEqual([c, b]);
  expect(await idsAt(`since_id=${a}&limit=2`)).toEqual([d, c]);
  expect((await get("?limit=2")).headers.get("link")).toContain(`max_id=${c}>; rel="next"`);
  expect((await get("?account_id=bob")).body.error).toBe("account_id must be an id");
  expect(await countStatements(server.db, () => get("?limit=4"))).toBe(
    await countStatements(server.db, () => get("?limit=1")),
  );

  expect((await get(`/${a}`)).body).toMatchObject({ id: a, type: "follow" });
  expect((await get(`/${a}`, bob)).status).toBe(404);
  expect((await bob.request("POST", `/api/v1/notifications/${a}/dismiss`)).status).toBe(404);
  await bob.masto.v1.notifications.clear();
  await alice.masto.v1.notifications.$select(a).dismiss();
  expect(await idsAt("")).toEqual([d, c, b]);
});
