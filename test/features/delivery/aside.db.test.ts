import { expect, test } from "vitest";
import { DAY, HOUR, SECOND } from "../../../src/base/clock.js";
import { scene, textsAt } from "./scene.js";

const typesAt = (peer) =>
  peer.received.map(({ type, object }) => `${type} ${object.type ?? ""}`.trim());

async function choking(on: RegExp) {
  const it = await scene();
  it.peer.routes["/inbox"] = ({ text }) => (on.test(text) ? 500 : 202);
  const pass = async (time: number, steps: number) => {
    for (let step = 0; step < steps; step++) await it.wait(time / steps);
  };
  return {
    ...it,
    pass,
    bobId: await it.alice.idOf(it.bob),
    recover: () => delete it.peer.routes["/inbox"],
  };
}

test("an activity that a live server keeps failing holds up nothing, and is still tried", async () => {
  const { server, peer, alice, bobId, post, pass, recover } = await choking(/poison/);
  await post("poison");
  await post("behind it");
  await pass(30 * SECOND, 30);
  expect(textsAt(peer)).toEqual(["behind it"]);

  // Its own wait has grown to hours by now, and it no longer counts against the host.
  await pass(DAY, 40);
  await server.relationships.follow(alice.id, bobId);
  await pass(0, 1);
  expect(typesAt(peer).at(-1)).toBe("Follow");
  expect(await server.delivery.outcomes.failingHosts(10)).toEqual([]);

  recover();
  await pass(6 * HOUR, 1);
  expect(textsAt(peer)).toEqual(["behind it", "poison"]);
});

test("a Block waits a minute at most behind any number of them", async () => {
  const { server, peer, alice, bobId, post, pass } = await choking(/poison/);
  for (let n = 0; n < 3; n++) await post(`poison ${n}`);
  await pass(DAY, 40);
  await server.relationships.block(alice.id, bobId);
  await pass(60 * SECOND, 1);
  expect(typesAt(peer)).toEqual(["Reject Follow", "Block"]);
});

test.each([
  ["follow", "unfollow", "Undo Follow"],
  ["block", "unblock", "Undo Block"],
])(
  "a %s that keeps failing is replaced by an %s, and never follows it",
  async (verb, undo, last) => {
    const { server, peer, alice, bobId, pass, recover } = await choking(/never/);
    peer.routes["/inbox"] = ({ text }) =>
      JSON.parse(text).type.toLowerCase() === verb ? 500 : 202;
    await server.relationships[verb](alice.id, bobId);
    await server.relationships[undo](alice.id, bobId);
    await pass(30 * SECOND, 30);
    recover();
    await pass(DAY, 5);
    expect(
      typesAt(peer)
        .filter((type) => type.toLowerCase().includes(verb))
        .at(-1),
    ).toBe(last);
    expect(typesAt(peer)).not.toContain(last.slice(5));
    expect((await server.delivery.outcomes.backlog()).waiting).toBe(0);
  },
);

test("an edit replaces a post that keeps failing, so the old words never arrive", async () => {
  const { server, peer, alice, post, pass, recover } = await choking(/poison/);
  const { id } = await post("poison");
  await server.posts.edit(alice.id, id, { text: "harmless" });
  await pass(30 * SECOND, 30);
  recover();
  await pass(DAY, 5);
  expect(textsAt(peer)).toEqual(["harmless"]);
  expect(await server.healing.deliveries(alice.id, id)).toMatchObject([{ state: "delivered" }]);
});

test("a server that fails everything is asked once for each post, and then as rarely as a dead one", async () => {
  const { post, pass, posts } = await choking(/./);
  for (let n = 0; n < 10; n++) await post(`${n}`);
  await pass(HOUR, 120);
  const before = posts();
  await pass(DAY, 96);
  expect([before, posts() - before]).toEqual([expect.closeTo(13, -1), expect.closeTo(6, -1)]);
});

test("a paused member does not take the turns that a failing server gives to others", async () => {
  const { server, peer, bob, post, wait } = await scene();
  const carol = await server.user("carol");
  peer.routes["/inbox"] = 503;
  await post("first");
  await server.posts.create(carol.id, { text: `@${bob.handle} second` });
  await server.relationships.blockDomain(carol.id, peer.host, { mode: "pause" });
  delete peer.routes["/inbox"];
  await wait(10 * SECOND);
  expect(textsAt(peer)).toEqual(["first"]);
});

test.each(["hold", "defer"])(
  "a %s that ends while it is being decided costs no wait",
  async (verdict) => {
    const { server, peer, alice, post } = await scene();
    const { ledger, policy } = server.delivery;
    let ended = false;
    policy.gates.push(async ({ host }) => {
      if (ended) return "send";
      ended = true;
      await server.db.transaction(async (tx) => {
        await ledger.wake(tx, { host });
        await ledger.release(tx, alice.uri, host);
      });
      return verdict;
    });
    await post("just in time");
    expect(textsAt(peer)).toEqual(["just in time"]);
  },
);
