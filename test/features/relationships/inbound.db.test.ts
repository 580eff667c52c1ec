import { describe, expect, test } from "vitest";
import { SEQUENCE } from "../../../src/features/relationships/activities/sequence.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

async function scene({ locked = false, config = {} as Partial<Config> } = {}) {
  const [server, peer] = [await startServer({ config }), await startPeer()];
  const alice = await server.user("alice", { locked });
  const bob = await peer.actor("bob", { manuallyApprovesFollowers: true });
  const bobId = await alice.idOf(bob);
  return {
    server,
    peer,
    alice,
    bob,
    bobId,
    standing: () => server.relationships.get(alice.id, bobId),
    /** What the peer has been sent since this was last asked. */
    async sent() {
      await settle(server);
      return peer.received.splice(0);
    },
    follow: (id = peer.newId()) => ({ id, type: "Follow", actor: bob.uri, object: alice.uri }),
  };
}

describe("a remote account's Follow", () => {
  test("is accepted, and accepted again when it is repeated, with the same id or a new one", async () => {
    const { server, alice, bob, follow, sent } = await scene();
    const [first, second] = [follow(), follow()];
    for (const activity of [first, first, second]) await bob.send(server, activity);
    expect(await sent()).toMatchObject(
      [first, first, second].map((object) => ({ type: "Accept", actor: alice.uri, object })),
    );
    expect((await server.relationships.counts(alice.id)).followers).toBe(1);
  });

  test("waits at a locked account, and is answered by its latest id when that unlocks", async () => {
    const { server, alice, bob, follow, sent, standing } = await scene({ locked: true });
    const latest = follow();
    for (const activity of [follow(), latest]) await bob.send(server, activity);
    expect(await sent()).toEqual([]);
    expect(await standing()).toMatchObject({ requestedBy: true, followedBy: false });
    await server.accounts.update(alice.id, { locked: false });
    expect(await sent()).toMatchObject([{ type: "Accept", object: latest }, { type: "Update" }]);
  });

  test("is ended by an Undo that embeds it, names it, or has no inner id", async () => {
    const { server, bob, follow, standing } = await scene();
    for (const shape of [(it) => it, (it) => it.id, ({ id: _, ...rest }) => rest]) {
      const activity = follow();
      await bob.send(server, activity);
      expect((await standing()).followedBy).toBe(true);
      await bob.send(server, { type: "Undo", object: shape(activity) });
      expect((await standing()).followedBy).toBe(false);
    }
  });

  test("leaves nothing when its Undo has overtaken it", async () => {
    const { server, bob, follow, standing, sent } = await scene();
    for (const shape of [(it) => it, (it) => it.id]) {
      const activity = follow();
      await bob.send(server, { type: "Undo", object: shape(activity) });
      await bob.send(server, activity);
      expect((await standing()).followedBy).toBe(false);
    }
    expect(await sent()).toEqual([]);
  });

  test("outlives a late Undo, or a second copy of one, of the Follow before it", async () => {
    const { server, bob, follow, standing } = await scene();
    const [old, current] = [follow(), follow()];
    await bob.send(server, old);
    const { activity: first } = await bob.send(server, { type: "Undo", object: old });
    await bob.send(server, current);
    for (const late of [{ type: "Undo", object: old }, { type: "Undo", object: old.id }, first]) {
      await bob.send(server, late);
      expect((await standing()).followedBy).toBe(true);
    }
  });

  test("is ended each time by an Undo that has one id and names no Follow that was sent", async () => {
    const { server, peer, bob, follow, standing } = await scene();
    const undo = { id: peer.newId(), type: "Undo", object: follow() };
    for (let round = 0; round < 3; round++) {
      await bob.send(server, follow());
      expect((await standing()).followedBy).toBe(true);
      await bob.send(server, undo);
      expect((await standing()).followedBy).toBe(false);
    }
  });

  test("is withdrawn by an Undo of the account itself", async () => {
    const { server, alice, bob, follow, standing } = await scene({ locked: true });
    await bob.send(server, follow());
    await bob.send(server, { type: "Undo", object: alice.uri });
    expect((await standing()).requestedBy).toBe(false);
  });

  test("does not lift a Block that has just overtaken it", async () => {
    const { server, alice, bob, follow, standing, sent } = await scene();
    await bob.send(server, { type: "Block", object: alice.uri });
    await bob.send(server, follow());
    expect(await standing()).toMatchObject({ blockedBy: true, followedBy: false });
    expect(await sent()).toMatchObject([{ type: "Reject" }]);
  });

  test("works again and again for a server that reuses its ids", async () => {
    const { server, bob, follow, standing } = await scene();
    const activity = follow();
    for (let round = 0; round < 3; round++) {
      await bob.send(server, activity);
      expect((await standing()).followedBy).toBe(true);
      await bob.send(server, { id: `${activity.id}/undo`, type: "Undo", object: activity });
      expect((await standing()).followedBy).toBe(false);
    }
  });

  test("does not come back as a stale copy when it is numbered", async () => {
    const { server, alice, bob, bobId, follow, standing } = await scene();
    const [first, second] = [
      { ...follow(), [SEQUENCE]: 1 },
      { ...follow(), [SEQUENCE]: 3 },
    ];
    for (const activity of [first, { type: "Undo", object: first, [SEQUENCE]: 2 }, first])
      await bob.send(server, activity);
    expect((await standing()).followedBy).toBe(false);
    await bob.send(server, second);
    await server.relationships.removeFollower(alice.id, bobId);
    await bob.send(server, second);
    expect((await standing()).followedBy).toBe(false);
  });

  test("cannot be undone by anyone else", async () => {
    const { server, peer, bob, follow, standing } = await scene();
    const [activity, eve] = [follow(), await peer.actor("eve")];
    await bob.send(server, activity);
    for (const object of [activity, activity.id])
      expect((await eve.send(server, { type: "Undo", object })).status).toBe(403);
    expect((await standing()).followedBy).toBe(true);
  });

  test("of the instance actor is rejected", async () => {
    const { server, bob, sent } = await scene();
    await bob.send(server, { type: "Follow", object: server.federation.instanceActor });
    expect(await sent()).toMatchObject([
      { type: "Reject", actor: server.federation.instanceActor },
    ]);
  });
});

