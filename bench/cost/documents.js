// Sends posts and profiles by each way in, and then reads them by each way out.
import { once } from "node:events";
import { WebSocket } from "ws";
import { PUBLIC } from "../support/fediverse.js";
import { asUser } from "../support/load.js";
import { many } from "./inputs.js";

const ACTIVITY = "application/activity+json";
const [INBOX_PAGE, PAGE, THREAD, VERSIONS, AUTHORS] = [20, 40, 500, 100, 240];
/** Copies of a post stop at this size, which is past every limit on what one answer loads. */
const MOST_BYTES = 5e6;
/** Of one that shows as less, a timeline's worth adds nothing. */
const LARGE_POST_BYTES = 20_000;
/** The public timeline leaves replies out. */
const TIMELINE = "/api/v1/timelines/tag/cost";
const SHOWING = /post|history|timeline|notifications|profile|rss/i;
let serial = 0;

const asClient = (user) => ({ headers: { ...asUser(user).headers, accept: ACTIVITY } });

function sender({ kith, fediverse, measure }) {
  const inbox = `${kith.url}/inbox`;
  return async (from, activity, label) => {
    const init = await fediverse.signedPost(inbox, from, { to: [PUBLIC], ...activity });
    return label ? measure(label, inbox, init) : kith.send(inbox, init);
  };
}

function noteBy(from, propertiesAt, parent) {
  const id = `${from}/notes/${++serial}`;
  const { tag = [], ...properties } = propertiesAt(id);
  const tags = parent.tag.concat(tag);
  return { id, type: "Note", attributedTo: from, ...parent, ...properties, tag: tags };
}

async function startThread({ kith }) {
  const { id, uri, url } = await kith.json("/api/v1/statuses", { status: "Well?" });
  const tag = [
    { type: "Hashtag", name: "#cost" },
    { type: "Mention", href: kith.reader.uri },
  ];
  return {
    id,
    uri,
    url,
    reply: { inReplyTo: uri, tag, to: [PUBLIC, kith.reader.uri, kith.writer.uri] },
  };
}

export async function tryPost(world, propertiesAt, copies) {
  const { kith, fediverse, measure } = world;
  const [deliver, from] = [sender(world), fediverse.actor(`poster${++serial}`)];
  const thread = await startThread(world);
  const note = () => noteBy(from, propertiesAt, thread.reply);
  const create = (object, label) => deliver(from, { type: "Create", object, to: object.to }, label);

  const stream = new WebSocket(
    `${kith.url}/api/v1/streaming?stream=hashtag&tag=cost`,
    kith.reader.token,
  );
  await once(
    stream.on("error", () => {}),
    "open",
  );
  const first = note();
  const { status } = await create(first, "Inbox, with a stream open");
  stream.terminate();
  const fetched = note();
  fediverse.documents.set(fetched.id, fetched);
  await deliver(from, { type: "Announce", object: fetched.id }, "Fetched document");
  fediverse.documents.delete(fetched.id);
  const own = { ...note(), id: undefined, attributedTo: kith.writer.uri };
  const init = asUser(kith.writer, own);
  init.headers["content-type"] = ACTIVITY;
  await measure("Outbox", `${kith.writer.uri}/outbox`, init);
  if (status >= 400)
    return measure(
      "ActivityPub outbox page",
      `${kith.writer.uri}/outbox?page=true`,
      asClient(kith.writer),
    );

  const [post] = (await kith.json(`/api/v2/search?type=statuses&q=${first.id}`)).statuses;
  if (!post) throw new Error(`The inbox accepted ${first.id}, which cannot be found`);
  const [sent, shown] = [first, post].map((each) => Buffer.byteLength(JSON.stringify(each)));
  const fitting = Math.ceil(MOST_BYTES / Math.max(sent, shown));
  const page = shown > LARGE_POST_BYTES ? PAGE : INBOX_PAGE;
  const count = copies ?? Math.min(Math.max(fitting, page), THREAD);
  for (let n = 1; n < count; n++) await create(note());
  for (let n = 1; n <= Math.min(count, fitting, VERSIONS); n++) {
    const updated = new Date(Date.now() + n * 1000).toISOString();
    const object = { ...first, sensitive: n % 2 === 1, updated };
    await deliver(from, { type: "Update", object }, n === 1 && "Edit");
  }
  await readAll(world, thread, post);
}

