import { invalid, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { quoted } from "../../../base/text/excerpt.js";
import type { Transaction } from "../../../platform/database/database.js";
import { type Account, requireAccount, requireLocalAccount } from "../../accounts/index.js";
import { emojiTag } from "../../media/index.js";
import { approveByUse } from "../consent/requests.js";
import { notPermitted, permissionFor } from "../consent/rules.js";
import type { PostsContext } from "../context.js";
import { postById, requireOriginal } from "../find.js";
import { checkRoomForPin } from "../pins.js";
import { choicesOf } from "../polls.js";
import { hasEnded, isOpen, type Post, type Visibility } from "../post.js";
import {
  MAX_REACTIONS_EACH,
  reactionName,
  reactionsBy,
  unicodeEmoji,
} from "../projection/emoji-reactions.js";
import { boostOf } from "../projection/reactions.js";
import { addBookmark, removeBookmark } from "./bookmarks.js";
import { addressing } from "./draft.js";
import { postAs } from "./outbox.js";

/** Each returns the post as it then is, and does nothing when it is repeated. */
export interface Reactions {
  /** A `group` is told too, and passes it on as a vote. */
  favourite(accountId: Id, postId: Id, group?: Account): Promise<Post>;
  unfavourite(accountId: Id, postId: Id): Promise<Post>;
  /** `emoji` is one of Unicode's, or the name of one of this server's or of one that the post has already. */
  react(accountId: Id, postId: Id, emoji: string): Promise<Post>;
  unreact(accountId: Id, postId: Id, emoji: string): Promise<Post>;
  /** Returns the boost. */
  boost(accountId: Id, postId: Id, visibility?: Exclude<Visibility, "direct">): Promise<Post>;
  unboost(accountId: Id, postId: Id): Promise<Post>;
  bookmark(accountId: Id, postId: Id): Promise<Post>;
  unbookmark(accountId: Id, postId: Id): Promise<Post>;
  pin(accountId: Id, postId: Id): Promise<Post>;
  unpin(accountId: Id, postId: Id): Promise<Post>;
  muteThread(accountId: Id, postId: Id): Promise<Post>;
  unmuteThread(accountId: Id, postId: Id): Promise<Post>;
  vote(accountId: Id, postId: Id, choices: number[]): Promise<Post>;
}

type Act = (tx: Transaction, account: Account, post: Post) => Promise<unknown>;

export function createReactions(context: PostsContext): Reactions {
  const { db, ids } = context;

  /** `takesBack` says whether there is something to take back, which needs no sight of the post. */
  function on(accountId: Id, postId: Id, act: Act, takesBack?: Act): Promise<Post> {
    return db.transaction(async (tx) => {
      const account = await requireLocalAccount(tx, accountId);
      await tx.lock(`reactions ${accountId}`);
      const known = takesBack && (await postById(tx, postId));
      const own = known && (await takesBack(tx, account, known));
      const { id, uri } = known && own ? known : await requireOriginal(tx, accountId, postId);
      // It may be being edited or deleted, so it is read again once that is over.
      await tx.lock(uri);
      const post = await postById(tx, id);
      if (!post) throw notFound("Post");
      await act(tx, account, post);
      return (await postById(tx, post.id)) ?? post;
    });
  }

  const marked =
    (table: "favourites" | "bookmarks" | "pins") =>
    (tx: Transaction, account: Account, post: Post) =>
      tx.query
        .selectFrom(table)
        .selectAll()
        .where("post_id", "=", post.id)
        .where("account_id", "=", account.id)
        .executeTakeFirst();
  const boosted = (tx: Transaction, account: Account, post: Post) =>
    boostOf(tx, account.id, post.id);

  return {
    favourite: (accountId, postId, group) =>
      on(accountId, postId, async (tx, account, post) => {
        if (await marked("favourites")(tx, account, post)) return;
        await approveByUse(context, tx, accountId, post);
        await postAs(context, tx, account, {
          type: "Like",
          object: post.uri,
          audience: group?.uri,
        });
      }),
    unfavourite(accountId, postId) {
      const undo: Act = async (tx, account, post) => {
        const like = await marked("favourites")(tx, account, post);
        if (like) await postAs(context, tx, account, { type: "Undo", object: like.uri });
      };
      return on(accountId, postId, undo, marked("favourites"));
    },
    react: (accountId, postId, emoji) =>
      on(accountId, postId, async (tx, account, post) =>
        react(context, tx, account, await approveByUse(context, tx, accountId, post), emoji),
      ),

    unreact(accountId, postId, emoji) {
      const own = async (tx: Transaction, _: Account, post: Post) =>
        (await reactionsBy(tx, accountId, post.id)).find(
          ({ name }) => name === reactionName(emoji),
        );
      const undo: Act = async (tx, account, post) => {
        const { uri } = (await own(tx, account, post)) ?? {};
        if (uri) await postAs(context, tx, account, { type: "Undo", object: uri });
      };
      return on(accountId, postId, undo, own);
    },

    async boost(accountId, postId, visibility = "public") {
      const original = await on(accountId, postId, async (tx, account, given) => {
        const post = await approveByUse(context, tx, accountId, given);
        if (await boosted(tx, account, post)) return;
        const audience = addressing(account, isOpen(post) ? visibility : "private", []);
        await postAs(context, tx, account, { type: "Announce", object: post.uri, ...audience });
      });
      return (await boostOf(db, accountId, original.id)) ?? original;
    },
    unboost(accountId, postId) {
      const undo: Act = async (tx, account, post) => {
        const boost = await boosted(tx, account, post);
        if (boost) await postAs(context, tx, account, { type: "Undo", object: boost.uri });
      };
      return on(accountId, postId, undo, boosted);
    },
    bookmark: (accountId, postId) =>
      on(accountId, postId, (tx, _, post) => addBookmark(tx, ids, accountId, post.id)),
    unbookmark(accountId, postId) {
      const remove: Act = (tx, _, post) => removeBookmark(tx, accountId, post.id);
      return on(accountId, postId, remove, marked("bookmarks"));
    },
    pin: (accountId, postId) =>
      on(accountId, postId, async (tx, account, post) => {
        if (await marked("pins")(tx, account, post)) return;
        await checkPinnable(context, tx, account, post);
        await feature(context, tx, "Add", account, post);
      }),
    unpin: (accountId, postId) =>
      on(accountId, postId, async (tx, account, post) => {
        if (await marked("pins")(tx, account, post))
          await feature(context, tx, "Remove", account, post);
      }),
    muteThread: (accountId, postId) =>
      on(accountId, postId, (tx, _, post) =>
        tx.query
          .insertInto("thread_mutes")
          .values({ account_id: accountId, thread_id: post.threadId })
          .onConflict((conflict) => conflict.doNothing())
          .execute(),
      ),
    unmuteThread: (accountId, postId) =>
      on(accountId, postId, (tx, _, post) =>
        tx.query
          .deleteFrom("thread_mutes")
          .where("thread_id", "=", post.threadId)
          .where("account_id", "=", accountId)
          .execute(),
      ),
    vote: (accountId, postId, choices) =>
      on(accountId, postId, (tx, account, post) =>
        vote(context, tx, account, post, [...new Set(choices)]),
      ),
  };
}

async function react(
  context: PostsContext,
  tx: Transaction,
  account: Account,
  post: Post,
  emoji: string,
): Promise<void> {
  const [name, own] = [reactionName(emoji), await reactionsBy(tx, account.id, post.id)];
  if (own.some((each) => each.name === name)) return;
  if (own.length >= MAX_REACTIONS_EACH)
    throw invalid(`You have reacted to this post with the limit of ${MAX_REACTIONS_EACH} emoji`);
  if (post.awaiting || (await permissionFor(tx, post, "like", account)) === "denied")
    throw notPermitted("like");
  const [shortcode = ""] = name.split("@");
  const [ours] = await context.media.emojis.usedIn(tx, [`:${name}:`]);
  const url =
    ours?.shortcode === name
      ? ours.url
      : post.reactions?.find((each) => each.name === name && name !== shortcode)?.url;
  if (!url && !unicodeEmoji(name)) throw invalid(`${quoted(emoji)} is not an emoji`);
  const said = url
    ? { content: `:${shortcode}:`, tag: [emojiTag({ shortcode, url })] }
    : { content: name };
  const author = await requireAccount(tx, post.accountId);
  await postAs(context, tx, account, {
    type: "EmojiReact",
    object: post.uri,
    to: [author.uri],
    ...said,
  });
}

export async function checkPinnable(
  { settings }: PostsContext,
  tx: Transaction,
  account: Account,
  post: Post,
): Promise<void> {
  if (post.accountId !== account.id) throw invalid("You can pin only your own posts");
  if (post.visibility === "direct") throw invalid("A direct post cannot be pinned");
  await checkRoomForPin(tx, post, (await settings.read(tx)).pinned_posts);
}

function feature(
  context: PostsContext,
  tx: Transaction,
  type: string,
  account: Account,
  post: Post,
): Promise<void> {
  const audience = addressing(account, post.visibility, []);
  return postAs(context, tx, account, {
    type,
    object: post.uri,
    target: account.featuredUrl,
    ...audience,
  });
}

async function vote(
  context: PostsContext,
  tx: Transaction,
  voter: Account,
  post: Post,
  choices: number[],
): Promise<void> {
  const { poll } = post;
  if (!poll) throw notFound("Poll");
  if (hasEnded(poll, context.clock.now())) throw invalid("The poll has ended");
  if (post.accountId === voter.id) throw invalid("You cannot vote in your own poll");
  if ((await choicesOf(tx, post.id, voter.id)).length > 0)
    throw invalid("You have already voted in this poll");
  const names = choices.flatMap((choice) => poll.options[choice]?.title ?? []);
  if (names.length === 0 || names.length < choices.length)
    throw invalid("choices must be options of the poll, counted from 0");
  if (names.length > 1 && !poll.multiple) throw invalid("choices must be one option, in this poll");
  const author = await requireAccount(tx, post.accountId);
  for (const name of names) {
    await postAs(context, tx, voter, { type: "Note", name, inReplyTo: post.uri, to: [author.uri] });
  }
}
