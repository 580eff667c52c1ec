import { amidWrites, followSenders } from "./support/activity.js";
import { startFediverse } from "./support/fediverse.js";
import { figure, median, table, verdict } from "./support/figures.js";
import { asUser, encode, load } from "./support/load.js";
import { install } from "./support/processes.js";
import { addCommunity, addRemoteFollowers, withFeatures } from "./support/seed.js";

const MINUTES = 10;

export async function run() {
  const [site, fediverse] = [await install(), await startFediverse()];
  const { url } = site;
  const readers = await withFeatures(site, async (features) => {
    const members = (await addCommunity(features, 1000, Array(200).fill(100))).slice(-200);
    await addRemoteFollowers(features, fediverse, members[1], 200);
    return members;
  });
  const kith = await site.serve("all", { probeHeap: true });
  const senders = await followSenders(url, readers[0], fediverse);
  const paths = ({ id }) => [
    "timelines/home",
    "notifications",
    `accounts/${id}/statuses`,
    `accounts/relationships?id[]=${readers[0].id}`,
  ];
  const reads = readers.flatMap((user) =>
    paths(user).map((path) => encode(`${url}/api/v1/${path}`, asUser(user))),
  );

  const minutes = Array.from({ length: MINUTES }, () => []);
  const heap = [];
  const started = Date.now();
  const minute = () => Math.floor((Date.now() - started) / 60_000);
  await amidWrites(url, readers, async () => {
    while (minute() < MINUTES) {
      const creates = await fediverse.creates(`${url}/inbox`, senders, 200);
      await Promise.all([
        load(url, reads, { connections: 8, seconds: 3 }),
        load(url, creates, { connections: 4 }),
      ]);
      minutes[minute()]?.push(kith.megabytes());
      if (heap.length < minute()) heap.push(await kith.liveHeap());
    }
  });
  const row = table("Memory", "Minute by minute", "No growth");
  const series = { "Resident, median": minutes.map(median), "Heap after a full collection": heap };
  for (const [name, values] of Object.entries(series)) {
    // Caches fill during the first minutes.
    const grew = median(values.slice(-3)) > median(values.slice(3, 6)) * 1.05;
    row(name, `${values.map(figure).join(", ")} MB`, verdict(!grew));
  }
}
