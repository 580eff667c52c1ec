// Makes each server ready to be measured. All that the API can do is done through the API.

import { followSenders, post } from "../support/activity.js";
import { pin } from "../support/addresses.js";
import { INBOXES } from "../support/federation.js";
import { ask, asUser, call, load } from "../support/load.js";
import { install } from "../support/processes.js";
import { addMembers, addRemoteFollowers, withFeatures } from "../support/seeding.js";
import { until } from "../support/waiting.js";
import { canWatch } from "./usage.js";

/** Fewer than Kith's, as each must follow over the wire, which some servers take long over. */
export const GIVEN_INBOXES = 250;

export const kithOn = (database) => `Kith, ${database}`;

/** `start` serves the installation, and returns the ids of its processes. */
export async function kithSubject(database, fediverse, start) {
  const site = await install(database);
  const [user, star] = await withFeatures(site, async (features) => {
    const members = await addMembers(features, 2);
    await addRemoteFollowers(features, fediverse, members[1], INBOXES);
    return members;
  });
  const own = start ? await start(site) : [(await site.serve()).pid];
  const { url, addedDelay, databasePids } = site;
  const pids = [...own, ...databasePids].filter((pid) => canWatch([pid]));
  await fillHome({ url, user });
  const senders = await followSenders(url, user, fediverse);
  return { name: kithOn(database), url, user, star, pids, fediverse, senders, addedDelay };
}

/** One that does not federate with the stand-in gets no `senders`, and `isolated` says why. */
export async function givenSubject({ name, address, token, pids }, fediverse) {
  if (pids.length > 0 && !canWatch(pids))
    throw new Error(`Not all of ${name}'s processes are in /proc`);
  pin(address);
  const url = address.origin;
  const { id, username, followers_count } = await call(
    url,
    { token },
    "/api/v1/accounts/verify_credentials",
  );
  // They would slow its posting, and be sent thousands of posts.
  if (followers_count > 0) throw new Error(`The account on ${name} has followers. Give a new one.`);
  const subject = { name, url, user: { id, username, token }, pids, fediverse, given: true };
  await fillHome(subject);
  try {
    Object.assign(subject, await findActor(subject));
    subject.senders = await followSenders(url, subject.user, fediverse, subject.inbox);
  } catch (error) {
    subject.isolated = error.message;
  }
  return subject;
}

async function fillHome({ url, user }) {
  for (let n = 0; n < 40; n++) await post(url, user);
  await checkHome({ url, user });
}

export const HOME = "/api/v1/timelines/home?limit=20";

export const checkHome = ({ url, user }) =>
  until(
    async () => (await call(url, user, HOME)).length === 20,
    `Home at ${url} does not have 20 posts`,
  );

async function findActor({ url, user, fediverse }) {
  const resource = `acct:${user.username}@${new URL(url).host}`;
  const { links } = await ask(`${url}/.well-known/webfinger?resource=${resource}`);
  // Only the path is taken from the server, so that it cannot lead away from loopback.
  const here = (link) => url + new URL(link).pathname;
  const actor = await fediverse.signedGet(here(links.find(({ rel }) => rel === "self").href));
  return { actor: actor.id, inbox: here(actor.endpoints?.sharedInbox ?? actor.inbox) };
}

/** Adds remote followers, each with its own inbox, and returns how many: snac may lose one. */
export async function addFollowers({ url, user, actor, inbox, fediverse }) {
  const unlock = { ...asUser(user, { locked: false }), method: "PATCH" };
  await ask(`${url}/api/v1/accounts/update_credentials`, unlock);
  const follow = (_, n) =>
    fediverse.signed(inbox, fediverse.actor(`fan${n}`), { type: "Follow", object: actor });
  const follows = await Promise.all(Array.from({ length: GIVEN_INBOXES }, follow));
  const send = () => load(url, follows, { connections: 4 });
  return (await fediverse.collect("Accept", GIVEN_INBOXES, send)).length;
}
