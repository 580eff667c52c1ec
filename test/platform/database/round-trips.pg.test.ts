import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { deliver, say } from "../../features/posts/support.js";
import { createTestStorage } from "../../support/database.js";
import { startPeer } from "../../support/peer.js";
import { startCountingProxy } from "../../support/postgres-proxy.js";
import { follow, settle, startServer } from "../../support/server.js";

/** A node with rate limits on, whose every round trip is counted, and one beside it that is not. */
async function setUp() {
  const storage = await createTestStorage();
  onTestFinished(storage.remove);
  const proxy = await startCountingProxy(storage.databaseUrl);
  onTestFinished(proxy.close);
  const server = await startServer({
    config: { ...storage, databaseUrl: proxy.url, rateLimit: true },
  });
  const [alice, bob] = [await server.user("alice"), await server.user("bob")];
  const remote = await (await startPeer()).actor("remote");
  await follow(alice, bob);

  async function expectAtMost(most: number, work, before?) {
    // Other nodes are told after the answer, and that counts too.
    const whole = (n) => work(n).then(() => sleep(15));
    const { roundTrips, flights } = await proxy.typical(whole, { times: 5, warmUp: 2, before });
    const shown = flights.map((flight) => flight.map((sql) => sql?.slice(0, 60)));
    expect(roundTrips, JSON.stringify(shown, null, 1)).toBeLessThanOrEqual(most);
    expect(roundTrips).toBeGreaterThan(0);
  }
  return { server, alice, bob, remote, expectAtMost };
}

test("home takes one round trip, and three when it has new posts by new authors", async () => {
  const { server, alice, bob, expectAtMost } = await setUp();
  const home = async () =>
    expect((await alice.request("GET", "/api/v1/timelines/home")).body).not.toEqual([]);
  await say(bob, "Hello");
  await expectAtMost(1, home);
  await expectAtMost(3, home, async (n) => {
    const { id } = await say(await server.user(`quoted${n}`), "Quoted");
    const quote = await say(await server.user(`quoting${n}`), "@bob", { quoted_status_id: id });
    await server.posts.boost(bob.id, quote.id);
    await settle(server);
    await server.events.stop();
  });
  await expectAtMost(1, () => alice.request("GET", `/api/v1/accounts/relationships?id=${bob.id}`));
});

test("a post from an app takes at most 10, with followers here and elsewhere", async () => {
  const { server, bob, remote, expectAtMost } = await setUp();
  await remote.send(server, { type: "Follow", object: bob.uri });
  await settle(server);
  const { app } = await server.auth.apps.register({
    name: "App",
    redirectUris: ["urn:ietf:wg:oauth:2.0:oob"],
    scopes: "write",
  });
  const token = await server.auth.tokens.create({ accountId: bob.id, appId: app.id });
  await expectAtMost(10, async (n) => {
    const headers = { authorization: `Bearer ${token}`, "idempotency-key": `key ${n}` };
    const { status } = await server.request(
      "POST",
      "/api/v1/statuses",
      { status: "#rye" },
      headers,
    );
    expect(status).toBe(200);
  });
});

test("a post from another server takes at most 8", async () => {
  const { server, alice, remote, expectAtMost } = await setUp();
  await server.relationships.follow(alice.id, await alice.idOf(remote));
  await settle(server);
  await remote.send(server, {
    type: "Accept",
    object: { type: "Follow", actor: alice.uri, object: remote.id },
  });
  await expectAtMost(8, () => deliver(remote, server));
  expect((await alice.request("GET", "/api/v1/timelines/home")).body).toHaveLength(7);
});
