import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { statement, type Transaction } from "../../platform/database/database.js";
import { type Post, postById } from "../posts/index.js";
import type { NotificationsDeps } from "./context.js";
import { judge } from "./judge.js";
import type { NotificationType } from "./notification.js";
import { notify, retract } from "./notify.js";

export function notifyOfPosts(deps: NotificationsDeps): void {
  const { hooks } = deps.posts;

  /** From a post's author to others. */
  function tell(tx: Transaction, type: NotificationType, post: Post, ids: Id[]): Promise<void> {
    const others = ids.filter((id) => id !== post.accountId);
    return notify(deps, tx, others, { type, fromId: post.accountId, postId: post.id });
  }

  /** From someone who has reacted to a post, to its author. */
  async function react(
    tx: Transaction,
    type: NotificationType,
    post: Post | undefined,
    { fromId, undone }: { fromId: Id; undone: boolean },
  ): Promise<void> {
    if (!post?.local || post.accountId === fromId) return;
    const occasion = { type, fromId, postId: post.id };
    await (undone
      ? retract(tx, post.accountId, occasion)
      : notify(deps, tx, [post.accountId], occasion));
  }

  async function onBoost(tx: Transaction, boost: Post, undone: boolean): Promise<void> {
    if (!boost.boostOfId) return;
    const original = await postById(tx, boost.boostOfId);
    await react(tx, "reblog", original, { fromId: boost.accountId, undone });
  }

  deps.timelines.filing.holdBack(async (tx, { id: postId, accountId: fromId }, ownerId) => {
    const mention = { type: "mention", fromId, postId } as const;
    const judgements = await judge(tx, [ownerId], mention, deps.clock.now());
    return judgements.some(({ verdict }) => verdict !== "accept");
  });

  hooks.arriving.add(async (tx, post) => {
    if (isForSubscribers(post)) tx.readAhead(selectSubscribers, { authorId: post.accountId });
  });
  hooks.created.add(async (tx, post, { fresh }) => {
    if (post.boostOfId) return onBoost(tx, post, false);
    if (!fresh) return;
    await tell(tx, "mention", post, post.mentionIds);
    await tell(tx, "status", post, await subscribers(tx, post));
  });
  hooks.deleting.add((tx, post) => onBoost(tx, post, true));
  hooks.disclosed.add((tx, post, accountId) => tell(tx, "mention", post, [accountId]));

  hooks.edited.add(async (tx, post, previous) => {
    const added = post.mentionIds.filter((id) => !previous.mentionIds.includes(id));
    await tell(tx, "mention", post, added);
    // Only the latest edit is worth telling.
    await tx.query
      .deleteFrom("notifications")
      .where("post_id", "=", post.id)
      .where("type", "=", "update")
      .execute();
    await tell(tx, "update", post, await localBoosters(tx, post));
    // It is about the quoting post, whose author may want to change that.
    for (const { id: postId, accountId } of await localQuotes(tx, post)) {
      const occasion = { type: "quoted_update", fromId: post.accountId, postId } as const;
      await retract(tx, accountId, occasion);
      await notify(deps, tx, [accountId], occasion);
    }
  });

  hooks.quoted.add(async (tx, post, quoted, { undone }) => {
    if (!quoted.local) return;
    if (undone)
      await retract(tx, quoted.accountId, {
        type: "quote",
        fromId: post.accountId,
        postId: post.id,
      });
    else await tell(tx, "quote", post, [quoted.accountId]);
  });

  hooks.awaited.add((tx, reply, accountId) => tell(tx, "mention", reply, [accountId]));

  hooks.reacted.add((tx, post, fromId, { undone }) =>
    react(tx, "pleroma:emoji_reaction", post, { fromId, undone }),
  );

  hooks.favourited.add((tx, post, fromId) =>
    react(tx, "favourite", post, { fromId, undone: false }),
  );
  hooks.unfavourited.add((tx, post, fromId) =>
    react(tx, "favourite", post, { fromId, undone: true }),
  );

  hooks.pollEnded.add(async (tx, { id: postId, accountId: fromId }) => {
    const voters = await tx.query
      .selectFrom("poll_votes")
      .innerJoin("users", "users.account_id", "poll_votes.account_id")
      .select("users.account_id")
      .distinct()
      .where("post_id", "=", postId)
      .execute();
    const ids = [fromId, ...voters.map(({ account_id }) => account_id)];
    await notify(deps, tx, ids, { type: "poll", fromId, postId });
  });
}

const selectSubscribers = statement<{ authorId: Id }>()((query, { authorId }) =>
  query
    .selectFrom("follows")
    .select(["follower_id", "accepted", "languages"])
    .where("followed_id", "=", authorId)
    .where(sql<boolean>`notify`),
);

function isForSubscribers(post: Post): boolean {
  const answersOther = post.inReplyToUri !== null && post.inReplyToAccountId !== post.accountId;
  return !answersOther && post.visibility !== "direct";
}

/** Followers who have asked to hear of each post. */
async function subscribers(tx: Transaction, post: Post): Promise<Id[]> {
  if (!isForSubscribers(post)) return [];
  // As at home, asking for `pt` is asking for `pt-BR` too.
  const isIn = (asked: string): boolean =>
    `${post.language}-`.toLowerCase().startsWith(`${asked.toLowerCase()}-`);
  return (await tx.run(selectSubscribers, { authorId: post.accountId }))
    .filter(({ accepted, follower_id }) => accepted && !post.mentionIds.includes(follower_id))
    .filter(({ languages }) => !languages || !post.language || languages.some(isIn))
    .map(({ follower_id }) => follower_id);
}

async function localBoosters(tx: Transaction, post: Post): Promise<Id[]> {
  const boosts = await tx.query
    .selectFrom("posts")
    .select("account_id")
    .where("boost_of_id", "=", post.id)
    .where("local", "=", true)
    .execute();
  return boosts.map(({ account_id }) => account_id);
}

function localQuotes(tx: Transaction, post: Post): Promise<{ id: Id; accountId: Id }[]> {
  return tx.query
    .selectFrom("consents")
    .innerJoin("posts", "posts.id", "consents.post_id")
    .select(["posts.id", "posts.account_id as accountId"])
    .where("target_id", "=", post.id)
    .where(sql<boolean>`kind = 'quote' and state = 'accepted' and posts.local`)
    .where("posts.account_id", "!=", post.accountId)
    .execute();
}
