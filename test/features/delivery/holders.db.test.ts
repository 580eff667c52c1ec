import { describe, expect, test } from "vitest";
import { DAY, MINUTE } from "../../../src/base/clock.js";
import { startPeer } from "../../support/peer.js";
import { scene } from "./scene.js";

const endings = {
  "an unfollow": ({ server, alice, bob }) =>
    bob.send(server, {
      type: "Undo",
      object: { type: "Follow", actor: bob.uri, object: alice.uri },
    }),
  "a removal": async ({ server, alice, bob }) =>
    server.relationships.removeFollower(alice.id, await alice.idOf(bob)),
  "a block": async ({ server, alice, bob }) =>
    server.relationships.block(alice.id, await alice.idOf(bob)),
  "a severance": ({ server, alice, peer }) => server.relationships.blockDomain(alice.id, peer.host),
  "a pause": ({ server, alice, peer }) =>
    server.relationships.blockDomain(alice.id, peer.host, { mode: "pause" }),
};
const revisions = (peer) =>
  peer.received.map(({ type }) => type).filter((type) => type === "Update" || type === "Delete");

describe.each(["public", "private"])("a %s post", (visibility) => {
  test.each(Object.keys(endings))(
    "is edited and deleted where it went, after %s",
    async (ending) => {
      const it = await scene();
      const { server, alice, peer, wait } = it;
      const { id } = await server.posts.create(alice.id, { text: "First", visibility });
      await wait(0);
      await endings[ending](it);
      await server.posts.edit(alice.id, id, { text: "Second" });
      await wait(MINUTE);
      if (ending === "a pause") expect(revisions(peer)).toEqual([]);
      await server.relationships.unblockDomain(alice.id, peer.host);
      await wait(MINUTE);
      await server.posts.delete(alice.id, id);
      await wait(0);
      expect(revisions(peer)).toEqual(["Update", "Delete"]);
    },
  );
});

test("where a post and a boost went is known after the ledger is pruned, and until they end", async () => {
  const it = await scene();
  const { server, alice, peer, post, wait } = it;
  const [own, others] = [await post("Mine"), await post("Hers", await server.user("carol"))];
  await server.posts.boost(alice.id, others.id);
  await wait(0);
  await endings["an unfollow"](it);
  await wait(40 * DAY);
  expect(await server.db.query.selectFrom("outgoing").select("id").execute()).toEqual([]);

  peer.received.length = 0;
  await server.posts.delete(alice.id, own.id);
  await server.posts.unboost(alice.id, others.id);
  await wait(0);
  expect(peer.received.map(({ type }) => type)).toEqual(["Delete", "Undo"]);
  expect(await server.db.query.selectFrom("holders").select("uri").execute()).toEqual([]);
});

test("an edit of a followers-only post does not go to a server that never got it", async () => {
  const { server, alice, clock, wait } = await scene();
  const far = await startPeer({ clock });
  const eve = await far.actor("eve");
  await eve.send(server, { type: "Follow", object: alice.uri });
  const { id } = await server.posts.create(alice.id, { text: "First", visibility: "private" });
  await server.relationships.removeFollower(alice.id, await alice.idOf(eve));
  await wait(MINUTE);
  await server.posts.edit(alice.id, id, { text: "Second" });
  await wait(MINUTE);
  expect(far.received.map(({ type }) => type)).toEqual(["Accept", "Reject"]);
});

test.each([
  ["Like", false],
  ["Announce", false],
  ["Like", true],
])(
  "a server that fetched a post and sent a %s gets its edit and its Delete (sender blocked: %s)",
  async (type, blocked) => {
    const { server, alice, clock, post, wait } = await scene();
    const far = await startPeer({ clock });
    const { id, uri } = await post("First");
    const eve = await far.actor("eve");
    await eve.send(server, { type, object: uri });
    if (blocked) await server.relationships.block(alice.id, await alice.idOf(eve));
    await server.posts.edit(alice.id, id, { text: "Second" });
    await wait(0);
    await server.posts.delete(alice.id, id);
    await wait(0);
    expect(revisions(far)).toEqual(["Update", "Delete"]);
  },
);

test("an account's Delete reaches the servers of its former followers", async () => {
  const it = await scene();
  await it.post("Mine");
  await endings["an unfollow"](it);
  await it.server.accounts.delete(it.alice.id);
  await it.wait(0);
  expect(it.peer.received.at(-1)).toMatchObject({ type: "Delete", object: it.alice.uri });
});
