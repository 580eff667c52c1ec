import { generateKeyPairSync } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateKeyPair } from "../../../dist/activitypub/signatures/keys.js";
import { noMetrics } from "../../../dist/base/metrics.js";
import { createSimulatedNetwork } from "./network.js";

const { createApp, openFeatures, withDefaults } = await import(
  process.env.SIMULATED_BUILD ?? "./build.js"
);

/** In seconds: long enough for any back-off, and then for each check that follows from another. */
const WAITS = { arriving: [0, 120, 5 * 3600], settling: [0, 10, 120, 10, 5 * 3600, 10, 900] };
const START = Date.UTC(2030, 0, 1);
// In memory where that is on offer, as syncing to a disk would take most of the time.
const folder = mkdtempSync(
  join(existsSync("/dev/shm") ? "/dev/shm" : tmpdir(), "kith-simulation-"),
);
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** The shortest RSA keys that Kith accepts, as they sign several times faster. */
export async function generateKeys() {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
  return { ...(await generateKeyPair()), rsa: privateKey.export({ type: "pkcs8", format: "pem" }) };
}

/** Kiths at `hosts`, on one clock and network. With `template`, they start as those saved under that name. */
export async function openServers(hosts, { name = "run", template, ...options }) {
  if (template) {
    rmSync(join(folder, name), { recursive: true, force: true });
    cpSync(join(folder, template), join(folder, name), { recursive: true });
  }
  let now = template ? START + 1000 : START;
  /** Each does one turn of another kind of server's work. */
  const others = [];
  const clock = { now: () => now, after: () => () => {} };
  const network = createSimulatedNetwork(options);
  const servers = new Map();
  const errors = [];
  const nothing = () => {};
  const log = {
    debug: nothing,
    info: nothing,
    warn: nothing,
    error: (fields, message) => errors.push([message, fields]),
  };

  async function boot(host) {
    let app;
    const features = await openFeatures({
      config: withDefaults({
        origin: `https://${host}`,
        dataDir: join(folder, name, host),
        linkPreviews: false,
      }),
      network: network.attach(host, async (request) => {
        const response = await app.fetch(request, {});
        if (response.status === 500) errors.push(`${request.url} answered 500`);
        return response;
      }),
      metrics: noMetrics,
      clock,
      log,
      generateKeys,
    });
    app = await createApp(features, { api: false, pages: false });
    if (options.withoutRepair) disableRepair(features);
    servers.set(host, features);
  }
  for (const host of hosts) await boot(host);

  /** One turn of a server's jobs and deliveries. Returns how many ran. */
  async function work(host) {
    const { jobs, delivery } = servers.get(host);
    now += 1;
    // Jobs that ran at once would draw their requests' fates in no fixed order.
    return (await jobs.runDue({ oneByOne: true })) + (await delivery.dispatcher.runDue());
  }

  async function settle() {
    for (let worked = 1; worked > 0; ) {
      worked = 0;
      for (const host of hosts) worked += await work(host);
      for (const other of others) worked += await other();
    }
  }

  return {
    network,
    clock,
    errors,
    others,
    work,
    settle,
    serverOf: ({ host }) => servers.get(host),
    advance: (time) => (now += time),
    /** Heals the network, and waits until everything has arrived, or has also been checked. */
    async drain(until = "settling") {
      network.setFaulty(false);
      while (await network.releaseOne());
      for (const wait of WAITS[until]) {
        now += wait * 1000;
        await settle();
      }
    },
    async restart(host) {
      await servers.get(host).close();
      await boot(host);
    },
    close: () => Promise.all([...servers.values()].map((server) => server.close())),
  };
}

/** Leaves only what delivery does by itself: no digests, no resending, no comparing on demand. */
function disableRepair({ delivery, relationships, healing }) {
  delivery.policy.headers.length = 0;
  healing.reconcile = async () => {};
  relationships.hooks.dismissed.add(({ work }) => work.tx.query.deleteFrom("doubts").execute());
  relationships.hooks.event.add((tx) =>
    tx.query.updateTable("follows").set({ resend_at: null }).execute(),
  );
}
