import { generateKeyPairSync } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generateKeyPair } from "../../../dist/activitypub/signatures/keys.js";
import { noMetrics } from "../../../dist/base/metrics.js";
import { openFeatures } from "../../../dist/features/features.js";
import { createApp } from "../../../dist/http/app.js";
import { withDefaults } from "../../../dist/platform/settings/options.js";
import { createSimulatedNetwork } from "./network.js";

export const HOSTS = ["a.test", "b.test", "c.test"];
/** Nobody acts on a spare account: it is there to be moved to. */
export const USERS = HOSTS.flatMap((host) =>
  ["open", "locked", "spare"].map((name) => ({
    host,
    name,
    handle: `${name}@${host}`,
    uri: `https://${host}/users/${name}`,
    locked: name === "locked" || (name === "spare" && host === "c.test"),
    spare: name === "spare",
  })),
);

const START = Date.UTC(2030, 0, 1);
// In memory where that is on offer, as syncing to a disk would take most of the time.
const folder = mkdtempSync(
  join(existsSync("/dev/shm") ? "/dev/shm" : tmpdir(), "kith-simulation-"),
);
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

/** The shortest RSA keys that Kith accepts, as they sign several times faster. */
async function generateKeys() {
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
  return { ...(await generateKeyPair()), rsa: privateKey.export({ type: "pkcs8", format: "pem" }) };
}

async function openServers(name, options, startAt) {
  let now = startAt;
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
      config: withDefaults({ origin: `https://${host}`, dataDir: join(folder, name, host) }),
      network: network.attach(host, (request) => app.fetch(request, {})),
      metrics: noMetrics,
      clock,
      log,
      generateKeys,
    });
    app = await createApp(features, { api: false, pages: false });
    if (options.withoutRepair) disableRepair(features);
    servers.set(host, features);
  }
  for (const host of HOSTS) await boot(host);

  /** One turn of a server's jobs and deliveries. Returns how many ran. */
  async function work(host) {
    const { jobs, delivery } = servers.get(host);
    now += 1;
    return (await jobs.runDue()) + (await delivery.dispatcher.runDue());
  }

  return {
    network,
    errors,
    work,
    serverOf: ({ host }) => servers.get(host),
    advance: (time) => (now += time),
    async settle() {
      for (let worked = 1; worked > 0; ) {
        worked = 0;
        for (const host of HOSTS) worked += await work(host);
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
  relationships.hooks.event.add((tx) =>
    tx.query.updateTable("follows").set({ resend_at: null }).execute(),
  );
}

/** Three servers whose users all know of each other. Returns each user's id on each server. */
async function buildTemplate() {
  const world = await openServers("template", { trace() {} }, START);
  for (const user of USERS) {
    await world.serverOf(user).accounts.create({ username: user.name, locked: user.locked });
  }
  const ids = new Map();
  for (const host of HOSTS) {
    for (const { handle } of USERS) {
      ids.set(`${host} ${handle}`, (await world.serverOf({ host }).accounts.resolve(handle)).id);
    }
  }
  await world.settle();
  await world.close();
  return ids;
}

let ids;

export async function openWorld(options) {
  ids ??= await buildTemplate();
  rmSync(join(folder, "run"), { recursive: true, force: true });
  cpSync(join(folder, "template"), join(folder, "run"), { recursive: true });
  const world = await openServers("run", options, START + 1000);
  /** The id that `user` has on the server of `seenBy`. */
  const idOf = (user, seenBy = user) => ids.get(`${seenBy.host} ${user.handle}`);
  const standing = (user, other) =>
    world.serverOf(user).relationships.get(idOf(user), idOf(other, user));
  return { ...world, idOf, standing };
}
