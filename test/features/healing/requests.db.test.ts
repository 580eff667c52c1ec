import { expect, test } from "vitest";
import { DAY, MINUTE } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { startPeer } from "../../support/peer.js";
import { settle, startServer } from "../../support/server.js";
import { say } from "../posts/support.js";

async function start(properties = {}) {
  const clock = createManualClock();
  const [server, peer] = [await startServer({ clock }), await startPeer({ clock })];
  const [alice, bob] = [await server.user("alice"), await peer.actor("bob", properties)];
  const bobId = await alice.idOf(bob);
  await settle(server);
  await server.relationships.follow(alice.id, bobId);
  return {
    server,
    peer,
    alice,
    bob,
    outgoing: async () => (await alice.request("GET", "/api/kith/v1/relationships/outgoing")).body,
    resend: () => alice.request("POST", `/api/kith/v1/relationships/${bobId}/resend`),
    async wait(time: number) {
      clock.advance(time);
      await settle(server);
    },
  };
}

test("a request says why it is waiting, at each stage", async () => {
  const { peer, bob, outgoing, resend, wait } = await start();
  expect(await outgoing()).toMatchObject([{ state: "queued", account: { acct: bob.handle } }]);

  peer.routes["/inbox"] = 503;
  await wait(0);
  expect(await outgoing()).toMatchObject([
    {
      state: "unreachable",
      last_error: `${peer.host} answered 503`,
      next_attempt_at: expect.any(String),
    },
  ]);

  peer.routes["/inbox"] = 422;
  await resend();
  await wait(0);
  expect(await outgoing()).toMatchObject([{ state: "refused", next_attempt_at: null }]);

  peer.routes["/inbox"] = 202;
  expect((await resend()).body).toMatchObject({ requested: true });
  await wait(0);
  expect(await outgoing()).toMatchObject([{ state: "awaiting_approval", last_error: null }]);
  expect(peer.received).toHaveLength(1);
});

test("an unanswered Follow is sent again at widening intervals, six times, each with a new id", async () => {
  const { server, peer, alice, wait } = await start();
  const hours: number[] = [];
  for (let hour = 0; hour < 20 * 24; hour += hour < 12 ? 0.5 : 6) {
    await wait(hour === 0 ? 0 : (hour <= 12 ? 30 : 360) * MINUTE);
    if (peer.received.length > hours.length) hours.push(hour);
  }
  expect(hours).toEqual([0, 0.5, 1.5, 7.5, 36, 108, 276]);
  expect(new Set(peer.received.map(({ id }) => id)).size).toBe(7);
  const { items } = await server.healing.repairs(alice.id);
  expect(items.map(({ kind }) => kind)).toEqual(Array(6).fill("follow_resent"));
});

test("a locked account is left to make up its mind", async () => {
  const { peer, outgoing, wait } = await start({ manuallyApprovesFollowers: true });
  for (const time of [0, DAY, DAY]) await wait(time);
  expect(peer.received).toHaveLength(1);
  expect(await outgoing()).toMatchObject([{ state: "awaiting_approval", next_attempt_at: null }]);
});

test("an answer to the first Follow ends the resending", async () => {
  const { server, peer, bob, outgoing, resend, wait } = await start();
  for (const time of [0, 15 * MINUTE]) await wait(time);
  await bob.send(server, { type: "Accept", object: peer.received[0] });
  await wait(DAY);
  expect(peer.received).toHaveLength(2);
  expect(await outgoing()).toEqual([]);
  expect(await resend()).toMatchObject({ status: 404, body: { code: "request_not_found" } });
});

test("the sender sees each server's delivery, can retry, and cannot tell a block from an arrival", async () => {
  const server = await startServer({ clock: createManualClock() });
  const [alice, eve] = [await server.user("alice"), await server.user("eve")];
  const peers = await Promise.all(
    [400, 503, 202, 403].map(async (status) => ({ ...(await startPeer()), status })),
  );
  for (const peer of peers) {
    await (await peer.actor("fan")).send(server, { type: "Follow", object: alice.uri });
    await settle(server);
    peer.routes["/inbox"] = peer.status;
  }
  const path = `/api/kith/v1/statuses/${(await say(alice, "Hello")).id}/deliveries`;
  await settle(server);

  const { body } = await alice.request("GET", path);
  const [refusing, down, fine, blocking] = peers.map(({ host }) =>
    body.find((each) => each.server === host),
  );
  expect(refusing).toMatchObject({ state: "failed", last_error: expect.stringContaining("400") });
  expect(down).toMatchObject({ state: "retrying", next_attempt_at: expect.any(String) });
  expect(fine).toMatchObject({ state: "delivered" });
  expect({ ...blocking, server: "" }).toEqual({ ...fine, server: "" });
  expect((await eve.request("GET", path)).status).toBe(404);

  for (const peer of peers) peer.routes["/inbox"] = 202;
  const retried = await alice.request("POST", `${path}/retry`);
  expect(retried.body).toContainEqual(blocking);
  await settle(server);
  expect((await alice.request("GET", path)).body).toMatchObject(
    Array(4).fill({ state: "delivered" }),
  );
  expect(
    peers.map(({ received }) => received.filter(({ type }) => type === "Create").length),
  ).toEqual([1, 1, 1, 0]);
});
