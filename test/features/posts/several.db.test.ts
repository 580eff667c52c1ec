import { expect, test } from "vitest";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { say } from "./support.js";

async function start() {
  const [server, peer] = [await startServer(), await startPeer()];
  const [alice, ann] = [await server.user("alice"), await peer.actor("ann")];
  await ann.send(server, { type: "Follow", object: alice.uri });
  const texts = async () =>
    (await alice.masto.v1.timelines.public.list()).map(({ content }) => content).sort();
  const post = (activity: object) => alice.request("POST", `${alice.uri}/outbox`, activity);
  return { server, peer, alice, ann, texts, post };
}

test("an inbox applies every object of an activity, or none", async () => {
  const { server, alice, ann, texts } = await start();
  const notes = ["a", "b"].map((content) => ann.note({ content }));
  await ann.send(server, { type: "Create", object: notes });
  expect(await texts()).toEqual(["a", "b"]);
  await ann.send(server, {
    type: "Update",
    object: notes.map((note) => ({ ...note, content: `${note.content}2` })),
  });
  expect(await texts()).toEqual(["a2", "b2"]);

  const own = [await say(alice, "c"), await say(alice, "d")];
  const likes = async () =>
    (
      await server.posts.getMany(
        null,
        own.map(({ id }) => id),
      )
    ).map((each) => each.favouritesCount);
  const like = (await ann.send(server, { type: "Like", object: own.map(({ uri }) => uri) }))
    .activity;
  expect(await likes()).toEqual([1, 1]);
  await ann.send(server, { type: "Undo", object: like.id });
  expect(await likes()).toEqual([0, 0]);
  const late = { ...like, id: `${like.id}-late` };
  await ann.send(server, { type: "Undo", object: late.id });
  await ann.send(server, late);
  expect(await likes()).toEqual([0, 0]);

  const ids = notes.map(({ id }) => id);
  expect((await ann.send(server, { type: "Delete", object: [ids[0], own[0].uri] })).status).toBe(
    403,
  );
  expect(
    (await ann.send(server, { type: "Delete", object: Array(101).fill(ids[0]) })).body.error,
  ).toContain("limit of 100");
  expect(await texts()).toHaveLength(4);
  await ann.send(server, { type: "Delete", object: ids });
  expect(await texts()).toEqual(["<p>c</p>", "<p>d</p>"]);
});

test("a Follow of two is answered by each, and an Undo of it ends both", async () => {
  const { server, peer } = await start();
  const [bo, users] = [await peer.actor("bo"), [await server.user("x"), await server.user("y")]];
  const counts = () =>
    Promise.all(users.map(async ({ id }) => (await server.accounts.get(id)).followersCount));
  const { activity } = await bo.send(server, {
    type: "Follow",
    object: users.map(({ uri }) => uri),
  });
  await settle(server);
  expect([
    await counts(),
    peer.received.filter(({ object }) => object.id === activity.id).length,
  ]).toEqual([[1, 1], 2]);
  await bo.send(server, { type: "Undo", object: activity });
  expect(await counts()).toEqual([0, 0]);
});

test("an outbox sends each object by itself, and one Undo takes all back", async () => {
  const { server, peer, alice, ann, texts, post } = await start();
  const notes = ["a", "b"].map((content) => ({ type: "Note", content }));
  const created = (await post({ type: "Create", object: notes, to: [PUBLIC, ann.uri] })).body;
  expect([created.object.map(({ content }) => content), await texts()]).toEqual(
    Array(2).fill(["a", "b"]),
  );
  const ids = created.object.map(({ id }) => id);

  const like = (await post({ type: "Like", object: ids })).body;
  expect(await alice.masto.v1.favourites.list()).toHaveLength(2);
  await post({ type: "Undo", object: like.id });
  expect(await alice.masto.v1.favourites.list()).toEqual([]);

  const albums = (
    await post({ type: "Create", object: [{ type: "Collection" }, { type: "Collection" }] })
  ).body.object;
  await post({ type: "Add", object: ids, target: albums.map(({ id }) => id) });
  for (const { id } of albums) expect((await alice.request("GET", id)).body.totalItems).toBe(2);

  await settle(server);
  expect((await post({ type: "Delete", object: [ids[0], ann.uri] })).status).toBe(403);
  expect(await texts()).toHaveLength(2);
  await post({ type: "Delete", object: ids });
  await settle(server);
  expect(await texts()).toEqual([]);
  expect(
    peer.received.filter(({ type }) => type === "Delete").map(({ object }) => object.id),
  ).toEqual(ids);
});

test("each part needs its own scope", async () => {
  const { server, alice } = await start();
  const { uri } = await say(alice, "a");
  const token = await server.auth.tokens.create({ accountId: alice.id, scopes: "write:statuses" });
  const update = {
    type: "Update",
    object: [
      { id: uri, content: "b" },
      { id: alice.uri, name: "B" },
    ],
  };
  const answer = await server.request("POST", `${alice.uri}/outbox`, update, {
    authorization: `Bearer ${token}`,
  });
  expect(answer.body.code).toBe("insufficient_scope");
});
