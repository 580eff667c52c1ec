import { setTimeout as sleep } from "node:timers/promises";
import { here, there } from "../casting.js";
import { blockDomain, followedSees, letFollowEnd, share } from "../steps.js";
import { READING } from "./posts.js";

/** Ways in which an author's only follower on a server stops being sent posts. */
const PARTINGS = {
  async unfollow(cell, author, reader) {
    await reader.act("unfollow", author);
    await followedSees(cell, reader, author, "nothing");
  },
  async block(cell, author, reader) {
    await author.act("block", reader);
    await letFollowEnd(cell, reader, author, { patience: cell.patience / 2 });
  },
  pause: (_, author, reader) => blockDomain(author, reader, "pause"),
};

export const changes = [
  {
    name: "edit",
    title: "An edit shows, marked as one",
    cast: READING,
    async play(cell, { author, reader }) {
      const { post, copy } = await share(cell, author, reader);
      const edited = await edit(author, post);
      await cell.until("the new text", () => stateOf(reader, copy, edited), "the new text");
      cell.check("an `edited_at`", Boolean((await reader.open(copy)).edited_at), true);
    },
  },
  {
    name: "delete",
    title: "A deleted post goes",
    cast: READING,
    async play(cell, { author, reader }) {
      const { post, copy } = await share(cell, author, reader);
      await author.delete(post);
      await cell.until("no post", () => stateOf(reader, copy), "no post");
    },
  },
  ...Object.entries(PARTINGS).map(([parting, part]) => ({
    name: `edit-delete-after-${parting}`,
    title: `An edit and a delete still arrive after the ${parting}`,
    cast: {
      author: here(),
      reader: there({ shared: "former" }),
      stranger: there({ shared: "stranger" }),
    },
    slow: true,
    async play(cell, { author, reader, stranger }) {
      const kept = await share(cell, author, reader);
      const dropped = await share(cell, author, reader);
      cell.check("the post to open", await stateOf(stranger, dropped.copy), "the old text");
      const lift = await part(cell, author, reader);
      const edited = await edit(author, kept.post);
      await author.delete(dropped.post);
      await lift?.();
      // Where the author's server sends nothing, a reader's server can still ask when a post is opened.
      await sleep(2000);
      for (const { copy } of [kept, dropped]) await stranger.openThread(copy);
      const look = async () => ({
        edited: await stateOf(stranger, kept.copy, edited),
        deleted: await stateOf(stranger, dropped.copy),
      });
      const wanted = { edited: "the new text", deleted: "no post" };
      await cell.until(JSON.stringify(wanted), look, wanted, { slow: true });
    },
  })),
];

/** Many servers write times in whole seconds, and ignore an edit that is no later than the post. */
async function edit(author, post) {
  await sleep(1100);
  return author.edit(post);
}

async function stateOf(user, copy, edited) {
  const status = await user.open(copy);
  if (!status) return "no post";
  return edited && status.content.includes(edited.mark) ? "the new text" : "the old text";
}