/** A thread in which each reply has an author of its own. The last page's mention 199 each. */
export async function tryProfile(world, propertiesAt) {
  const { kith, fediverse } = world;
  const [deliver, thread] = [sender(world), await startThread(world)];
  const names = many(AUTHORS, () => `profile${++serial}`);
  for (const [n, name] of names.entries()) {
    const from = fediverse.actor(name);
    const actor = { ...fediverse.actorDocument(name), ...propertiesAt(from) };
    const earlier = n < AUTHORS - PAGE ? [] : names.slice(0, n);
    const tag = earlier
      .slice(-199)
      .map((each) => ({ type: "Mention", href: fediverse.actor(each) }));
    const object = noteBy(from, () => ({ content: "a", tag }), thread.reply);
    fediverse.documents.set(from, actor);
    const isMeasured = n === 0 || n === AUTHORS - 1;
    await deliver(from, { type: "Create", object, to: object.to }, isMeasured && "Fetched profile");
    if (isMeasured) await deliver(from, { type: "Update", object: actor }, "Edit");
    if (n < 2 * PAGE) await deliver(from, { type: "Follow", object: kith.reader.uri });
    fediverse.documents.delete(from);
  }
  const [post] = await kith.json(`${TIMELINE}?limit=1`);
  await readAll(world, thread, post);
}

/** Gives a value to each property of each kind of activity in turn. */
export async function tryActivities(world, value) {
  const { kith, fediverse, measure } = world;
  const [deliver, from] = [sender(world), fediverse.actor(`sender${++serial}`)];
  const suite = { type: "DataIntegrityProof", cryptosuite: "eddsa-jcs-2022", proofValue: "z11" };
  const proof = { ...suite, proofPurpose: "assertionMethod", verificationMethod: value };
  for (const type of ["Create", "Announce", "Follow", "Undo", "Add", "Move", "Flag"]) {
    const usual = { type, object: kith.reader.uri };
    for (const name of ["id", "actor", "object", "target", "to"]) {
      await deliver(from, { ...usual, [name]: value }, "Other activity");
    }
    const init = asUser(kith.writer, { type, object: value });
    init.headers["content-type"] = ACTIVITY;
    await measure("Outbox", `${kith.writer.uri}/outbox`, init, type);
  }
  const other = fediverse.actor("other");
  await deliver(from, { type: "Like", actor: other, object: other, proof }, "Other activity");
}

async function readAll({ kith, measure }, thread, post) {
  const member = asUser(kith.reader);
  const browser = { headers: { cookie: kith.browsers.member.cookie } };
  const reads = [
    ["One post", `/api/v1/statuses/${post.id}`, member],
    ["History", `/api/v1/statuses/${post.id}/history`],
    ["Timeline, with filters", `${TIMELINE}?limit=${PAGE}`, member],
    ["Thread, with filters", `/api/v1/statuses/${thread.id}/context`, member],
    ["Notifications", "/api/v1/notifications?limit=80", member],
    ["Followers", `/api/v1/accounts/${kith.reader.id}/followers?limit=80`, member],
    ["Search", "/api/v2/search?q=a&limit=40", member],
    ["Web: thread, to a visitor", thread.url],
    ["Web: thread, to a member", thread.url, browser],
    ["Web: timeline", "/tags/cost", browser],
    ["Web: profile", `/accounts/${post.account.id}`, browser],
    ["RSS", "/tags/cost.rss"],
    ["ActivityPub replies", `${thread.uri}/replies`],
    ["ActivityPub inbox page", `${kith.reader.uri}/inbox?page=true`, asClient(kith.reader)],
    ["ActivityPub outbox page", `${kith.writer.uri}/outbox?page=true`, asClient(kith.writer)],
  ];
  for (const [label, path, init] of reads) {
    const { status, body } = await measure(label, path, init);
    if (SHOWING.test(label) && !body.includes(post.account.username)) {
      throw new Error(`${label} does not show what was sent`);
    }
    if (status !== 200) throw new Error(`${label} answered ${status}`);
  }
}
