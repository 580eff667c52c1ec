// What is measured, in order. Each row makes a measurement of a subject, or nothing for a blank.
import { amidWrites, post, STATUS } from "../support/activity.js";
import { INBOXES, inboxRate, peerFanOut, peerInbox } from "../support/federation.js";
import { WARM_UP } from "../support/figures.js";
import { asUser, call, encode, load } from "../support/load.js";
import { addFollowers, checkHome, HOME } from "./subjects.js";

const SECONDS = 1.5;
/** Other servers would go and fetch a link. */
export const CREATES = { link: false };

export const requests = {
  home: ({ url, user }) => encode(url + HOME, asUser(user)),
  relationships: (subject, id) => encode(subject.url + relationshipsPath(id), asUser(subject.user)),
  post: ({ url, user }) => encode(`${url}/api/v1/statuses`, asUser(user, STATUS)),
};
const relationshipsPath = (id) => `/api/v1/accounts/relationships?id[]=${id}`;

function repeated({ url }, request) {
  let least = WARM_UP.requests;
  return async () => {
    const started = performance.now();
    const goesOn = (sent) =>
      performance.now() - started < (sent < least ? WARM_UP.seconds : SECONDS) * 1000;
    const { rate } = await load(url, [request], { goesOn });
    least = 0;
    return rate;
  };
}

async function home(subject) {
  await checkHome(subject);
  return repeated(subject, requests.home(subject));
}

/** About an account that it follows. If one server could follow none, all ask about themselves. */
async function relationships(subject, all) {
  const { id } = all.some(({ isolated }) => isolated) ? subject.user : subject.senders[0];
  const answer = await call(subject.url, subject.user, relationshipsPath(id));
  if (answer.length !== 1) throw new Error(`it gives ${answer.length} relationships for one id`);
  return repeated(subject, requests.relationships(subject, id));
}

async function homeAmidWrites(subject) {
  const { url, user } = subject;
  await checkHome(subject);
  const read = async () => (await load(url, [requests.home(subject)], { seconds: SECONDS })).rate;
  subject.writeRates = [];
  return async () => {
    const started = performance.now();
    let posts = 0;
    const rate = await amidWrites(url, [user], read, () => posts++);
    subject.writeRates.push((posts * 1000) / (performance.now() - started));
    return rate;
  };
}

async function fanOut(subject) {
  const { url, user, star, fediverse, given } = subject;
  if (subject.peer) return peerFanOut(url, fediverse);
  const inboxes = given ? await addFollowers(subject) : INBOXES;
  return () => fediverse.rateOf(inboxes, () => post(url, star ?? user));
}

const inbox = (subject) =>
  subject.peer ? peerInbox(subject.url, subject.fediverse, CREATES) : inboxRate(subject, CREATES);

/**
 * Reads come first, while all hold the same 40 posts. Followers come after posting, which they
 * would slow. The inbox is last, as Mastodon keeps some of its work for up to a minute later.
 */
export const ROWS = [
  { key: "home", title: "Home, 20 posts", prepare: home },
  { key: "relationships", title: "Relationships, one id", prepare: relationships },
  { key: "mixed", title: "Home amid writes", prepare: homeAmidWrites, writes: true },
  {
    key: "posting",
    title: "Post a status",
    prepare: (subject) => repeated(subject, requests.post(subject)),
    writes: true,
  },
  { key: "fan-out", title: "Fan-out", prepare: fanOut, writes: true, federates: true },
  { key: "inbox", title: "Inbox: signed Create", prepare: inbox, writes: true, federates: true },
];
