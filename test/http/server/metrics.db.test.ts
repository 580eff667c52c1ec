import { expect, test } from "vitest";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";

test("metrics need a token, and count requests, the inbox, queues, deliveries, caches and pools", async () => {
  const [server, peer] = [
    await startServer({ config: { metricsToken: "open sesame" } }),
    await startPeer(),
  ];
  const [alice, bob] = [await server.user("alice"), await peer.actor("bob")];
  expect((await server.request("GET", "/metrics")).status).toBe(401);
  expect((await alice.request("GET", "/metrics")).status).toBe(401);
  const read = async () =>
    (await server.request("GET", "/metrics", undefined, { authorization: "Bearer open sesame" }))
      .text;

  await bob.send(server, { type: "Follow", object: alice.uri });
  await server.request("POST", "/inbox", { type: "Follow" });
  expect(await read()).toContain("\nkith_deliveries_waiting 1\n");
  await settle(server);
  await bob.send(server, { type: "Block", object: alice.uri });
  const text = await read();
  for (const figure of [
    /^kith_http_request_seconds_count\{method="POST",route="\/inbox",status="202"\} 2$/m,
    /^kith_inbox_requests_total\{status="202"\} 2$/m,
    /^kith_inbox_requests_total\{status="401"\} 1$/m,
    /^kith_jobs_waiting \d+$/m,
    /^kith_jobs_oldest_seconds [\d.]+$/m,
    /^kith_deliveries_oldest_seconds [\d.]+$/m,
    /^kith_deliveries_total\{outcome="delivered"\} 1$/m,
    /^kith_actor_cache_total\{result="hit"\} [1-9]/m,
    /^kith_database_write_pool_open [1-9]/m,
    /^kith_database_write_pool_waiting 0$/m,
  ]) {
    expect(text).toMatch(figure);
  }
});
