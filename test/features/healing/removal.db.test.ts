import { expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { besidePeer, repairsOf } from "./scene.js";

/** Bob and Carol follow Alice from one server. */
async function twoFollowers(software: string, options = {}) {
  const it = await besidePeer(software, options);
  const { server, peer, alice, bobId } = it;
  const carol = await peer.actor("carol");
  await carol.send(server, { type: "Follow", object: alice.uri });
  const follow = await it.bobFollows();
  return {
    ...it,
    follow,
    remove: () => server.relationships.removeFollower(alice.id, bobId),
    post: (visibility = "private") => server.posts.create(alice.id, { text: "Secret", visibility }),
    inboxes: () =>
      peer.requests.filter(({ text }) => text.includes("Secret")).map(({ path }) => path),
  };
}

test("followers-only posts wait until the server has confirmed a removal, and no others do", async () => {
  const { server, alice, bob, follow, remove, post, inboxes, sent } =
    await twoFollowers("mastodon");
  await remove();
  await post();
  await post("public");
  expect(await sent(0)).toEqual(["Reject", "Create"]);
  await bob.send(server, { type: "Undo", object: follow });
  expect(await sent(0)).toEqual(["Create"]);
  expect(inboxes()).toEqual(["/inbox", "/inbox"]);
  expect(await repairsOf(alice)).toEqual([]);
});

test.each(["listed", "hidden"])(
  "GoToSocial gets a Block and its Undo before any post, with the follow %s",
  async (shown) => {
    const { alice, list, remove, post, sent } = await twoFollowers("gotosocial");
    if (shown === "listed") list("following", alice.uri);
    await remove();
    await post();
    expect(await sent()).toEqual(["Reject", "Block", "Undo Block"]);
    if (shown === "listed") list("following");
    expect(await sent()).toEqual(["Create"]);
    expect(await repairsOf(alice)).toEqual(["follower_removed"]);
  },
);

test("the member's own follow, which that Block ends, is asked for again with its options", async () => {
  const { server, alice, bob, bobId, aliceFollows, remove, wait, standing } =
    await twoFollowers("gotosocial");
  await aliceFollows();
  await server.relationships.endorse(alice.id, bobId);
  await remove();
  await wait();
  const [again] = await wait();
  await bob.send(server, { type: "Accept", object: again });
  expect(await standing()).toMatchObject({ following: true, endorsed: true, followedBy: false });
  expect(await repairsOf(alice)).toContain("follow_restored");
});

test.each([
  ["snac", {}],
  ["anything else", {}],
  ["gotosocial", { federateBlocks: false }],
])(
  "where nothing shows that %s has acted, the member is told, and posts avoid its shared inbox",
  async (software, config) => {
    const { server, alice, bob, follow, remove, post, inboxes, sent } = await twoFollowers(
      software,
      { config },
    );
    await remove();
    await post();
    expect(await sent()).toEqual(["Reject", "Create"]);
    expect(inboxes()).toEqual(["/users/carol/inbox"]);
    expect(await repairsOf(alice)).toEqual(["follower_may_remain"]);
    expect(await server.healing.warnings(alice.id)).toBe(1);

    await bob.send(server, { type: "Undo", object: follow });
    expect(await repairsOf(alice)).toEqual([]);
  },
);

test("a server that still lists the follow is sent the Reject again, and never a Block", async () => {
  const { alice, list, remove, sent } = await twoFollowers("mastodon");
  list("following", alice.uri);
  await remove();
  expect([...(await sent()), ...(await sent()), ...(await sent())]).toEqual(["Reject", "Reject"]);
  expect(await repairsOf(alice)).toEqual(["follower_may_remain"]);
});

test.each([
  ["akkoma", []],
  ["friendica", ["follower_may_remain"]],
])("a list of %s that leaves the member out leads to the warnings %j", async (software, told) => {
  const { alice, peer, list, remove, sent } = await twoFollowers(software);
  list("following", `${peer.origin}/users/carol`);
  await remove();
  await sent();
  expect(await repairsOf(alice)).toEqual(told);
});

test("a list that keeps failing holds posts back for a while only", async () => {
  const { peer, remove, post, sent } = await twoFollowers("anything else");
  peer.routes["/users/bob/following"] = 500;
  await remove();
  await post();
  expect(await sent()).toEqual(["Reject"]);
  expect(await sent(11 * MINUTE)).toEqual(["Create"]);
});

test("snac's shared inbox, which shows posts to anyone who has asked, gets only public ones", async () => {
  const { post, inboxes, wait } = await twoFollowers("snac");
  await post("public");
  await post();
  await wait();
  expect(inboxes().sort()).toEqual(["/inbox", "/users/bob/inbox", "/users/carol/inbox"]);
});

test("Mastodon's personal inboxes, whose owners keep a post for good, get none after a removal in doubt", async () => {
  const { alice, remove, post, inboxes, sent } = await twoFollowers("mastodon");
  await remove();
  await post();
  expect(await sent()).toEqual(["Reject", "Create"]);
  expect(inboxes()).toEqual(["/inbox"]);
  expect(await repairsOf(alice)).toEqual(["follower_may_remain"]);
});

test("a suspended follower is removed before their server gets a followers-only post, and no sooner", async () => {
  const { server, alice, bob, bobId, follow, post, sent } = await twoFollowers("mastodon");
  await server.moderation.accounts.suspend(null, bobId);
  await post("public");
  expect(await sent()).toEqual(["Create"]);
  await post();
  expect(await sent(0)).toEqual(["Reject"]);
  await bob.send(server, { type: "Undo", object: follow });
  expect(await sent()).toEqual(["Create"]);
  expect(await repairsOf(alice)).toEqual(["follower_suspended"]);
});

test("refusing a request that GoToSocial counts as a follow is a removal", async () => {
  const { server, alice, bobId, bobFollows, list, reconcile, sent } =
    await besidePeer("gotosocial");
  await alice.request("PATCH", "/api/v1/accounts/update_credentials", { locked: true });
  await bobFollows();
  list("following", alice.uri);
  await reconcile();
  await sent();
  expect(await repairsOf(alice)).toEqual(["follower_may_remain"]);
  await server.relationships.reject(alice.id, bobId);
  expect(await sent()).toEqual(["Reject", "Block", "Undo Block"]);
});

test("snac gets an Accept at its follower's own inbox, so that it counts for nobody else", async () => {
  const { server, peer, alice, sent } = await besidePeer("snac");
  const dora = await peer.actor("dora", {
    endpoints: { sharedInbox: `${peer.origin}/shared-inbox` },
  });
  await dora.send(server, { type: "Follow", object: alice.uri });
  expect(await sent()).toEqual(["Accept"]);
  const posts = peer.requests.filter(({ method }) => method === "POST");
  expect(posts.map(({ path }) => path)).toEqual(["/users/dora/inbox"]);
});
