import { createRestAPIClient } from "masto";
import { expect, test, vi } from "vitest";
import { createVisitor, password } from "../http/pages/support.js";
import { testOn } from "../support/database.js";
import { startPeer } from "../support/peer.js";
import { queryPostgres } from "../support/postgres.js";
import { install, PATIENCE } from "../support/process.js";
import { startServer } from "../support/server.js";
import { openStreams } from "../support/streams.js";
import { paragraphs, taken } from "./faults/traffic.js";

test("a stream, a block and a revoked token cross from one process to another", async () => {
  const site = await install();
  const [alice, bob] = await Promise.all([site.user("alice"), site.user("bob")]);
  const [, second] = await Promise.all([site.serve(), site.serveBeside()]);
  const bobThere = createRestAPIClient({ url: second.url, accessToken: bob.token }).v1;
  const stream = await openStreams(second.url, bob.token, "public");

  const post = await alice.masto.v1.statuses.create({ status: "Hello" });
  await stream.until(({ payload }) => payload?.includes("Hello"));
  const { id } = await bobThere.accounts.verifyCredentials();
  const standing = async () =>
    (await bobThere.accounts.relationships.fetch({ id: [post.account.id] }))[0];
  await bobThere.statuses.$select(post.id).fetch();
  expect(await standing()).toMatchObject({ blockedBy: false });
  await alice.masto.v1.accounts.$select(id).block();
  expect(await standing()).toMatchObject({ blockedBy: true });
  await expect(bobThere.statuses.$select(post.id).fetch()).rejects.toMatchObject({
    statusCode: 404,
  });

  expect(await site.kith("account", "password", "bob", "--password", password)).toMatchObject({
    code: 0,
  });
  await expect(bobThere.accounts.verifyCredentials()).rejects.toMatchObject({ statusCode: 401 });
  await stream.closed;
});

test("sessions and sign-in throttles are shared", async () => {
  const one = await startServer({ config: { rateLimit: true } });
  const two = await startServer({ config: one.config });
  await one.user("alice", { password });
  const nodes = [one, two];
  let turn = 0;
  const balancer = { request: (...args) => nodes[turn++ % 2].request(...args) };
  const browser = createVisitor(balancer);
  await browser.signIn("alice");
  expect([(await browser.get("/home")).status, (await browser.get("/home")).status]).toEqual([
    200, 200,
  ]);

  const guess = (node) =>
    createVisitor(node).post("/sign-in", { username: "alice", password: "a wrong guess" });
  await vi.waitUntil(async () => (await guess(one)).status === 429, { ...PATIENCE, interval: 0 });
  expect((await guess(two)).status).toBe(429);
});

testOn("postgres")(
  "two workers keep each inbox's order, and nodes outlive their LISTEN connections",
  async () => {
    const site = await install();
    const alice = await site.user("alice");
    const [, second] = await Promise.all([
      site.serve("--role", "web"),
      site.serveBeside(),
      site.serve("--role", "worker"),
      site.serve("--role", "worker"),
    ]);
    const peers = await Promise.all(Array.from({ length: 10 }, () => startPeer()));
    for (const peer of peers)
      await (await peer.actor("fan")).send(site, { type: "Follow", object: alice.uri });
    for (let n = 0; n < 25; n++) await alice.masto.v1.statuses.create({ status: `${n}` });
    await vi.waitFor(() => {
      for (const peer of peers)
        expect(taken(peer, "Create").map(({ object }) => object.content)).toEqual(paragraphs(25));
    }, PATIENCE);
    for (const peer of peers) expect(peer.received).toHaveLength(26);

    const before = await openStreams(second.url, alice.token, "user");
    await queryPostgres(
      site.env.DATABASE_URL,
      "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()",
    );
    // It may have missed something, so its client has to catch up.
    await before.closed;
    const after = await vi.waitFor(() => openStreams(second.url, alice.token, "user"), PATIENCE);
    await vi.waitFor(() => alice.masto.v1.statuses.create({ status: "Back" }), PATIENCE);
    await after.until(({ payload }) => payload?.includes("Back"));
  },
  120_000,
);
