// Kith with 1,000 members, of whom 200 read amid writes, on each database.
import { setTimeout as sleep } from "node:timers/promises";
import { amidWrites, followSenders, post, STATUS } from "./support/activity.js";
import {
  FAN_OUT_TARGETS,
  INBOX_TARGET,
  INBOXES,
  inboxRate,
  peerFanOut,
  peerInbox,
} from "./support/federation.js";
import { startFediverse } from "./support/fediverse.js";
import { figure, inTurn, median, table, verdict } from "./support/figures.js";
import { asUser, call, encode, load } from "./support/load.js";
import { cleanUp, install, startPeer } from "./support/processes.js";
import { addCommunity, addMembers, addRemoteFollowers, withFeatures } from "./support/seeding.js";
import { databases, isWanted } from "./support/settings.js";

const [MEMBERS, READERS, SECONDS] = [1000, 200, 3];
const perSecond = (rate) => (rate ? `${figure(rate)}/s` : "");

export async function run() {
  for (const database of databases) {
    await measureOn(database);
    await cleanUp();
    console.log();
  }
}

async function measureOn(database) {
  const [site, fediverse] = [await install(database), await startFediverse()];
  const { readers, star, poster } = await withFeatures(site, async (features) => {
    const members = await addCommunity(features, MEMBERS, Array(READERS).fill(100));
    const [star] = await addMembers(features, 1, "star");
    await addRemoteFollowers(features, fediverse, star, INBOXES);
    const [poster] = await addMembers(features, 1, "poster");
    await features.relationships.follow(members.at(-1).id, poster.id);
    return { readers: members.slice(-READERS), star, poster };
  });
  if (site.addedDelay)
    console.log(`The delay adds ${figure(site.addedDelay)} ms to a round trip.\n`);
  const row = table("Work", `Kith, ${database}`, "Fedify", "Bare", "Ratio", "Target");
  /** `targets` has the least ratio, for the databases that have one. */
  function report(work, rates, ratio, of, targets = {}) {
    const least = targets[database];
    const target = least ? `${figure(least)}: ${verdict(ratio >= least)}` : "";
    row(work, ...rates.map(perSecond), `${figure(ratio)} × ${of}`, target);
  }

  if (isWanted("start")) await measureStart(site, row);
  await site.serve();
  const urls = { kith: site.url, fedify: await startPeer("fedify"), bare: await startPeer("bare") };
  const world = { urls, fediverse, readers, star, poster, report };
  if (isWanted("fan-out")) await measureFanOut(world);
  await measureReads(world);
  if (isWanted("inbox") || isWanted("posting")) await measureWrites(world);
}

async function measureStart(site, row) {
  const starts = [];
  for (const _ of [1, 2, 3]) {
    const kith = await site.serve();
    await sleep(3000);
    starts.push({ time: kith.readyAfter / 1000, memory: kith.megabytes() });
    await kith.stop();
  }
  const [time, memory] = ["time", "memory"].map((name) => median(starts.map((each) => each[name])));
  row("Time to ready", `${figure(time)} s`, "", "", "", `under 1 s: ${verdict(time < 1)}`);
  row("Idle memory", `${figure(memory)} MB`, "", "", "", `under 110 MB: ${verdict(memory < 110)}`);
}

async function measureWrites({ urls, fediverse, readers, poster, report }) {
  const [url, user] = [urls.kith, readers[0]];
  const senders = await followSenders(url, user, fediverse);
  const posting = (users) => async () => {
    const posts = users.map((user) => encode(`${url}/api/v1/statuses`, asUser(user, STATUS)));
    return (await load(url, posts, { seconds: SECONDS })).rate;
  };
  const [kith, fedify, bare, posted, postedToMany] = await inTurn([
    inboxRate({ url, user, senders, fediverse }),
    peerInbox(urls.fedify, fediverse),
    peerInbox(urls.bare, fediverse),
    // Like each sender to the inbox, the poster has one follower here. A reader has about 35.
    ...(isWanted("posting") ? [posting([poster]), posting(readers)] : []),
  ]);
  report("Inbox: signed Create", [kith, fedify, bare], kith / fedify, "Fedify", {
    SQLite: INBOX_TARGET,
  });
  if (!posted) return;
  report("Post a status, 1 follower", [posted, 0, 0], posted / kith, "own inbox");
  report("Post a status, 35 followers", [postedToMany, 0, 0], postedToMany / kith, "own inbox");
}

async function measureFanOut({ urls, fediverse, star, report }) {
  const rates = await inTurn([
    () => fediverse.rateOf(INBOXES, () => post(urls.kith, star)),
    peerFanOut(urls.fedify, fediverse),
    peerFanOut(urls.bare, fediverse),
  ]);
  report("Fan-out to 1,000 inboxes", rates, rates[0] / rates[2], "bare", FAN_OUT_TARGETS);
}

async function measureReads({ urls, readers, report }) {
  /** `pathsOf` gives the paths that one reader asks for in turn. Returns Kith's measurement and the bare one. */
  async function route(name, pathsOf, headers = {}) {
    const init = (user) => ({ headers: headers.accept ? headers : asUser(user).headers });
    const paths = readers.map(pathsOf);
    const requests = paths[0].flatMap((_, turn) =>
      readers.map((user, at) => encode(urls.kith + paths[at][turn], init(user))),
    );
    const body = await (await fetch(urls.kith + paths[0][0], init(readers[0]))).text();
    await fetch(`${urls.bare}/canned/${name}`, { method: "POST", body });
    const canned = [encode(`${urls.bare}/canned/${name}`, init(readers[0]))];
    const rate = async (url, sent) => (await load(url, sent, { seconds: SECONDS })).rate;
    return [
      () => amidWrites(urls.kith, readers, () => rate(urls.kith, requests)),
      () => rate(urls.bare, canned),
    ];
  }

  if (isWanted("home")) {
    const [kith, bare] = await inTurn(await route("home", () => ["/api/v1/timelines/home"]));
    report("Home timeline, 20 posts", [kith, 0, bare], kith / bare, "bare");
  }
  if (isWanted("relationships")) {
    // Half of those asked about are followed, and the others are whoever comes next.
    const followed = await Promise.all(
      readers.map((user) =>
        call(urls.kith, user, `/api/v1/accounts/${user.id}/following?limit=20`),
      ),
    );
    const others = (at) =>
      followed[at].flatMap(({ id }, n) => [id, readers[(at + n + 1) % READERS].id]);
    const path = (ids) =>
      `/api/v1/accounts/relationships?${ids.map((id) => `id[]=${id}`).join("&")}`;
    const one = await route("one", (_, at) => others(at).map((id) => path([id])));
    const [many] = await route("many", (_, at) => [path(others(at))]);
    const [kith, bare, forty] = await inTurn([...one, many]);
    report("Relationships, one id", [kith, 0, bare], kith / bare, "bare");
    report("Relationships, 40 ids", [forty, 0, 0], forty / kith, "one id", { SQLite: 1 / 3 });
  }
  if (isWanted("actor")) {
    const accept = "application/activity+json";
    const [kith, bare] = await inTurn(
      await route("actor", ({ uri }) => [new URL(uri).pathname], { accept }),
    );
    report("Actor document", [kith, 0, bare], kith / bare, "bare", { SQLite: 1 / 2 });
  }
}
