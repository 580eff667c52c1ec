import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { startPeer } from "../../support/peer.js";
import { install, PATIENCE } from "../../support/process.js";

/** A shared machine is too uneven to be timed, so only `npm run test:faults` does that. */
const TIMED = process.env.FAULT_ROUNDS !== undefined;
/** Even the short form has more than a worker has slots. */
const HOSTS = TIMED ? 500 : 150;

/** Inboxes that work until they die. Then most hang, and the rest drop each connection. */
async function startMortalHosts() {
  const state = { dead: false, answered: 0, tried: new Set<number>(), givenUp: 0 };
  const start = async (_: unknown, n: number) => {
    const server = createServer((request, response) => {
      if (!state.dead) return void response.writeHead(202).end(() => state.answered++);
      state.tried.add(n);
      if (n % 5 === 0) request.socket.resetAndDestroy();
      else request.socket.on("close", () => state.givenUp++);
    });
    onTestFinished(() => server.close().closeAllConnections());
    await once(server.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/inbox`;
  };
  return { state, inboxes: await Promise.all(Array.from({ length: HOSTS }, start)) };
}

test(`${HOSTS} dead hosts do not hold up delivery to a live one`, async ({ annotate }) => {
  const site = await install();
  const [alice] = await Promise.all([site.user("alice"), site.serve()]);
  const [directory, oldest, newest] = [await startPeer(), await startPeer(), await startPeer()];
  const follow = { type: "Follow", object: alice.uri };
  const { state, inboxes } = await startMortalHosts();

  async function timeDelivery(status: string, peers = [oldest, newest]) {
    const started = performance.now();
    await alice.masto.v1.statuses.create({ status });
    const arrived = () =>
      peers.every(({ received }) => received.at(-1)?.object.content === `<p>${status}</p>`);
    await vi.waitUntil(arrived, { ...PATIENCE, interval: 10 });
    return Math.round(performance.now() - started);
  }

  // One live follower is at each end of the list, whichever way fan-out reads it.
  await (await oldest.actor("first")).send(site, follow);
  await timeDelivery("Warming up", [oldest]);
  const alone = await timeDelivery("Alone", [oldest]);
  for (let from = 0; from < HOSTS; from += 10) {
    const batch = inboxes.slice(from, from + 10).map(async (inbox, n) => {
      const fan = await directory.actor(`fan${from + n}`, { inbox, endpoints: {} });
      expect((await fan.send(site, follow)).status).toBe(202);
    });
    await Promise.all(batch);
  }
  await (await newest.actor("last")).send(site, follow);
  await vi.waitFor(() => expect(state.answered).toBe(HOSTS), PATIENCE);

  state.dead = true;
  const delays = [await timeDelivery("As they die"), await timeDelivery("While they hang")];
  expect(state.givenUp).toBe(0);
  await vi.waitFor(() => expect(state.tried.size).toBe(HOSTS), PATIENCE);
  if (!TIMED) return;
  await annotate(`Delivery took ${alone} ms alone, and ${delays.join(" and ")} ms among the dead`);
  expect(Math.max(...delays) - alone).toBeLessThan(1000);
}, 180_000);
