import { expect, test } from "vitest";
import { digestOfIds, writeSyncHeader } from "../../../src/features/healing/reconcile/digest.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";
import { say, twoServers } from "../posts/support.js";
import { repairsOf } from "./scene.js";

test("digests match those in Mastodon's own tests", () => {
  expect(digestOfIds([])).toBe("0".repeat(64));
  expect(digestOfIds(["https://foo.org/users/eve"])).toBe(
    "ccb9c18a67134cfff9d62c7f7e7eb88e6b803446c244b84265565f4eba29df0e",
  );
  const ids = ["/users/alice", "/users/bob", ""].map((path) => `https://example.org${path}`);
  expect(digestOfIds(ids)).toBe("20aecbe774b3d61c25094370baf370012b9271c5b172ecedb05caff8d79ef0c7");
});

test("a followers-only post carries a digest, and each server can list only its own followers", async () => {
  const [server, one, other] = [await startServer(), await startPeer(), await startPeer()];
  const [alice, bob, eve] = [
    await server.user("alice"),
    await one.actor("bob"),
    await other.actor("eve"),
  ];
  for (const fan of [bob, eve]) await fan.send(server, { type: "Follow", object: alice.uri });
  for (const visibility of ["public", "private"]) await say(alice, "Hello", { visibility });
  await settle(server);

  const url = `${alice.uri}/followers_synchronization`;
  const sent = one.requests
    .slice(-2)
    .map(({ headers }) => headers.get("collection-synchronization"));
  const digest = digestOfIds([bob.uri]);
  expect(sent).toEqual([
    null,
    `collectionId="${alice.uri}/followers", url="${url}", digest="${digest}"`,
  ]);
  expect((await bob.get(url)).body).toMatchObject({ totalItems: 1, orderedItems: [bob.uri] });
  expect((await server.request("GET", url)).status).toBe(401);
});

/** Alice follows Bob, Carol has asked to, and Dave has nothing to do with him. */
async function startWithPeer() {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer()];
  const [alice, carol, dave] = await Promise.all(
    ["alice", "carol", "dave"].map((name) => server.user(name)),
  );
  const bob = await peer.actor("bob");
  const bobId = await alice.idOf(bob);
  for (const user of [alice, carol]) await server.relationships.follow(user.id, bobId);
  await settle(server);
  await bob.send(server, {
    type: "Accept",
    object: peer.received.find(({ actor }) => actor === alice.uri),
  });
  clock.advance(1000);
  const url = `${peer.origin}/listing`;

  async function announce(listed: string[], listing: object | number, header = {}) {
    const collection = { id: url, type: "OrderedCollection", ...(listing as object) };
    peer.routes["/listing"] = typeof listing === "number" ? listing : collection;
    const sync = {
      collectionId: `${bob.uri}/followers`,
      url,
      digest: digestOfIds(listed),
      ...header,
    };
    const headers = { "Collection-Synchronization": writeSyncHeader(sync) };
    await bob.send(server, { type: "Create", object: bob.note() }, headers);
    await settle(server);
  }
  const follows = async (user: TestUser) =>
    (await server.relationships.get(user.id, bobId)).following;
  return { clock, server, peer, alice, carol, dave, bob, announce, follows };
}

test("a complete listing confirms, asks again and withdraws, and each is a repair once it has held", async () => {
  const { clock, server, peer, alice, carol, dave, bob, announce, follows } = await startWithPeer();
  const repairs = () => Promise.all([alice, carol, dave].map(repairsOf));
  peer.received.length = 0;
  await announce([carol.uri, dave.uri], { orderedItems: [carol.uri, dave.uri] });
  expect(await Promise.all([alice, carol, dave].map(follows))).toEqual([false, true, false]);
  expect(await repairs()).toEqual([[], ["follow_confirmed"], []]);
  expect(peer.received).toMatchObject([
    { type: "Undo", actor: dave.uri, object: { id: expect.any(String) } },
    { type: "Follow", actor: alice.uri },
  ]);

  await bob.send(server, { type: "Reject", object: peer.received[1] });
  const id = `${bob.uri}/followers_synchronization`;
  peer.routes[new URL(id).pathname] = { id, type: "OrderedCollection", orderedItems: [carol.uri] };
  clock.advance(6000);
  await settle(server);
  expect(await repairs()).toEqual([
    ["follow_removed"],
    ["follow_confirmed"],
    ["unknown_follow_withdrawn"],
  ]);
});

test("a short, failed, inconsistent or foreign listing removes nothing", async () => {
  const { peer, alice, announce, follows } = await startWithPeer();
  const elsewhere = await startPeer();
  const empty = { orderedItems: [] };
  await announce([`${alice.uri}2`], empty);
  await announce([], 404);
  await announce([], { ...empty, next: `${peer.origin}/missing` });
  await announce([], { ...empty, next: `${elsewhere.origin}/more` });
  await announce([], { ...empty, totalItems: 1 });
  await announce([], empty, { url: `${elsewhere.origin}/listing` });
  await announce([], empty, { collectionId: `${peer.origin}/users/other/followers` });
  await announce([], 500);
  expect(await follows(alice)).toBe(true);
  expect(elsewhere.requests).toEqual([]);

  await announce([], empty);
  expect(await follows(alice)).toBe(false);
});

test.each(["follower", "followed"])(
  "a server that has lost a follow as the %s can find out",
  async (side) => {
    const clock = createManualClock();
    const { a, b, alice, bob } = await twoServers({ clock });
    const [loser, admin] =
      side === "follower"
        ? [a, await a.user("root", { admin: true })]
        : [b, await b.user("root", { admin: true })];
    await follow(bob, alice);
    // As a backup from before the follow would have it.
    const [aliceId, bobId] =
      side === "follower" ? [alice.id, await alice.idOf(bob)] : [await bob.idOf(alice), bob.id];
    await loser.db.transaction((tx) =>
      tx.query
        .deleteFrom("follows")
        .where("follower_id", "=", aliceId)
        .where("followed_id", "=", bobId)
        .execute(),
    );
    clock.advance(1000);

    if (side === "follower") await say(bob, "Hello", { visibility: "private" });
    else expect((await admin.request("POST", "/api/kith/v1/admin/reconcile")).status).toBe(202);
    await settle(a, b);
    clock.advance(6000);
    await settle(a, b);
    expect(await a.relationships.get(alice.id, await alice.idOf(bob))).toMatchObject({
      following: side === "followed",
      followedBy: true,
    });
    expect(await b.relationships.get(bob.id, await bob.idOf(alice))).toMatchObject({
      following: true,
      followedBy: side === "followed",
    });
    expect(await repairsOf(alice)).toEqual([
      side === "follower" ? "unknown_follow_withdrawn" : "follow_restored",
    ]);
  },
);