describe("an answer to our Follow", () => {
  test("works embedded, by bare id, or with no inner id, under a reused id", async () => {
    const { server, alice, bob, bobId, sent, standing } = await scene();
    for (const shape of [
      (it) => it,
      (it) => it.id,
      ({ type, actor, object }) => ({ type, actor, object }),
    ]) {
      const result = await server.relationships.follow(alice.id, bobId);
      expect(result).toMatchObject({
        established: false,
        requestId: expect.any(String),
        activities: [{ type: "Follow" }],
      });
      const [follow] = await sent();
      await bob.send(server, {
        id: `${bob.uri}#accepts/follows/`,
        type: "Accept",
        object: shape(follow),
      });
      expect(await standing()).toMatchObject({ following: true, requested: false });
      await bob.send(server, {
        id: `${bob.uri}#rejects/follows/`,
        type: "Reject",
        object: shape(follow),
      });
      expect(await standing()).toMatchObject({ following: false, requested: false });
      expect(await sent()).toMatchObject([{ type: "Undo", object: { id: follow.id } }]);
    }
  });

  test("counts only from the followed account, and only for the Follow in force", async () => {
    const { server, peer, alice, bob, bobId, sent, standing } = await scene();
    const eve = await peer.actor("eve");
    for (const command of ["follow", "unfollow", "follow"] as const)
      await server.relationships[command](alice.id, bobId);
    const [withdrawn, , current] = await sent();
    for (const object of [current, current.id, { type: "Follow", actor: alice.uri }])
      await eve.send(server, { type: "Accept", object });
    for (const type of ["Accept", "Reject"]) await bob.send(server, { type, object: withdrawn });
    expect(await standing()).toMatchObject({ following: false, requested: true });
  });

  test("can be taken back, which makes the follow a request again", async () => {
    const { server, alice, bob, bobId, sent, standing } = await scene();
    await server.relationships.follow(alice.id, bobId);
    const { activity } = await bob.send(server, { type: "Accept", object: (await sent())[0] });
    await bob.send(server, { type: "Undo", object: activity });
    expect(await standing()).toMatchObject({ following: false, requested: true });
    expect((await server.relationships.counts(alice.id)).following).toBe(0);
  });
});

