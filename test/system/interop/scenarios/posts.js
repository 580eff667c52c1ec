import { setTimeout as sleep } from "node:timers/promises";
import { here, there } from "../casting.js";
import { AWKWARD, picture } from "../samples.js";
import { arrival, following, lookedUp, mention, share, unseen } from "../steps.js";
import { findPost } from "../user.js";
import { Failure, lacking, whenHidden } from "../verdicts.js";

export const READING = { author: here({ shared: "author" }), reader: there({ shared: "reader" }) };
export const RESPONDING = {
  reader: here({ shared: "reader" }),
  author: there({ shared: "author" }),
};
const withStranger = { ...READING, stranger: there({ shared: "stranger" }) };
/** Nobody follows this author, so its posts reach the other server only by being fetched. */
const FETCHING = {
  author: here({ shared: "unknown" }),
  reader: there({ shared: "seeker" }),
};

const warning = (name, what, text) => ({
  name: `warning-${name}`,
  title: `A warning keeps its ${what}`,
  cast: READING,
  async play(cell, { author, reader }) {
    const { copy } = await share(cell, author, reader, { spoiler_text: text });
    cell.check(text, copy.spoiler_text, text);
  },
});

export const posts = [
  {
    name: "visibility-public",
    title: "A public post reaches a follower, and anyone may open it",
    cast: withStranger,
    play: (cell, cast) => openToAll(cell, cast, "public"),
  },
  {
    name: "visibility-unlisted",
    title: "An unlisted post reaches a follower, and anyone may open it",
    cast: withStranger,
    play: (cell, cast) => openToAll(cell, cast, "unlisted"),
  },
  {
    name: "visibility-unlisted-timeline",
    title: "An unlisted post is not on the public timeline",
    cast: withStranger,
    async play(cell, { author, reader, stranger }) {
      const { post } = await share(cell, author, reader, { visibility: "unlisted" });
      const { post: later } = await share(cell, author, reader);
      const timeline = () => stranger.offered("v1/timelines/public", { limit: 40 }, "GET");
      await cell.allow(async () => findPost(await timeline(), later), {
        patience: cell.patience / 4,
      });
      const listed = await timeline();
      if (!findPost(listed, later))
        throw lacking(cell.there, "posts from other servers on its public timeline");
      cell.check("it off the public timeline", findPost(listed, post)?.content, undefined);
    },
  },
  {
    name: "visibility-private",
    title: "A followers-only post reaches a follower, and no stranger",
    cast: withStranger,
    async play(cell, { author, reader, stranger }) {
      const { post, copy } = await share(cell, author, reader, { visibility: "private" });
      cell.check("a private post", copy.visibility, "private");
      await unseen(cell, { author, witness: reader, outsider: stranger }, post, copy);
    },
  },
  {
    name: "visibility-direct",
    title: "A direct post reaches the one mentioned, and no follower or stranger",
    cast: { ...withStranger, addressee: there({ shared: "seeker" }) },
    async play(cell, { author, reader, stranger, addressee }) {
      await following(cell, reader, author);
      const post = await author.post({ to: addressee, visibility: "direct" });
      const copy = await mention(cell, addressee, post);
      cell.check("a direct post", copy.visibility, "direct");
      for (const outsider of [stranger, reader])
        await unseen(cell, { author, witness: reader, outsider }, post, copy);
    },
  },
  {
    name: "reply",
    title: "A reply is notified, and shows under the post",
    cast: RESPONDING,
    async play(cell, { author, reader }) {
      const { post, copy } = await share(cell, author, reader);
      const reply = await reader.post({ to: author, in_reply_to_id: copy.id });
      await mention(cell, author, reply);
      await inThread(cell, author, post, "descendants", [reply]);
    },
  },
  {
    name: "thread",
    title: "A thread arrives in order",
    cast: READING,
    async play(cell, { author, reader }) {
      await following(cell, reader, author);
      const [first, ...rest] = await thread(author);
      await inThread(cell, reader, await arrival(cell, reader, first), "descendants", rest);
    },
  },
  {
    name: "thread-fetched-up",
    title: "Looking up the end of an old thread brings what came before",
    cast: FETCHING,
    slow: true,
    async play(cell, { author, reader }) {
      const [first, second, last] = await thread(author);
      const copy = await lookedUp(cell, reader, last);
      // Mastodon caches the ancestors that it has when it is first asked.
      await sleep(5000);
      await inThread(cell, reader, copy, "ancestors", [first, second]);
    },
  },
  {
    name: "thread-fetched-down",
    title: "Looking up the start of an old thread brings its replies",
    cast: FETCHING,
    slow: true,
    async play(cell, { author, reader }) {
      const [first, ...rest] = await thread(author);
      await inThread(cell, reader, await lookedUp(cell, reader, first), "descendants", rest);
    },
  },
  warning("quotes", "quotes and ampersands", `"Tom" & Jerry's`),
  warning("brackets", "angle brackets", "1 < 2 > 0"),
  {
    name: "media",
    title: "An image arrives with its alt text",
    cast: READING,
    async play(cell, { author, reader }) {
      const upload = { file: await picture(), description: AWKWARD };
      const { id } = await author.send("v1/media", upload);
      const { copy } = await share(cell, author, reader, { media_ids: [id] });
      const look = async () => (await reader.open(copy))?.media_attachments;
      const [image] = await cell.until("one image", look, (all) => all?.[0]?.type === "image");
      cell.check(`the alt text ${AWKWARD}`, image.description, AWKWARD);
      await loads(cell, image.url);
    },
  },
];

/** An image that a third host serves is taken on trust, since no such host is contacted. */
export async function loads(cell, url) {
  const server = [cell.here, cell.there].find((each) => each.owns(url));
  if (!server) return;
  const response = await server.fetch(url);
  await response.arrayBuffer();
  const type = response.headers.get("content-type");
  if (response.status >= 400 || (response.ok && !type?.startsWith("image/")))
    throw new Failure(`an image at ${url}`, `${response.status} ${type}`);
}

async function openToAll(cell, { author, reader, stranger }, visibility) {
  const { post, copy } = await share(cell, author, reader, { visibility });
  const opened = await stranger.open(copy);
  cell.check(`a stranger to open it as ${visibility}`, opened?.visibility, visibility);
  cell.check("it not in a stranger's home", findPost(await stranger.home(), post)?.uri, undefined);
}

async function thread(author) {
  const first = await author.post();
  const second = await author.post({ in_reply_to_id: first.id });
  return [first, second, await author.post({ in_reply_to_id: second.id })];
}

function inThread(cell, reader, { id }, part, wanted) {
  const uris = (statuses = []) => statuses.map(({ uri }) => uri);
  const look = async () =>
    uris((await reader.get(`v1/statuses/${id}/context`).catch(whenHidden({})))[part]);
  return cell.until(`${wanted.length} ${part}, in order`, look, uris(wanted), { slow: true });
}
