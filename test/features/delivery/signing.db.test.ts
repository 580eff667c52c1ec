import { preloadedContexts } from "@fedify/fedify/runtime";
import { verifyJsonLd } from "@fedify/fedify/sig";
import { expect, test, vi } from "vitest";
import type { Config } from "../../../src/platform/settings/config.js";
import { PUBLIC, startPeer } from "../../support/peer.js";
import { follow, settle, startServer } from "../../support/server.js";

const AS = "https://www.w3.org/ns/activitystreams";

async function withFollowers(config: Partial<Config> = {}) {
  const [server, peer] = [await startServer({ config }), await startPeer()];
  const alice = await server.user("alice");
  const bob = await peer.actor("bob");
  await bob.send(server, { type: "Follow", object: alice.uri });
  await settle(server);
  const actor = (await bob.get(alice.uri)).body;
  // Fedify is given our actor and the contexts that it ships, and no network.
  const load = async (url: string) => ({
    contextUrl: null,
    documentUrl: url,
    document: url.startsWith(alice.uri) ? actor : preloadedContexts[url],
  });
  /** What the peer has been sent since the last call. */
  const sent = async () => {
    await settle(server);
    return peer.received.splice(0).filter(({ type }) => type !== "Accept");
  };
  return { server, peer, alice, sent, loaders: { documentLoader: load, contextLoader: load } };
}

test("what anyone may read carries a signature that Fedify verifies", async () => {
  const { server, alice, sent, loaders } = await withFollowers();
  const { statuses } = alice.masto.v1;
  const post = await statuses.create({ status: 'Tab\t"é" #tag @alice', language: "pt-BR" });
  const poll = { options: ["a", "b", "c", "d"], expiresIn: 600 };
  await statuses.create({ status: "Which?", visibility: "unlisted", spoilerText: "Poll", poll });
  await statuses.$select(post.id).update({ status: "Edited" });
  await server.accounts.update(alice.id, { displayName: "Alice" });
  const activities = await sent();
  await statuses.$select(post.id).remove();
  activities.push(...(await sent()));
  await server.accounts.delete(alice.id);
  activities.push(...(await sent()));

  expect(activities.map(({ type }) => type).join()).toBe(
    "Create,Create,Update,Update,Delete,Delete",
  );
  for (const activity of activities) {
    expect(await verifyJsonLd(activity, loaders)).toBe(true);
    expect(await verifyJsonLd({ ...activity, to: alice.uri }, loaders)).toBe(false);
    // Mastodon would have to fetch any other.
    const named = activity["@context"].filter((entry: unknown) => typeof entry === "string");
    expect(named).toEqual([AS, "https://w3id.org/security/v1"]);
    expect(activity.proof).toBeUndefined();
  }
});

test("a signed reply that another Kith forwards is confirmed at its origin", async () => {
  const [a, b, c] = [await startServer(), await startServer(), await startServer()];
  const [alice, bob, carol] = [await a.user("alice"), await b.user("bob"), await c.user("carol")];
  await follow(carol, alice);
  await follow(bob, alice);
  const { uri: inReplyTo } = await alice.masto.v1.statuses.create({ status: "Hello" });
  await a.accounts.update(alice.id, { hideCollections: true });
  const cc = [alice.uri, `${alice.uri}/followers`];
  const reply = { type: "Note", content: "Hi", inReplyTo, to: PUBLIC, cc };
  const { body } = await bob.request("POST", `${bob.uri}/outbox`, reply);
  await settle(b, a, c);
  expect(await c.federation.store.get([body.object.id])).toMatchObject([{ content: "Hi" }]);
});

test("nothing private is signed, and with authorized fetch only a Delete is", async () => {
  for (const [authorizedFetch, visibility, expected] of [
    [false, "private", [false, false, false]],
    [true, "private", [false, false, false]],
    [true, "public", [false, false, true]],
  ] as const) {
    const { alice, sent } = await withFollowers({ authorizedFetch });
    const { id } = await alice.masto.v1.statuses.create({ status: "Hello", visibility });
    await alice.masto.v1.statuses.$select(id).update({ status: "Edited" });
    const activities = await sent();
    await alice.masto.v1.statuses.$select(id).remove();
    activities.push(...(await sent()));
    expect(activities.map((activity) => "signature" in activity)).toEqual(expected);
    expect(activities.map((activity) => !("proof" in activity))).toEqual(expected);
  }
});

test("what cannot be signed goes out as it is, and no context is fetched", async () => {
  const { peer, alice, sent } = await withFollowers();
  const ring = Array.from({ length: 30 }, (_, at) => ({
    id: `_:n${at}`,
    tag: { id: `_:n${(at + 1) % 30}` },
  }));
  const oddities = [
    { "@context": [AS, `${peer.origin}/context`] },
    { undefinedTerm: 1 },
    { content: "a".repeat(150_000) },
    { tag: Array.from({ length: 600 }, (_, at) => ({ name: `${at}` })) },
    { tag: ring },
  ];
  for (const oddity of oddities) {
    const note = { type: "Note", content: "Odd", to: PUBLIC, cc: `${alice.uri}/followers` };
    await alice.request("POST", `${alice.uri}/outbox`, { ...note, ...oddity });
    const [activity] = await sent();
    expect([activity.signature, activity.proof.type]).toEqual([undefined, "DataIntegrityProof"]);
  }
  expect(peer.requests.map(({ path }) => path)).not.toContain("/context");
});

test("an activity is signed once, however many inboxes it goes to", async () => {
  const { server, peer, alice } = await withFollowers();
  const body = JSON.stringify({ "@context": AS, type: "Delete", actor: alice.uri, to: PUBLIC });
  const attempt = { sender: alice.uri, host: peer.host, type: "Delete", objectUri: null, body };
  const keys = vi.spyOn(server.federation.keys, "of");
  const bodies = await Promise.all(
    ["a", "b"].map((inbox) =>
      server.delivery.policy.body({ ...attempt, inbox, followersOnly: false }),
    ),
  );
  expect(bodies).toEqual([expect.stringContaining("RsaSignature2017"), bodies[0]]);
  expect(keys).toHaveBeenCalledTimes(1);
});
