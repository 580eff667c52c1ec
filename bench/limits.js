import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";
import { startFediverse, TEXT } from "./support/fediverse.js";
import { figure, median, percentile, table, verdict } from "./support/figures.js";
import { asUser, call, encode, load } from "./support/load.js";
import { install } from "./support/processes.js";
import { addCommunity, addMembers, addRemoteFollowers, withFeatures } from "./support/seed.js";
import { isWanted } from "./support/settings.js";

const [FOLLOWERS, STREAMS, IMPORT_ROWS] = [100_000, 5000, 50_000];

export async function run() {
  const [site, fediverse] = [await install(), await startFediverse()];
  const members = await withFeatures(site, async (features) => {
    const readers = (await addCommunity(features, 1000, Array(100).fill(100))).slice(-100);
    const [star, loner] = await addMembers(features, 2, "poster");
    await addRemoteFollowers(features, fediverse, star, FOLLOWERS);
    return { readers, star, loner };
  });
  const world = { ...members, site, fediverse, row: table("Work", "Measured", "Target") };
  const parts = {
    streams: measureStreams,
    import: measureImport,
    "fan-out": measureFanOut,
    posting: measurePosting,
  };
  for (const [name, measure] of Object.entries(parts)) {
    if (!isWanted(name)) continue;
    const kith = await site.serve();
    await measure({ ...world, kith });
    await kith.stop();
  }
}

/** The 99th percentile of home timelines, read over two connections for as long as `work` lasts. */
async function readsDuring({ site: { url }, readers }, work) {
  let working = true;
  const requests = readers.map((user) => encode(`${url}/api/v1/timelines/home`, asUser(user)));
  await load(url, requests, { seconds: 1 });
  const reading = load(url, requests, { connections: 2, goesOn: () => working });
  const result = await work().finally(() => (working = false));
  return [percentile((await reading).latencies, 0.99), result];
}

async function measureFanOut(world) {
  const { site, fediverse, star, kith, row } = world;
  const memory = [];
  const sampling = setInterval(() => memory.push(kith.megabytes()), 5000);
  const post = () => call(site.url, star, "/api/v1/statuses", { status: TEXT });
  const [slow, rate] = await readsDuring(world, () => fediverse.rateOf(FOLLOWERS, post));
  clearInterval(sampling);
  const quarters = [1, 2, 3, 4].map((n) => memory[Math.ceil((memory.length * n) / 4) - 1]);
  row("Fan-out to 100,000 inboxes, amid reads", `${figure(rate)}/s`, "");
  row(
    "… memory after each quarter",
    `${quarters.map(figure).join(", ")} MB`,
    `flat: ${verdict(quarters[3] < quarters[0] * 1.1)}`,
  );
  row(
    "… reads meanwhile, 99th percentile",
    `${figure(slow)} ms`,
    `under 50 ms: ${verdict(slow < 50)}`,
  );
}

/** Without a worker, so that one post's fan-out does not weigh on the next post. */
async function measurePosting({ site, star, loner, kith, row }) {
  await kith.stop();
  await site.serve("web");
  const requests = [star, loner].map((user) =>
    encode(`${site.url}/api/v1/statuses`, asUser(user, { status: TEXT })),
  );
  const { latencies } = await load(site.url, requests, { connections: 1, seconds: 4 });
  const [many, none] = [0, 1].map((turn) => median(latencies.filter((_, at) => at % 2 === turn)));
  row(
    "Posting with 100,000 followers, and with none",
    `${figure(many)} ms, ${figure(none)} ms`,
    `within a fifth: ${verdict(many < none * 1.2)}`,
  );
}

async function measureStreams({ site: { url }, readers, loner, kith, row }) {
  const sockets = [];
  while (sockets.length < STREAMS) {
    const more = readers.map(
      ({ token }) => new WebSocket(`${url}/api/v1/streaming?stream=public`, token),
    );
    await Promise.all(more.map((socket) => once(socket, "open")));
    sockets.push(...more);
  }
  for (let posts = 0; posts < 10; posts++) {
    const heard = sockets.map((socket) => once(socket, "message"));
    await Promise.all([call(url, loner, "/api/v1/statuses", { status: TEXT }), ...heard]);
  }
  const memory = kith.megabytes();
  row(
    "5,000 streams, after each has had 10 posts",
    `${figure(memory)} MB`,
    `under 300 MB: ${verdict(memory < 300)}`,
  );
  for (const socket of sockets) socket.terminate();
}

async function measureImport(world) {
  const { site, loner, row } = world;
  const file = Array.from({ length: IMPORT_ROWS }, (_, n) => `d${n}.test\n`).join("");
  const [slow, seconds] = await readsDuring(world, async () => {
    const started = performance.now();
    const init = { ...asUser(loner), method: "POST", body: file };
    const { id } = await (
      await fetch(`${site.url}/api/kith/v1/imports?type=domain_blocks`, init)
    ).json();
    while ((await call(site.url, loner, `/api/kith/v1/imports/${id}`)).counts.added !== IMPORT_ROWS)
      await sleep(1000);
    return (performance.now() - started) / 1000;
  });
  row("Import of 50,000 domain blocks, amid reads", `${figure(seconds)} s`, "");
  row("… reads meanwhile, 99th percentile", `${figure(slow)} ms`, "");
}
