import { describe, expect, test } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { besidePeer, repairsOf } from "./scene.js";

describe("a follow that a public list leaves out", () => {
  test("is asked for under its own id, and is a repair once it is listed", async () => {
    const { server, alice, bob, aliceFollows, list, reconcile, wait, standing } =
      await besidePeer("gotosocial");
    const follow = await aliceFollows();
    list("followers");
    await reconcile();
    expect(await wait(0)).toContainEqual(
      expect.objectContaining({ type: "Follow", id: follow.id }),
    );
    await bob.send(server, { type: "Accept", object: follow });
    expect(await repairsOf(alice)).toEqual([]);
    list("followers", alice.uri);
    await wait();
    expect(await repairsOf(alice)).toEqual(["follow_restored"]);
    expect((await standing()).following).toBe(true);
  });

  test.each([
    [true, []],
    [false, ["follow_in_doubt"]],
  ])("is never removed, and if an Accept is %s the member reads %j", async (answers, repairs) => {
    const { server, alice, bob, aliceFollows, list, reconcile, wait, sent, standing } =
      await besidePeer("friendica");
    const follow = await aliceFollows();
    list("followers");
    await reconcile();
    await wait(0);
    if (answers) await bob.send(server, { type: "Accept", object: follow });
    expect(await sent(11 * MINUTE)).toEqual([]);
    expect((await standing()).following).toBe(true);
    expect(await repairsOf(alice)).toEqual(repairs);
  });
});

test("a locked account that shows no list is not asked to approve a follower twice", async () => {
  const { alice, aliceFollows, reconcile, sent } = await besidePeer("gotosocial", { locked: true });
  await aliceFollows();
  await reconcile();
  expect(await sent()).toEqual(["Update"]);
  expect(await repairsOf(alice)).toEqual(["unchecked"]);
});

test("a long list costs four requests, and Mastodon's listing one", async () => {
  const { peer, alice, bob, aliceFollows, reconcile, wait } = await besidePeer("mastodon");
  await aliceFollows();
  const id = `${bob.uri}/followers`;
  peer.routes["/users/bob/followers"] = ({ path }) => {
    const next = `${id}?page=${Number(path.split("=")[1] ?? 0) + 1}`;
    return { id: peer.origin + path, type: "OrderedCollectionPage", items: [next], next };
  };
  async function cost() {
    peer.requests.length = 0;
    await reconcile();
    await wait();
    return peer.requests.filter(({ path }) => path.includes("/followers")).length;
  }
  expect(await cost()).toBe(1 + 4);
  peer.routes["/users/bob/followers_synchronization"] = {
    id: `${id}_synchronization`,
    type: "OrderedCollection",
    orderedItems: [alice.uri],
  };
  expect(await cost()).toBe(1);
});

describe("a follow that only GoToSocial has", () => {
  async function forgotten() {
    const it = await besidePeer("gotosocial");
    const follow = await it.aliceFollows();
    await it.server.relationships.unfollow(it.alice.id, it.bobId);
    await it.wait();
    it.list("followers", it.alice.uri);
    return { ...it, follow };
  }

  test("comes to light through a post, and is undone by its id, then by a Block", async () => {
    const { server, alice, bob, follow, list, wait, sent } = await forgotten();
    await bob.send(server, { type: "Create", object: bob.note({ to: [`${bob.uri}/followers`] }) });
    expect(await wait(MINUTE)).toMatchObject([{ type: "Undo", object: { id: follow.id } }]);
    expect(await sent()).toEqual(["Block", "Undo Block"]);
    expect(await repairsOf(alice)).toEqual([]);
    list("followers");
    await wait();
    expect(await repairsOf(alice)).toEqual(["unknown_follow_withdrawn"]);
  });

  test("is left, and told of, where a Block would cost the member a follower", async () => {
    const { alice, bobFollows, list, reconcile, sent } = await forgotten();
    await bobFollows();
    list("following", alice.uri);
    await reconcile();
    expect([...(await sent()), ...(await sent())]).not.toContain("Block");
    expect(await repairsOf(alice)).toEqual(["unknown_follow_remains"]);
  });
});

test.each([
  [true, "follower_confirmed"],
  [false, "follower_in_doubt"],
])(
  "a follower whose list leaves the member out is accepted again, and stays (%s)",
  async (helps, repair) => {
    const { alice, bobFollows, list, reconcile, wait, sent, standing } =
      await besidePeer("gotosocial");
    await bobFollows();
    list("following");
    await reconcile();
    expect(await sent(0)).toContain("Accept");
    if (helps) list("following", alice.uri);
    await wait();
    expect(await repairsOf(alice)).toEqual([repair]);
    expect((await standing()).followedBy).toBe(true);
  },
);

test("a follower whom the member never refused, and whom a backup lacks, comes back", async () => {
  const { alice, aliceFollows, list, reconcile, wait, standing } = await besidePeer("gotosocial");
  await aliceFollows();
  for (const name of ["followers", "following"]) list(name, alice.uri);
  await reconcile();
  await wait();
  expect((await standing()).followedBy).toBe(true);
  expect(await repairsOf(alice)).toEqual(["follower_restored"]);
});
