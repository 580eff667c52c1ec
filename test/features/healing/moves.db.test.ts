import { expect, test } from "vitest";
import { DAY } from "../../../src/base/clock.js";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";

const password = "correct horse battery";
const standing = async (user: TestUser, other: { handle: string }) =>
  user.features.relationships.get(user.id, await user.idOf(other));

test("a move carries everything over, and the old follow lasts until the new one is accepted", async () => {
  const [a, b, c] = [await startServer(), await startServer(), await startServer()];
  const [alice, blocker, muter] = await Promise.all(
    ["alice", "blocker", "muter"].map((name) => a.user(name)),
  );
  const [old, neighbour] = [await b.user("bob", { password }), await b.user("neighbour")];
  const fresh = await c.user("bob", { locked: true });
  for (const fan of [alice, neighbour]) await follow(fan, old);
  const oldId = await alice.idOf(old);
  await a.relationships.update(alice.id, oldId, { notify: true, languages: ["de"], note: "Bakes" });
  const list = await a.timelines.lists.create(alice.id, { title: "Bakers" });
  await a.timelines.lists.add(alice.id, list.id, [oldId]);
  await a.relationships.block(blocker.id, oldId);
  await a.relationships.mute(muter.id, oldId, { duration: DAY / 1000, notifications: false });

  const move = (given = password) =>
    old.request("POST", "/api/kith/v1/move", { acct: fresh.handle, password: given });
  expect((await move()).body).toMatchObject({ code: "alias_missing" });
  const aliases = await fresh.request("POST", "/api/kith/v1/aliases", { acct: old.handle });
  expect(aliases.body).toEqual([{ uri: old.uri, acct: old.handle }]);
  expect((await move("not the password")).status).toBe(403);
  expect((await move()).body).toMatchObject({ moved_to: { acct: fresh.handle } });
  await settle(a, b, c);

  expect(await alice.masto.v1.accounts.$select(oldId).fetch()).toMatchObject({
    moved: { acct: fresh.handle },
  });
  expect(await standing(alice, old)).toMatchObject({ following: true });
  expect(await standing(alice, fresh)).toMatchObject({
    requested: true,
    notifying: true,
    languages: ["de"],
    note: "Bakes",
  });
  expect(await standing(blocker, fresh)).toMatchObject({ blocking: true });
  const muted = await standing(muter, fresh);
  expect(muted).toMatchObject({ muting: true, mutingNotifications: false });
  expect(muted.mutingExpiresAt / 1000).toBeCloseTo(
    (await standing(muter, old)).mutingExpiresAt / 1000,
    0,
  );

  await c.relationships.accept(fresh.id, await fresh.idOf(alice));
  await c.relationships.reject(fresh.id, await fresh.idOf(neighbour));
  await settle(a, b, c);
  expect(await standing(alice, old)).toMatchObject({ following: false });
  expect(await a.timelines.lists.allMembers(alice.id, list.id)).toMatchObject([{ uri: fresh.uri }]);
  expect((await old.request("GET", "/api/kith/v1/move")).body.remaining_followers_count).toBe(1);
  expect(await old.masto.v1.accounts.$select(old.id).followers.list()).toMatchObject([
    { id: neighbour.id },
  ]);

  await a.relationships.unblock(blocker.id, await blocker.idOf(fresh));
  expect((await old.request("POST", "/api/kith/v1/move/resend")).status).toBe(200);
  await settle(a, b, c);
  expect(await standing(neighbour, fresh)).toMatchObject({ requested: true });
  expect(await standing(blocker, fresh)).toMatchObject({ blocking: false });

  const post = () => old.request("POST", "/api/v1/statuses", { status: "Hello" });
  expect((await post()).status).toBe(403);
  await old.request("DELETE", "/api/kith/v1/move");
  expect((await post()).status).toBe(200);
});

test("a Move counts only from the account itself, to one that claims it", async () => {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, old, eve] = [
    await server.user("alice"),
    await peer.actor("old"),
    await peer.actor("eve"),
  ];
  const fresh = await peer.actor("fresh", { alsoKnownAs: [old.uri] });
  await server.relationships.follow(alice.id, await alice.idOf(old));
  await settle(server);
  await old.send(server, { type: "Accept", object: peer.received[0] });

  await eve.send(server, { type: "Move", object: old.uri, target: fresh.uri });
  await old.send(server, { type: "Move", object: old.uri, target: eve.uri });
  await settle(server);
  expect(peer.received).toHaveLength(1);
  const own = { type: "Move", object: alice.uri, target: fresh.uri };
  expect((await alice.request("POST", `${alice.uri}/outbox`, own)).status).toBe(403);

  await old.send(server, { type: "Move", object: old.uri, target: fresh.uri });
  await settle(server);
  expect(peer.received.slice(1)).toMatchObject([{ type: "Follow", object: fresh.uri }]);
  await fresh.send(server, { type: "Accept", object: peer.received[1] });
  await settle(server);
  expect(peer.received.slice(2)).toMatchObject([{ type: "Undo", object: { object: old.uri } }]);
});

test("a second move before the first is answered leaves only the last follow", async () => {
  const server = await startServer();
  const [alice, first, third] = await Promise.all(
    ["alice", "first", "third"].map((name) => server.user(name)),
  );
  const second = await server.user("second", { locked: true });
  await follow(alice, first);
  for (const [from, to] of [
    [first, second],
    [second, third],
  ]) {
    await server.healing.addAlias(to.id, from.handle);
    await server.healing.move(from.id, to.handle);
    await settle(server);
  }
  expect((await server.relationships.following(alice.id)).items).toMatchObject([{ id: third.id }]);
  expect((await server.healing.outgoing(alice.id)).items).toEqual([]);
});
