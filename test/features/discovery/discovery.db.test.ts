import { expect, test } from "vitest";
import { startPeer } from "../../support/peer.js";
import { follow, settle, startServer, type TestUser } from "../../support/server.js";

async function scene(...names: string[]) {
  const server = await startServer();
  const users: Record<string, TestUser> = {};
  for (const name of names) {
    users[name] = await server.user(name);
    await server.accounts.update(users[name].id, { discoverable: name !== "shy" });
  }
  const list = async (path: string, reader: Pick<TestUser, "request"> = users.me) =>
    (await reader.request("GET", `/api/v1/${path}`)).body.map(({ username }) => username);
  return { server, users, list };
}

test("the directory lists those who ask to be found, less those whom the viewer avoids", async () => {
  const { server, users, list } = await scene("me", "ann", "ben", "shy", "limited", "moved");
  const { me, ann, ben, limited, moved } = users;
  await server.accounts.resolve(
    (await (await startPeer()).actor("far", { discoverable: true })).handle,
  );
  await server.moderation.accounts.limit(null, limited.id, {});
  await server.db.transaction((tx) => server.accounts.change(tx, moved, { moved_to_id: ann.id }));
  await ann.request("POST", "/api/v1/statuses", { status: "Hello" });
  expect(await list("directory?local=true", server)).toEqual(["ann", "ben", "me"]);
  expect(await list("directory?order=new&local=1&limit=1&offset=1")).toEqual(["ann"]);
  await me.request("POST", `/api/v1/accounts/${ann.id}/mute`);
  await ben.request("POST", `/api/v1/accounts/${me.id}/block`);
  expect((await list("directory")).sort()).toEqual(["far", "me"]);
  expect((await me.request("GET", "/api/v1/directory?order=x")).body.error).toContain("order");
});

test("suggestions are those whom one's follows follow, and then whom members do", async () => {
  const { server, users, list } = await scene(
    "me",
    "pal",
    "secretive",
    "stranger",
    "ann",
    "ben",
    "shy",
    "locked",
    "blocker",
    "secret",
  );
  const { me, pal, secretive, stranger, ann, ben, shy, locked, blocker, secret } = users;
  await server.accounts.update(secretive.id, { hideCollections: true });
  for (const other of [me, ann, shy, locked, blocker, secretive]) await follow(pal, other);
  await server.accounts.update(locked.id, { locked: true });
  for (const other of [pal, secretive, locked]) await follow(me, other);
  await follow(secretive, secret);
  await follow(stranger, ben);
  await blocker.request("POST", `/api/v1/accounts/${me.id}/block`);
  expect((await me.request("GET", "/api/v2/suggestions")).body).toMatchObject([
    {
      account: { id: ann.id },
      source: "past_interactions",
      sources: ["friends_of_friends", "most_followed"],
    },
    { account: { id: ben.id }, source: "global", sources: ["most_followed"] },
  ]);

  for (const id of [ann.id, ann.id, "1"])
    expect((await me.request("DELETE", `/api/v1/suggestions/${id}`)).status).toBe(200);
  expect(await list("suggestions")).toEqual(["ben"]);
  await server.accounts.delete(me.id);
  expect(await server.db.query.selectFrom("dismissed_suggestions").selectAll().execute()).toEqual(
    [],
  );
});

test("a remote account's follow counts only if the followed member shows it anyway", async () => {
  const { server, users, list } = await scene("me", "ann");
  const { me, ann } = users;
  const peer = await startPeer();
  const far = await peer.actor("far");
  await server.relationships.follow(me.id, await me.idOf(far));
  await settle(server);
  await far.send(server, { type: "Accept", object: peer.received[0] });
  await far.send(server, { type: "Follow", object: ann.uri });
  expect(await list("suggestions")).toEqual(["ann"]);
  await server.accounts.update(ann.id, { hideCollections: true });
  expect(await list("suggestions")).toEqual([]);
});

test("a suggestion does not tell who is on a hidden list of followers", async () => {
  const { server, users, list } = await scene("me", "pal", "hidden");
  await follow(users.me, users.pal);
  await follow(users.pal, users.hidden);
  expect(await list("suggestions")).toEqual(["hidden"]);
  await server.accounts.update(users.hidden.id, { hideCollections: true });
  expect(await list("suggestions")).toEqual([]);
});
