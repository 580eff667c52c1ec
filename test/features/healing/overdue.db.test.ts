// Activities that arrive late, out of turn, or not until a block has been lifted.
import { expect, test } from "vitest";
import { DAY, MINUTE } from "../../../src/base/clock.js";
import { SEQUENCE } from "../../../src/features/relationships/activities/sequence.js";
import { besidePeer } from "./scene.js";

const INBOXES = ["/inbox", "/users/bob/inbox"];
const answer = (peer, route) =>
  Object.assign(peer.routes, Object.fromEntries(INBOXES.map((path) => [path, route])));

test.each(["their Undo", "reconciliation"])(
  "an unblock that their own block refused goes again on %s, months later",
  async (cause) => {
    const { server, peer, alice, bob, bobId, reconcile, sent } = await besidePeer("gotosocial");
    await server.relationships.block(alice.id, bobId);
    await sent();
    const { activity } = await bob.send(server, { type: "Block", object: alice.uri });
    answer(peer, 403);
    await server.relationships.unblock(alice.id, bobId);
    await sent();
    for (let month = 0; month < 3; month++) await sent(30 * DAY);

    answer(peer, undefined);
    await (cause === "their Undo"
      ? bob.send(server, { type: "Undo", object: activity })
      : reconcile());
    expect(await sent()).toContain("Undo Block");
  },
);

test("an Accept is not sent once its follower has left", async () => {
  const { server, peer, bob, bobFollows, sent } = await besidePeer("mastodon");
  answer(peer, 503);
  await bob.send(server, { type: "Undo", object: await bobFollows() });
  await sent(0);
  answer(peer, undefined);
  expect(await sent(10 * MINUTE)).toEqual([]);
  expect(await server.delivery.outcomes.backlog()).toMatchObject({ waiting: 0 });
});

test("a follow that the Undo before it has ended is asked for again", async () => {
  const { server, peer, alice, bob, bobId, aliceFollows, wait, sent, standing } =
    await besidePeer("mastodon");
  await aliceFollows();
  await server.relationships.unfollow(alice.id, bobId);
  await server.relationships.follow(alice.id, bobId);
  const [, follow] = await wait(0);
  await bob.send(server, { type: "Accept", object: follow });
  const id = `${bob.uri}/followers_synchronization`;
  peer.routes[new URL(id).pathname] = { id, type: "OrderedCollection", orderedItems: [] };
  expect(await sent()).toEqual(["Follow"]);
  expect(await standing()).toMatchObject({ following: false, requested: true });
});

test("requests that a server answers with 500 hold up nobody's posts", async () => {
  const { server, peer, alice, bobFollows, sent } = await besidePeer("gotosocial");
  await bobFollows();
  const carol = await server.user("carol");
  answer(peer, ({ text }) => new Response(null, { status: text.includes('"Follow"') ? 500 : 202 }));
  for (const name of ["one", "two", "three"])
    await server.relationships.follow(carol.id, await carol.idOf(await peer.actor(name)));
  await sent(0);
  await server.posts.create(alice.id, { text: "Hello" });
  expect(await sent(0)).toContain("Create");
});

test("a Block that comes again under its id counts only if its number shows that it is new", async () => {
  const { server, alice, bob, standing } = await besidePeer("kith");
  const block = { id: `${bob.uri}/blocks/1`, type: "Block", actor: bob.uri, object: alice.uri };
  await bob.send(server, { ...block, [SEQUENCE]: 1 });
  await bob.send(server, { type: "Undo", object: block, [SEQUENCE]: 2 });
  await bob.send(server, block);
  expect((await standing()).blockedBy).toBe(false);
  await bob.send(server, { ...block, [SEQUENCE]: 3 });
  expect((await standing()).blockedBy).toBe(true);
});

test("reconciliation sends the Accept to a follower who has never been sent one", async () => {
  const { server, bobFollows, list, reconcile, sent } = await besidePeer("gotosocial");
  await bobFollows();
  await server.db.transaction((tx) => tx.query.deleteFrom("marks").execute());
  list("following");
  await reconcile();
  expect(await sent()).toContain("Accept");
});
