import { expect, test } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { startPeer } from "../../support/peer.js";
import { follow, startServer } from "../../support/server.js";
import { besidePeer } from "../healing/scene.js";

const AS_SERVER = { accept: "application/activity+json" };
const PROFILE = "/api/v1/accounts/update_credentials";

test("a hidden list cannot be read, nor pieced together from other people's", async () => {
  const server = await startServer();
  const [alice, bob, carol] = [
    await server.user("alice"),
    await server.user("bob"),
    await server.user("carol"),
  ];
  for (const [one, other] of [
    [alice, bob],
    [bob, alice],
  ]) {
    await follow(one, other);
    await server.relationships.endorse(one.id, other.id);
  }
  async function seen(
    { request }: Pick<typeof server, "request">,
    owner: typeof alice,
    entry: typeof alice,
  ) {
    const answers = [];
    for (const name of ["followers", "following", "endorsements"]) {
      answers.push(await request("GET", `/api/v1/accounts/${owner.id}/${name}`));
      if (name !== "endorsements")
        answers.push(await request("GET", `${owner.uri}/${name}?page=true`, undefined, AS_SERVER));
    }
    return answers.filter(({ text }) => text.includes(`"${entry.uri}"`)).length;
  }
  expect([await seen(server, alice, bob), await seen(carol, bob, alice)]).toEqual([5, 5]);
  expect((await server.request("GET", "/@bob/followers")).text).toContain(alice.handle);

  await alice.request("PATCH", PROFILE, { hide_collections: true });
  for (const outsider of [server, carol]) {
    expect([await seen(outsider, alice, bob), await seen(outsider, bob, alice)]).toEqual([0, 0]);
  }
  expect((await server.request("GET", "/@bob/followers")).text).not.toContain(alice.handle);
  expect([
    await seen(alice, alice, bob),
    await seen(alice, bob, alice),
    await seen(bob, bob, alice),
  ]).toEqual([5, 5, 5]);
});

test("hidden counts are 0 to all but their owner, and the follower's server can still compare", async () => {
  const { server, alice, bob, bobFollows, sent } = await besidePeer("mastodon");
  await bobFollows();
  const totals = async () => [
    (await server.request("GET", `/api/v1/accounts/${alice.id}`)).body.followers_count,
    (await bob.get(`${alice.uri}/followers`)).body.totalItems,
  ];
  const change = async (params: object) => (await alice.request("PATCH", PROFILE, params)).body;
  expect(await change({ hide_counts: true })).toMatchObject({
    followers_count: 1,
    source: { hide_counts: true, hide_collections: true },
  });
  expect(await sent()).toEqual(["Update"]);
  expect(await totals()).toEqual([0, 0]);
  expect((await bob.get(`${alice.uri}/followers_synchronization`)).body.orderedItems).toEqual([
    bob.uri,
  ]);
  expect((await change({ hide_counts: true, hide_collections: false })).error).toContain(
    "needs hide_collections",
  );
  await change({ hide_collections: false });
  expect(await totals()).toEqual([1, 1]);
});

test("a remote account's hidden lists are learnt of unasked, and kept from all but its own server", async () => {
  const { server, peer, alice, bob, bobId, bobFollows, list, wait } = await besidePeer("mastodon");
  const stranger = await (await startPeer()).actor("stranger");
  await bobFollows();
  const page = `${alice.uri}/followers?page=true`;
  const shown = async () => [
    (await server.request("GET", `/api/v1/accounts/${bobId}/following`)).body.length,
    (await server.request("GET", `/api/v1/accounts/${alice.id}/followers`)).body.length,
    (await server.request("GET", page, undefined, AS_SERVER)).body.orderedItems.length,
  ];
  peer.routes["/users/bob/following"] = {
    id: `${bob.uri}/following`,
    type: "OrderedCollection",
    totalItems: 7,
  };
  await wait(HOUR);
  expect(await shown()).toEqual([0, 0, 0]);
  expect((await (await peer.actor("neighbour")).get(page)).body.orderedItems).toEqual([bob.uri]);
  expect((await stranger.get(page)).body.orderedItems).toEqual([]);

  list("following", alice.uri);
  await bob.send(server, { type: "Update", object: bob.document });
  await wait(HOUR);
  expect(await shown()).toEqual([1, 1, 1]);
});
