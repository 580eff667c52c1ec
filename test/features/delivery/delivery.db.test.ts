import { expect, test, vi } from "vitest";
import { DAY, HOUR, MINUTE, SECOND } from "../../../src/base/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer, type TestServer, type TestUser } from "../../support/server.js";
import { scene, textsAt } from "./scene.js";

const outcomeOf = async (server: TestServer, author: TestUser, post: { uri: string }) =>
  (await server.delivery.outcomes.ofObject(author.uri, post.uri))[0];

test("a host that fails gets everything later, in order, the first retry within 5 seconds", async () => {
  const { server, peer, alice, post, wait, posts } = await scene();
  peer.routes["/inbox"] = 503;
  const first = await post("one");
  await post("two");
  await post("three");
  expect(posts()).toBe(1);
  expect(await outcomeOf(server, alice, first)).toMatchObject({
    state: "pending",
    attempts: 1,
    remoteStatus: 503,
  });
  await wait(5 * SECOND);
  expect(posts()).toBe(2);

  delete peer.routes["/inbox"];
  await wait(10 * SECOND);
  expect(textsAt(peer)).toEqual(["one", "two", "three"]);
  expect(await outcomeOf(server, alice, first)).toMatchObject({
    state: "delivered",
    error: null,
    nextAttemptAt: null,
  });
  expect(await server.delivery.outcomes.backlog()).toEqual({ waiting: 0, oldestAt: null });
  expect(await server.db.query.selectFrom("lanes").selectAll().execute()).toEqual([]);
});

test("a dead host costs one probe at a time, however many senders wait for it", async () => {
  const { server, peer, bob, post, wait, posts } = await scene();
  peer.routes["/inbox"] = 502;
  for (let n = 0; n < 5; n++) await post(`@${bob.handle} ${n}`, await server.user(`sender${n}`));
  for (let probes = 1; probes < 5; probes++) {
    expect(posts()).toBe(probes);
    await wait(HOUR);
  }
  expect(await server.delivery.outcomes.failingHosts(10)).toMatchObject([
    { host: peer.host, failures: 5, waiting: 5 },
  ]);
  delete peer.routes["/inbox"];
  await wait(HOUR);
  expect(peer.received).toHaveLength(5);
  expect(await server.delivery.outcomes.failingHosts(10)).toEqual([]);
});

test("Retry-After is honoured, even against a signed request, which otherwise wakes the host", async () => {
  const { server, peer, alice, bob, post, wait, posts } = await scene();
  const knock = async () => {
    await bob.get(`${alice.uri}/outbox`);
    await settle(server);
  };
  peer.routes["/inbox"] = new Response(null, { status: 429, headers: { "retry-after": "600" } });
  await post("one");
  await wait(9 * MINUTE);
  await knock();
  expect(posts()).toBe(1);

  peer.routes["/inbox"] = 503;
  for (let n = 0; n < 12; n++) await wait(5 * HOUR);
  delete peer.routes["/inbox"];
  await wait(2 * MINUTE);
  expect(peer.received).toEqual([]);
  await knock();
  expect(textsAt(peer)).toEqual(["one"]);
});

test("a refusal is final and holds up nothing", async () => {
  const { server, peer, alice, post } = await scene();
  peer.routes["/inbox"] = ({ text }) => (text.includes("bad") ? 422 : 202);
  const bad = await post("bad");
  await post("good");
  expect(textsAt(peer)).toEqual(["good"]);
  expect(await outcomeOf(server, alice, bad)).toMatchObject({ state: "failed", remoteStatus: 422 });
});

test("posts are given up after more than three days, but an unfollow still arrives when the host returns", async () => {
  const { server, peer, alice, bob, post, wait } = await scene();
  peer.routes["/inbox"] = 503;
  const lost = await post("lost");
  await server.relationships.removeFollower(alice.id, await alice.idOf(bob));
  for (let hours = 0; hours < 3 * 24; hours += 3) await wait(3 * HOUR);
  expect((await outcomeOf(server, alice, lost)).state).toBe("pending");
  for (let hours = 0; hours < 2 * 24; hours += 3) await wait(3 * HOUR);
  expect((await outcomeOf(server, alice, lost)).state).toBe("abandoned");
  expect((await server.delivery.outcomes.backlog()).waiting).toBe(0);

  delete peer.routes["/inbox"];
  await wait(30 * DAY);
  await bob.get(`${alice.uri}/outbox`);
  await settle(server);
  expect(peer.received.map(({ type }) => type)).toEqual(["Reject"]);
});

test("this server's own downtime does not use up a delivery's time", async () => {
  const { peer, post, wait } = await scene();
  peer.routes["/inbox"] = 503;
  await post("kept");
  await wait(10 * DAY);
  delete peer.routes["/inbox"];
  await wait(MINUTE);
  expect(textsAt(peer)).toEqual(["kept"]);
});

test("a large fan-out is one job, reaches each inbox once, and is not overtaken", async () => {
  const { server, peer, alice, bob } = await scene();
  for (let n = 0; n < 12; n++) {
    await (await peer.actor(`fan${n}`, n % 2 ? { endpoints: {} } : {})).send(server, {
      type: "Follow",
      object: alice.uri,
    });
  }
  await settle(server);
  peer.received.length = peer.requests.length = 0;

  await server.posts.create(alice.id, { text: "first" });
  expect((await server.delivery.outcomes.backlog()).waiting).toBe(0);
  await server.posts.create(alice.id, { text: `second @${bob.handle}`, visibility: "direct" });
  await server.delivery.dispatcher.runDue();
  expect(peer.received).toEqual([]);
  await settle(server);
  const shared = peer.requests
    .filter(({ path }) => path === "/inbox")
    .map(({ text }) => /first|second/.exec(text)?.[0]);
  expect(shared).toEqual(["first", "second"]);
  expect(new Set(peer.requests.map(({ path }) => path)).size).toBe(7);
  expect(peer.requests).toHaveLength(8);
});

test("a direct recipient goes ahead of another sender's fan-out", async () => {
  const { server, peer, alice, bob } = await scene();
  const carol = await server.user("carol");
  await server.posts.create(alice.id, { text: "bulk" });
  await server.posts.create(carol.id, { text: `@${bob.handle}`, visibility: "direct" });
  await settle(server);
  expect(textsAt(peer)).toEqual(["@bob", "bulk"]);
});

test("running workers use several lanes of one host at once, and a host that hangs holds up no other", async () => {
  const server = await startServer({ workers: true });
  const [slow, quick] = [await startPeer(), await startPeer()];
  const [sloth, hare] = [await slow.actor("sloth"), await quick.actor("hare")];
  let release = () => {};
  const released = new Promise<number>((resolve) => {
    release = () => resolve(202);
  });
  slow.routes["/inbox"] = () => released;
  for (const name of ["a", "b", "c"]) {
    const { id } = await server.user(name);
    await server.posts.create(id, {
      text: `@${sloth.handle} @${hare.handle}`,
      visibility: "direct",
    });
  }
  await vi.waitFor(() => {
    expect(quick.received).toHaveLength(3);
    expect(slow.requests.filter(({ method }) => method === "POST")).toHaveLength(3);
  }, 10_000);
  release();
  await vi.waitFor(
    async () => expect((await server.delivery.outcomes.backlog()).waiting).toBe(0),
    10_000,
  );
});
