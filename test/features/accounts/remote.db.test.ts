import { expect, test } from "vitest";
import { HOUR, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

async function setUp() {
  const clock = createManualClock();
  const server = await startServer({ clock, config: { rateLimit: true } });
  const peer = await startPeer({ clock });
  const [alice, remy] = [await server.user("alice"), await peer.actor("remy")];
  return { clock, server, peer, alice, remy };
}

test("a remote profile shows its server's totals, which a member's visit fetches once an hour", async () => {
  const { clock, server, peer, alice, remy } = await setUp();
  for (const [name, totalItems] of Object.entries({
    followers: 5000,
    following: 70,
    outbox: 900,
  })) {
    remy.document[name] = `${remy.uri}/${name}`;
    peer.routes[`/users/remy/${name}`] = {
      id: remy.document[name],
      type: "OrderedCollection",
      totalItems,
    };
  }
  const id = await alice.idOf(remy);
  const totals = async (reader: Pick<typeof alice, "request">) => {
    await reader.request("GET", `/api/v1/accounts/${id}`);
    await settle(server);
    const { body } = await reader.request("GET", `/api/v1/accounts/${id}`);
    return [body.followers_count, body.following_count, body.statuses_count];
  };
  expect(await totals(server)).toEqual([0, 0, 0]);
  expect(await totals(alice)).toEqual([5000, 70, 900]);

  await remy.send(server, { type: "Follow", object: alice.uri });
  expect(await totals(alice)).toEqual([5000, 71, 900]);
  expect(peer.requests.filter(({ path }) => path.endsWith("/outbox"))).toHaveLength(1);
  expect(await server.relationships.counts(id)).toEqual({ followers: 0, following: 1 });

  // What is hidden is forgotten, and what fails for now is kept.
  peer.routes["/users/remy/following"] = 403;
  peer.routes["/users/remy/outbox"] = 503;
  clock.advance(HOUR);
  expect(await totals(alice)).toEqual([5000, 1, 900]);
});

test("a follow that was under way as the totals were fetched is not counted twice for long", async () => {
  const { clock, server, peer, alice, remy } = await setUp();
  const collection = { id: remy.document.followers, type: "OrderedCollection", totalItems: 1 };
  peer.routes["/users/remy/followers"] = collection;
  const id = await alice.idOf(remy);
  await server.relationships.follow(alice.id, id);
  await alice.request("GET", `/api/v1/accounts/${id}`);
  await settle(server);
  await remy.send(server, { type: "Accept", object: peer.received[0] });
  clock.advance(MINUTE);
  await settle(server);
  expect(await server.accounts.get(id)).toMatchObject({
    followersCount: 1,
    totals: { followers: 1 },
  });
});

test("totals are not asked of a third server", async () => {
  const { server, alice, remy } = await setUp();
  const other = await startPeer();
  remy.document.followers = `${other.origin}/followers`;
  await alice.request("GET", `/api/v1/accounts/${await alice.idOf(remy)}`);
  await settle(server);
  expect(other.requests).toEqual([]);
});

test.each(["before", "after"])(
  "a community that is met %s a person of its name keeps that name",
  async (when) => {
    const { server, peer, alice, remy } = await setUp();
    const club = await peer.actor("club", { type: "Group", preferredUsername: "remy" });
    const answer = (...actors: { uri: string }[]) => {
      const links = actors.map(({ uri }) => ({
        rel: "self",
        type: "application/activity+json",
        href: uri,
      }));
      peer.routes[`/.well-known/webfinger?resource=acct:${remy.handle}`] = Response.json({ links });
    };
    answer(club);
    if (when === "before") await server.accounts.resolve(club.uri);
    answer(remy, club);
    await server.accounts.resolve(remy.uri);
    const community = await server.accounts.resolve(club.uri);
    expect(community.handle).toBe(remy.handle);
    expect((await server.accounts.find(remy.handle)).uri).toBe(remy.uri);

    await server.relationships.mute(alice.id, community.id);
    expect((await alice.request("GET", "/api/kith/v1/exports/mutes.csv")).text).toContain(club.uri);
  },
);
