import { here, there } from "../casting.js";
import { picture } from "../samples.js";
import { arrival, following, laterWord, share } from "../steps.js";
import { newMark } from "../user.js";
import { lacking } from "../verdicts.js";
import { loads, READING, RESPONDING } from "./posts.js";

const QUOTING = { quoter: here(), author: there(), witness: there({ shared: "reader" }) };
const REPLYING = { replier: here(), author: there(), witness: there({ shared: "seeker" }) };

/** A quote that both servers show as accepted. */
async function quoted(cell, { quoter, author, witness }) {
  const { post, copy } = await share(cell, author, quoter, { quote_approval_policy: "public" });
  for (const [user, seen] of [
    [author, post],
    [quoter, copy],
  ])
    if (!seen.quote_approval) throw lacking(user.server, "quotes with consent");
  await following(cell, witness, quoter);
  const quote = await quoter.post({ quoted_status_id: copy.id });
  const views = [
    [quoter, quote],
    [witness, await arrival(cell, witness, quote)],
  ];
  const shown = async (what, isRight) => {
    for (const [user, seen] of views)
      await cell.until(
        `${what} on ${user.server.host}`,
        async () => (await user.open(seen))?.quote,
        isRight,
      );
  };
  await shown(
    "an accepted quote",
    (it) => it?.state === "accepted" && it.quoted_status?.uri === post.uri,
  );
  return {
    post,
    theirs: views[1][1],
    ended: () =>
      shown("a quote that has ended", (it) => it?.state !== "accepted" && !it?.quoted_status),
  };
}

async function restricted(cell, { replier, author }, can_reply) {
  const anyone = { always: "public" };
  const parts = Object.entries({ can_reply, can_favourite: anyone, can_reblog: anyone });
  const fields = parts.flatMap(([part, rule]) =>
    Object.entries(rule).map(([when, who]) => [`interaction_policy[${part}][${when}][0]`, who]),
  );
  const { post, copy } = await share(cell, author, replier, Object.fromEntries(fields));
  if (!post.interaction_policy) throw lacking(author.server, "policy for replies");
  return { post, reply: () => replier.post({ to: author, in_reply_to_id: copy.id }) };
}

const answersTo = async (user, post) =>
  (await user.openThread(post)).descendants.map(({ uri }) => uri);

export const consent = [
  {
    name: "quote",
    title: "A quote is approved and notified, and can be revoked",
    cast: QUOTING,
    async play(cell, cast) {
      const { post, theirs, ended } = await quoted(cell, cast);
      await cell.until(
        "a notification of the quote",
        async () => (await cast.author.notifications("quote")).length,
        1,
      );
      await cast.author.send(`v1/statuses/${post.id}/quotes/${theirs.id}/revoke`);
      await ended();
    },
  },
  {
    name: "quote-blocked",
    title: "A block revokes a quote",
    cast: { quoter: there(), author: here(), witness: here({ shared: "reader" }) },
    async play(cell, cast) {
      // Only Kith revokes at a block.
      await cast.author.offered("kith/v1/domain_blocks", {}, "GET");
      const { ended } = await quoted(cell, cast);
      await cast.author.act("block", cast.quoter);
      await ended();
    },
  },
  {
    name: "quote-policy",
    title: "Who may quote a post can be changed",
    cast: READING,
    async play(cell, { author, reader }) {
      const { post, copy } = await share(cell, author, reader, { quote_approval_policy: "nobody" });
      if (!post.quote_approval || !copy.quote_approval)
        throw lacking(cell[post.quote_approval ? "there" : "here"], "quotes with consent");
      cell.check("no leave to quote", copy.quote_approval.current_user, "denied");
      await author.send(
        `v1/statuses/${post.id}/interaction_policy`,
        { quote_approval_policy: "followers" },
        "PUT",
      );
      await cell.until(
        "a follower's leave to quote",
        async () => (await reader.open(copy)).quote_approval.current_user,
        "automatic",
      );
      cell.check("no edit", (await reader.open(copy)).edited_at, null);
    },
  },
  {
    name: "reply-forbidden",
    title: "A reply that the author does not allow stays out of the thread",
    cast: REPLYING,
    async play(cell, cast) {
      const { post, reply } = await restricted(cell, cast, { always: "author" });
      const refused = await reply().then(
        () => false,
        (error) => error.status === 403,
      );
      if (cell.here.underTest) cell.check("the reply to be refused", refused, true);
      await laterWord(cell, cast.replier, cast.author);
      cell.check("no replies", await answersTo(cast.author, post), []);
    },
  },
  {
    name: "reply-followers",
    title: "A follower may reply where only followers may",
    cast: REPLYING,
    async play(cell, cast) {
      const { post, reply } = await restricted(cell, cast, { always: "followers" });
      await approved(cell, cast, post, await reply());
    },
  },
  {
    name: "reply-approved",
    title: "A reply that needs approval shows once it has that",
    cast: REPLYING,
    async play(cell, cast) {
      const { post, reply } = await restricted(cell, cast, {
        always: "author",
        with_approval: "public",
      });
      const sent = await reply();
      const { id } = await cell.until(
        "a request",
        async () => (await cast.author.get("v1/interaction_requests"))[0],
      );
      cell.check("no replies yet", await answersTo(cast.witness, post), []);
      await cast.author.send(`v1/interaction_requests/${id}/authorize`);
      await approved(cell, cast, post, sent);
    },
  },
  {
    name: "emoji-reaction",
    title: "An emoji reaction counts, and can be undone",
    cast: RESPONDING,
    async play(cell, { author, reader }) {
      const { post, copy } = await share(cell, author, reader);
      // Which shows whether the author's server has them.
      await react(author, await author.post(), "react");
      const look = async () => {
        const seen = await author.open(post);
        return (seen.emoji_reactions ?? seen.reactions ?? []).map(({ name }) => name);
      };
      await react(reader, copy, "react");
      await cell.until("the reaction", look, ["🍞"]);
      await react(reader, copy, "unreact");
      await cell.until("no reaction", look, []);
    },
  },
  {
    name: "emoji-custom",
    title: "A server's own emoji shows in a post",
    cast: READING,
    async play(cell, { author, reader }) {
      if (!cell.here.admin) throw lacking(cell.here, "admin");
      const shortcode = newMark();
      await cell.here.admin.offered("v1/admin/custom_emojis", {
        shortcode,
        image: await picture(),
      });
      const { copy } = await share(cell, author, reader, { spoiler_text: `:${shortcode}:` });
      const emoji = await cell.until("the emoji", async () =>
        (await reader.open(copy)).emojis.find((each) => each.shortcode === shortcode),
      );
      await loads(cell, emoji.url);
    },
  },
];

/** Others see it on both servers. */
async function approved(cell, { witness, replier }, post, reply) {
  await cell.until("the reply in the thread", () => answersTo(witness, post), [reply.uri]);
  await cell.until(
    "the reply to wait no more",
    async () => !(await replier.open(reply)).pending_approval,
  );
}

/** By Pleroma's route, or else by the one that snac shares with Mastodon's forks. */
function react(user, { id }, action) {
  const emoji = encodeURIComponent("🍞");
  return user
    .send(`v1/pleroma/statuses/${id}/reactions/${emoji}`, {}, action === "react" ? "PUT" : "DELETE")
    .catch((error) => {
      if (!error.isMissingRoute) throw error;
      return user.offered(`v1/statuses/${id}/${action}/${emoji}`);
    });
}
