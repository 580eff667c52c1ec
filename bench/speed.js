import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { amidWrites, followSenders } from "./support/activity.js";
import { startFediverse, TEXT } from "./support/fediverse.js";
import { figure, inTurn, median, table, verdict } from "./support/figures.js";
import { asUser, call, encode, load } from "./support/load.js";
import { install, startPeer } from "./support/processes.js";
import { addCommunity, addMembers, addRemoteFollowers, withFeatures } from "./support/seed.js";
import { isWanted } from "./support/settings.js";

const [MEMBERS, READERS, INBOXES, SECONDS] = [1000, 200, 1000, 3];
const perSecond = (rate) => (rate ? `${figure(rate)}/s` : "");

export async function run() {
  const [site, fediverse] = [await install(), await startFediverse()];
  const { readers, star, poster } = await withFeatures(site, async (features) => {
    const members = await addCommunity(features, MEMBERS, Array(READERS).fill(100));
    const [star] = await addMembers(features, 1, "star");
    await addRemoteFollowers(features, fediverse, star, INBOXES);
    const [poster] = await addMembers(features, 1, "poster");
    await features.relationships.follow(members.at(-1).id, poster.id);
    return { readers: members.slice(-READERS), star, poster };
  });
  const row = table("Work", "Kith", "Fedify", "Bare", "Ratio", "Target");
  const report = (work, rates, ratio, of, least) =>
    row(
      work,
      ...rates.map(perSecond),
      `${figure(ratio)} × ${of}`,
      `${figure(least)}: ${verdict(ratio >= least)}`,
    );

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
  const [reader] = readers;
  const senders = await followSenders(urls.kith, reader, fediverse);
  async function applied(url) {
    if (url !== urls.kith) return (await (await fetch(`${url}/ready`)).json()).applied;
    const found = await Promise.all(
      senders.map((uri) => call(url, reader, `/api/v2/search?q=${uri}`)),
    );
    return found.reduce((sum, { accounts }) => sum + accounts[0].statuses_count, 0);
  }
  const inbox = (url, count) => async () => {
    const [requests, before] = [
      await fediverse.creates(`${url}/inbox`, senders, count),
      await applied(url),
    ];
    const { rate } = await load(url, requests);
    assert.equal((await applied(url)) - before, count);
    return rate;
  };
  const posting = (users) => async () => {
    const posts = users.map((user) =>
      encode(`${urls.kith}/api/v1/statuses`, asUser(user, { status: TEXT })),
    );
    return (await load(urls.kith, posts, { seconds: SECONDS })).rate;
  };
  const [kith, fedify, bare, posted, postedToMany] = await inTurn([
    inbox(urls.kith, 3000),
    inbox(urls.fedify, 300),
    inbox(urls.bare, 3000),
    // Like each sender to the inbox, the poster has one follower here. A reader has about 35.
    ...(isWanted("posting") ? [posting([poster]), posting(readers)] : []),
  ]);
  report("Inbox: signed Create", [kith, fedify, bare], kith / fedify, "Fedify", 8);
  if (!posted) return;
  report("Post a status, 1 follower", [posted, 0, 0], posted / kith, "own inbox", 0.5);
  report(
    "Post a status, 35 followers",
    [postedToMany, 0, 0],
    postedToMany / kith,
    "own inbox",
    0.5,
  );
}

async function measureFanOut({ urls, fediverse, star, report }) {
  const inboxes = Array.from({ length: INBOXES }, (_, n) => `${fediverse.actor(`fan${n}`)}/inbox`);
  const sends = [
    () => call(urls.kith, star, "/api/v1/statuses", { status: TEXT }),
    ...[urls.fedify, urls.bare].map(
      (url) => () => call(url, star, "/fan-out", { inboxes, content: TEXT }),
    ),
  ];
  const rates = await inTurn(sends.map((send) => () => fediverse.rateOf(INBOXES, send)));
  report("Fan-out to 1,000 inboxes", rates, rates[0] / rates[1], "Fedify", 5);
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
    report("Home timeline, 20 posts", [kith, 0, bare], kith / bare, "bare", 1 / 5);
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
    report("Relationships, one id", [kith, 0, bare], kith / bare, "bare", 1 / 4);
    report("Relationships, 40 ids", [forty, 0, 0], forty / kith, "one id", 1 / 3);
  }
  if (isWanted("actor")) {
    const accept = "application/activity+json";
    const [kith, bare] = await inTurn(
      await route("actor", ({ uri }) => [new URL(uri).pathname], { accept }),
    );
    report("Actor document", [kith, 0, bare], kith / bare, "bare", 1 / 2);
  }
}