describe("blocks", () => {
  test("a remote Block ends both follows and holds until its Undo", async () => {
    const { server, alice, bob, bobId, follow, sent, standing } = await scene();
    await server.relationships.follow(alice.id, bobId);
    await bob.send(server, { type: "Accept", object: (await sent())[0] });
    await bob.send(server, follow());
    const heard: string[] = [];
    server.relationships.subscribe(({ type }) => heard.push(type));

    const { activity } = await bob.send(server, { type: "Block", object: alice.uri });
    expect(await standing()).toMatchObject({
      blockedBy: true,
      following: false,
      followedBy: false,
    });
    await expect(server.relationships.follow(alice.id, bobId)).rejects.toMatchObject({
      code: "blocked_by",
    });
    await bob.send(server, { type: "Undo", object: activity.id });
    await bob.send(server, activity);
    expect((await standing()).blockedBy).toBe(false);
    expect(heard).toEqual(["relationship.unfollowed", "relationship.unfollowed"]);
  });

  test("ours ends a follow and a request, and keeps the blocked account out", async () => {
    const { server, peer, alice, bob, bobId, follow, sent, standing } = await scene();
    const post = await server.posts.create(alice.id, { text: "For everyone" });
    await bob.send(server, follow());
    await server.relationships.follow(alice.id, bobId);
    await sent();
    await server.relationships.block(alice.id, bobId, { reason: "secret reason" });
    await server.relationships.mute(alice.id, bobId, { reason: "secret reason" });
    await server.relationships.update(alice.id, bobId, { note: "secret note" });
    expect((await sent()).map(({ type }) => type)).toEqual(["Undo", "Reject", "Block"]);

    expect((await bob.send(alice, follow())).status).toBe(403);
    expect((await bob.send(server, follow())).status).toBe(202);
    expect((await sent()).map(({ type }) => type)).toEqual(["Reject", "Reject"]);
    for (const type of ["Like", "Announce"])
      await bob.send(server, { type, object: post.uri, to: [PUBLIC] });
    await bob.send(server, { type: "Create", object: bob.note({ inReplyTo: post.uri }) });
    expect(await server.posts.thread(alice.id, post.id)).toMatchObject({
      post: { favouritesCount: 0, boostsCount: 0 },
      descendants: [],
    });
    expect((await bob.get(post.uri)).status).toBe(404);
    expect((await (await peer.actor("carol")).get(post.uri)).status).toBe(200);
    expect(await standing()).toMatchObject({ blocking: true, followedBy: false, requested: false });

    await server.relationships.unblock(alice.id, bobId);
    expect(await sent()).toMatchObject([
      { type: "Undo", object: { type: "Block", object: bob.uri } },
    ]);
    expect(peer.requests.map(({ text }) => text).join()).not.toContain("secret");
  });

  test("are not told of when they are not federated", async () => {
    const { server, alice, bob, bobId, sent } = await scene({ config: { federateBlocks: false } });
    await server.relationships.block(alice.id, bobId);
    const note = bob.note({ to: [alice.uri] });
    expect((await bob.send(alice, { type: "Create", object: note })).status).toBe(202);
    expect((await server.posts.ofAccount(alice.id, bobId)).items).toEqual([]);
    await server.relationships.unblock(alice.id, bobId);
    expect(await sent()).toEqual([]);
  });
});

test("a deleted remote account's follows end", async () => {
  const { server, alice, bob, follow } = await scene();
  await bob.send(server, follow());
  await bob.send(server, { type: "Delete", object: bob.uri });
  await settle(server);
  expect(await server.relationships.counts(alice.id)).toEqual({ followers: 0, following: 0 });
});
