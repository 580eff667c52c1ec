import { followSenders } from "./support/activity.js";
import { startFediverse, TEXT } from "./support/fediverse.js";
import { figure, inTurn, table } from "./support/figures.js";
import { asUser, call, encode, load } from "./support/load.js";
import { install } from "./support/processes.js";
import { addCommunity, addMembers, addRemoteFollowers, withFeatures } from "./support/seed.js";

const INBOXES = 1000;

export async function run() {
  const [site, fediverse] = [await install("PostgreSQL"), await startFediverse()];
  const { url } = site;
  const { readers, star } = await withFeatures(site, async (features) => {
    const members = await addCommunity(features, 1000, Array(200).fill(100));
    const [star] = await addMembers(features, 1, "star");
    await addRemoteFollowers(features, fediverse, star, INBOXES);
    return { readers: members.slice(-200), star };
  });
  await site.serve("web");
  const homes = readers.map((user) => encode(`${url}/api/v1/timelines/home`, asUser(user)));
  const row = table(
    "PostgreSQL, one web node",
    "Fan-out to 1,000 inboxes",
    "Inbox",
    "Home timeline",
  );
  let senders;
  for (const workers of ["One worker", "Two workers"]) {
    await site.serve("worker");
    senders ??= await followSenders(url, readers[0], fediverse);
    const rates = await inTurn([
      () => fediverse.rateOf(INBOXES, () => call(url, star, "/api/v1/statuses", { status: TEXT })),
      async () => (await load(url, await fediverse.creates(`${url}/inbox`, senders, 1000))).rate,
      async () => (await load(url, homes, { seconds: 3 })).rate,
    ]);
    row(workers, ...rates.map((rate) => `${figure(rate)}/s`));
  }
}
