import { expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { besidePeer } from "./scene.js";

test("an unfollow undoes every id that the request was sent under, the accepted one first", async () => {
  const { server, alice, bob, bobId, wait } = await besidePeer("gotosocial", { locked: true });
  await server.relationships.follow(alice.id, bobId);
  const [first] = await wait();
  await server.healing.resend(alice.id, bobId);
  const [second] = await wait();
  await bob.send(server, { type: "Accept", object: first });
  await server.relationships.unfollow(alice.id, bobId);
  expect((await wait()).map(({ object }) => object.id)).toEqual([first.id, second.id]);
});

test("a repeat that the server fails shows as awaiting approval, and ends with the Accept", async () => {
  const { server, peer, alice, bob, bobId, wait } = await besidePeer("gotosocial", {
    locked: true,
  });
  await server.relationships.follow(alice.id, bobId);
  const [first] = await wait();
  peer.routes["/inbox"] = 500;
  await server.healing.resend(alice.id, bobId);
  await wait();
  expect((await server.healing.outgoing(alice.id)).items).toMatchObject([
    { state: "awaiting_approval", lastError: null },
  ]);
  await bob.send(server, { type: "Accept", object: first });
  delete peer.routes["/inbox"];
  expect(await wait(DAY)).toEqual([]);
});

test("blocking twice sends one id, which the Undo names", async () => {
  const { server, alice, bobId, wait } = await besidePeer("gotosocial");
  const sent = [];
  for (const verb of ["block", "block", "unblock"]) {
    await server.relationships[verb](alice.id, bobId);
    sent.push(...(await wait()));
  }
  const [{ id }] = sent;
  expect(sent).toMatchObject([
    { type: "Block", id },
    { type: "Block", id },
    { type: "Undo", object: { id } },
  ]);
});

test("an Accept of a request that was withdrawn is undone", async () => {
  const { server, alice, bob, bobId, wait, standing } = await besidePeer("snac");
  await server.relationships.follow(alice.id, bobId);
  await server.relationships.unfollow(alice.id, bobId);
  const [follow] = await wait();
  await bob.send(server, { type: "Accept", object: follow });
  expect(await wait()).toMatchObject([{ type: "Undo", object: { id: follow.id } }]);
  expect((await standing()).following).toBe(false);
});

test.each([
  ["snac", [["Follow", "Undo Follow", "Undo Follow"], ["Follow"]]],
  ["mastodon", [["Follow"], []]],
])("a request that %s leaves unanswered again is followed by %j", async (software, expected) => {
  const { server, alice, bobId, wait, sent } = await besidePeer(software);
  await server.relationships.follow(alice.id, bobId);
  await wait();
  await server.healing.resend(alice.id, bobId);
  expect([await sent(), await sent()]).toEqual(expected);
});
