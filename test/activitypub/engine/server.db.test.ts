// The server protocol on the whole server, with real signatures and proofs.
import { expect, test } from "vitest";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";

async function startPair(config = {}) {
  const [server, peer] = [await startServer({ config }), await startPeer()];
  const alice = await server.user("alice");
  return { server, peer, alice, bob: await peer.actor("bob"), eve: await peer.actor("eve") };
}

test("the inbox refuses what is unsigned, forged, malformed or too big, and stores none of it", async () => {
  const { server, peer, alice, bob, eve } = await startPair();
  const object = bob.note({ to: [alice.uri] });
  const create = { id: peer.newId(), type: "Create", actor: bob.uri, object };
  const deep = JSON.parse(`${"[".repeat(70)}${"]".repeat(70)}`);
  const refusals = [
    [await server.request("POST", "/inbox", create), 401, "signature"],
    [await bob.send(alice, { ...create, id: `${alice.uri}/1` }), 401, "not on its actor's server"],
    [await server.request("POST", "/inbox", new Blob(["{"])), 400, "JSON"],
    [await bob.send(alice, object), 400, "Note is not one"],
    [await bob.send(alice, { ...create, type: undefined }), 400, "type"],
    [await bob.send(alice, { ...create, actor: undefined }), 400, "actor"],
    [await bob.send(alice, { ...create, deep }), 400, "64"],
    [await server.request("POST", "/inbox", { ...create, big: "a".repeat(2 ** 20) }), 413, "1 MB"],
  ] as const;
  for (const [{ status, body }, expected, cause] of refusals) {
    expect([status, body.error]).toEqual([expected, expect.stringContaining(cause)]);
  }
  // These pass for forwards, which are dropped in silence.
  for (const actor of [bob.uri, alice.uri])
    expect((await eve.send(alice, { ...create, actor })).status).toBe(202);
  expect(await server.federation.store.get([create.id, object.id])).toEqual([]);
  await settle(server);
  expect(await server.federation.store.get([create.id, object.id])).toEqual([]);

  const headers = { "content-type": "application/activity+json" };
  expect((await bob.send(alice, create, headers)).status).toBe(202);
  expect(await server.federation.store.get([create.id, object.id])).toHaveLength(2);
});

test("a GET is filtered by who signed it", async () => {
  const { server, alice, bob, eve } = await startPair();
  await bob.send(alice, { type: "Follow", object: alice.uri });
  const { uri } = await alice.masto.v1.statuses.create({ status: "Psst", visibility: "private" });
  const open = await alice.masto.v1.statuses.create({ status: "Hello" });
  const outbox = `${alice.uri}/outbox?page=true`;

  const answers = [await bob.get(uri), await eve.get(uri), await server.request("GET", uri)];
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 404]);
  expect((await bob.get(outbox)).text).toContain("Psst");
  expect((await eve.get(outbox)).body.orderedItems).toMatchObject([{ object: { id: open.uri } }]);

  await server.relationships.block(alice.id, await alice.idOf(eve));
  expect((await eve.get(open.uri)).status).toBe(404);
  expect((await eve.get(outbox)).body.orderedItems).toEqual([]);
});

test("with authorized fetch, only the instance actor is served unsigned", async () => {
  const { server, alice, bob } = await startPair({ authorizedFetch: true });
  const { uri } = await alice.masto.v1.statuses.create({ status: "Hello" });
  for (const url of [alice.uri, uri, `${alice.uri}/outbox`, `${alice.uri}/followers`]) {
    const answers = [server.request("GET", url), bob.get(url), alice.request("GET", url)];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([401, 200, 200]);
  }
  expect((await server.request("GET", "/actor")).status).toBe(200);

  const strict = await startServer({ config: { authorizedFetch: true } });
  await follow(await strict.user("carol"), alice);
  expect((await server.relationships.counts(alice.id)).followers).toBe(1);
});

test("a private reply is forwarded to followers, who believe its proof", async () => {
  const { server: a, peer, alice, bob } = await startPair();
  const [c, d] = [await startServer(), await startServer()];
  const [carol, dave] = [await c.user("carol"), await d.user("dave")];
  await bob.send(alice, { type: "Follow", object: alice.uri });
  await follow(dave, alice);
  const { uri: inReplyTo } = await alice.masto.v1.statuses.create({ status: "Hello" });

  const reply = {
    type: "Note",
    content: "Hi",
    inReplyTo,
    to: [alice.uri, `${alice.uri}/followers`],
  };
  await carol.request("POST", `${carol.uri}/outbox`, reply);
  // Its own server cannot read the collection, so only forwarding can reach the followers.
  await a.accounts.update(alice.id, { hideCollections: true });
  await settle(a, c, d);

  const forwarded = peer.received.find(({ actor }) => actor === carol.uri);
  expect(forwarded.proof).toMatchObject({ cryptosuite: "eddsa-jcs-2022" });
  expect(await d.federation.store.get([forwarded.object.id])).toMatchObject([{ content: "Hi" }]);
  expect((await bob.send(c, forwarded)).status).toBe(202);

  const object = { ...forwarded.object, id: `${forwarded.object.id}0` };
  expect((await bob.send(d, { ...forwarded, id: `${forwarded.id}0`, object })).status).toBe(202);
  expect(await d.federation.store.get([object.id])).toEqual([]);
});

test("an activity is proven once, however many inboxes it goes to", async () => {
  const { server, peer, alice, bob, eve } = await startPair();
  await alice.request("POST", `${alice.uri}/outbox`, { type: "Note", bto: [bob.uri, eve.uri] });
  await settle(server);
  const bodies = peer.requests.filter(({ method }) => method === "POST").map(({ text }) => text);
  expect(bodies).toEqual([expect.stringContaining("DataIntegrityProof"), bodies[0]]);
});

test("a post that a followed group relays shows at home, and a comment does not", async () => {
  const { server, peer, alice, bob } = await startPair();
  const group = await peer.actor("group", { type: "Group" });
  await server.relationships.follow(alice.id, await alice.idOf(group));
  await settle(server);
  await group.send(alice, { type: "Accept", object: peer.received[0] });

  const topic = bob.note({ type: "Page", name: "Topic", audience: group.uri });
  for (const object of [topic, bob.note({ inReplyTo: topic.id })]) {
    const create = { id: peer.newId(), type: "Create", actor: bob.uri, object };
    await group.send(server, { type: "Announce", object: create, to: PUBLIC });
    await settle(server);
    expect(await server.federation.store.get([object.id])).toHaveLength(1);
  }
  expect(await alice.masto.v1.timelines.home.list()).toMatchObject([{ reblog: { uri: topic.id } }]);
});
