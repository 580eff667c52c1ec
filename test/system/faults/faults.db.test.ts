import { execFileSync, spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, onTestFinished, vi } from "vitest";
import { testOn } from "../../support/database.js";
import { startPeer } from "../../support/peer.js";
import { startPostgres } from "../../support/postgres.js";
import { install, PATIENCE, type Site, type SiteUser } from "../../support/process.js";
import { expectNothingLost } from "./invariants.js";
import { MISCHIEF, startUnrulyPeer } from "./peers.js";
import { startTraffic, type Traffic } from "./traffic.js";

/** `npm run test:faults` asks for more. After the first, faults come in a seeded, random order. */
const ROUNDS = Number(process.env.FAULT_ROUNDS ?? 1);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const TIME_LIMIT = (3 + 2 * ROUNDS) * 60_000;

type Fault = (traffic: Traffic) => Promise<unknown>;

/** A process that is started again each time it is killed, as by systemd. */
async function supervise(site: Site, ...args: string[]) {
  let node = await site.serve(...args);
  return {
    pid: () => String(node.pid),
    async kill() {
      // Null if the signal ended it, and not something earlier.
      expect(await node.stop("SIGKILL")).toBeNull();
      node = await site.serve(...args);
    },
  };
}

/** Waits until the traffic has been refused several times over. */
async function refusals({ statuses }: Traffic) {
  const count = () => statuses.filter((status) => status === 503).length;
  const wanted = count() + 6;
  await vi.waitFor(() => expect(count()).toBeGreaterThanOrEqual(wanted), PATIENCE);
}

async function endure(site: Site, [alice, bob]: SiteUser[], faults: Fault[]) {
  const audiences = await Promise.all(Object.values(MISCHIEF).map(startUnrulyPeer));
  const traffic = await startTraffic(site, alice, bob, audiences);
  const searches: Promise<unknown>[] = [];

  /** Each peer spoils a delivery and a look-up. */
  const mischief: Fault = () =>
    Promise.all(
      audiences.map(async ({ conduct, host }) => {
        const before = conduct.spurned;
        conduct.misbehaving = true;
        const search = `${site.url}/api/v2/search?resolve=true&q=nobody@${host}`;
        const asked = fetch(search, { headers: { authorization: `Bearer ${bob.token}` } });
        searches.push(asked.then(({ status }) => traffic.statuses.push(status)).catch(() => {}));
        const backOff = { ...PATIENCE, timeout: 120_000 };
        await vi.waitFor(() => expect(conduct.spurned).toBeGreaterThan(before), backOff);
        conduct.misbehaving = false;
      }),
    );

  const first = [...faults, mischief];
  const shuffled = fc.shuffledSubarray(first, { minLength: first.length });
  const later = fc.sample(shuffled, { seed: SEED, numRuns: ROUNDS }).slice(1).flat();
  for (const [turn, fault] of [...first, ...later].entries()) {
    await traffic.flows();
    // So that faults strike at different points of a request.
    await sleep((turn * 37) % 200);
    await fault(traffic);
  }
  await traffic.flows();
  await Promise.all([traffic.finish(), ...searches]);
  await expectNothingLost(traffic, { alice, bob, audiences });
}

const usersOf = (site: Site) => Promise.all([site.user("alice"), site.user("bob")]);

testOn("sqlite")(
  "one process on SQLite loses nothing to kill -9, a full disk or unruly peers",
  async ({ skip }) => {
    if (spawnSync("prlimit", ["-V"]).error && !process.env.CI) skip("prlimit is not installed");
    const site = await install();
    const [users, node] = await Promise.all([usersOf(site), supervise(site)]);
    const limitFiles = (bytes: string) =>
      execFileSync("prlimit", ["--pid", node.pid(), `--fsize=${bytes}:`]);
    const fullDisk: Fault = async (traffic) => {
      limitFiles("4096");
      await refusals(traffic);
      // Reading goes on.
      await users[0].masto.v1.accounts.verifyCredentials();
      limitFiles("unlimited");
    };
    await endure(site, users, [fullDisk, node.kill]);
  },
  TIME_LIMIT,
);

/** Kills the only worker inside a job. Returns a check that another has finished it. */
async function killInsideJob(site: Site, bob: SiteUser) {
  const peer = await startPeer();
  const carol = await peer.actor("carol");
  const path = `/.well-known/webfinger?resource=acct:${carol.handle}`;
  const answer = peer.routes[path];
  // A handle that cannot be confirmed at once is left to a job.
  peer.routes[path] = 503;
  await carol.send(site, { type: "Block", object: bob.uri });
  const asked = new Promise<void>((resolve) => {
    peer.routes[path] = () => new Promise(() => resolve());
  });
  const [worker] = await Promise.all([site.serve("--role", "worker"), asked]);
  await worker.stop("SIGKILL");
  peer.routes[path] = answer;
  const confirmed = () => bob.masto.v1.accounts.lookup({ acct: carol.handle });
  await expect(confirmed()).rejects.toMatchObject({ statusCode: 404 });
  const resumed = vi.waitFor(confirmed, { timeout: 60_000, interval: 500 });
  resumed.catch(() => {});
  return () => resumed;
}

testOn("postgres")(
  "web and worker nodes lose nothing to kill -9, a PostgreSQL crash or unruly peers",
  async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.remove);
    const site = await install({ DATABASE_URL: postgres.url });
    const [users, web] = await Promise.all([usersOf(site), supervise(site, "--role", "web")]);
    const jobResumedInAMinute = await killInsideJob(site, users[1]);
    const workers = await Promise.all([1, 2].map(() => supervise(site, "--role", "worker")));

    let outages = 0;
    const outage: Fault = async (traffic) => {
      await postgres.stop(outages++ % 2 ? "fast" : "immediate");
      await refusals(traffic);
      expect((await fetch(`${site.url}/readyz`)).status).toBe(503);
      expect((await fetch(`${site.url}/healthz`)).status).toBe(200);
      await postgres.start();
    };
    let kills = 0;
    await endure(site, users, [outage, () => workers[kills++ % 2].kill(), web.kill]);
    await jobResumedInAMinute();
  },
  TIME_LIMIT,
);
