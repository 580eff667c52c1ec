import { createHash } from "node:crypto";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Post } from "../posts/index.js";
import { blockBetween, holds } from "../relationships/index.js";
import type { TimelinesDeps } from "./context.js";
import { CONVERSATION_CHANGED } from "./events.js";
import { localRecipients } from "./home/fan-out.js";

type HoldCheck = (tx: Transaction, post: Post, ownerId: Id) => Promise<boolean>;

/** For the feature that decides whose direct posts a member is to be shown. */
export interface Filing {
  /** Another's post for which `check` is true joins no conversation of the owner's. */
  holdBack(check: HoldCheck): void;
  /** Files a direct post that was held back. */
  file(tx: Transaction, post: Post, ownerId: Id): Promise<void>;
}

/** Files each direct post under a conversation of every local account that takes part. */
export function recordConversations({ ids, events, posts }: TimelinesDeps): Filing {
  let isHeldBack: HoldCheck | undefined;

  async function offer(tx: Transaction, post: Post, ownerId: Id): Promise<void> {
    const held = ownerId !== post.accountId && (await isHeldBack?.(tx, post, ownerId));
    if (!held) await file(tx, post, ownerId);
  }

  async function file(tx: Transaction, post: Post, ownerId: Id): Promise<void> {
    const own = ownerId === post.accountId;
    if (!own && (await holds(tx, blockBetween(ownerId, post.accountId)))) return;
    await tx.lock(`conversations ${ownerId}`);
    if ((await conversationsWith(tx, post)).some((each) => each.account_id === ownerId)) return;

    const { others, circle } = circleOf(ownerId, [post.accountId, ...post.mentionIds]);
    const newId = ids.next();
    const { id } = await tx.query
      .insertInto("conversations")
      .values({
        id: newId,
        account_id: ownerId,
        thread_id: post.threadId,
        circle,
        last_post_id: post.id,
        unread: !own,
      })
      .onConflict((conflict) =>
        conflict.columns(["account_id", "thread_id", "circle"]).doUpdateSet({ unread: !own }),
      )
      .returning("id")
      .executeTakeFirstOrThrow();
    if (id === newId && others.length > 0) {
      const rows = others.map((accountId) => ({ conversation_id: id, account_id: accountId }));
      await tx.query.insertInto("conversation_accounts").values(rows).execute();
    }
    await tx.query
      .insertInto("conversation_posts")
      .values({ conversation_id: id, post_id: post.id })
      .execute();
    await refresh(tx, ownerId, id);
  }

  /** Brings a conversation in line with its posts. One that has none left ends. */
  async function refresh(tx: Transaction, accountId: Id, conversationId: Id): Promise<void> {
    const last = await tx.query
      .selectFrom("conversation_posts")
      .select("post_id")
      .where("conversation_id", "=", conversationId)
      .orderBy("post_id", "desc")
      .limit(1)
      .executeTakeFirst();
    if (!last) {
      await tx.query.deleteFrom("conversations").where("id", "=", conversationId).execute();
      return;
    }
    await tx.query
      .updateTable("conversations")
      .set({ last_post_id: last.post_id })
      .where("id", "=", conversationId)
      .execute();
    events.publish(tx, CONVERSATION_CHANGED, { accountId, conversationId });
  }

  async function fileForAll(tx: Transaction, post: Post): Promise<void> {
    if (post.visibility !== "direct" || post.boostOfId) return;
    const owners = [...(post.local ? [post.accountId] : []), ...(await localRecipients(tx, post))];
    for (const ownerId of owners.sort()) await offer(tx, post, ownerId);
  }

  posts.hooks.created.add(fileForAll);
  posts.hooks.edited.add(fileForAll);
  posts.hooks.disclosed.add(offer);
  posts.hooks.deleting.add(async (tx, post) => {
    for (const { id, account_id } of await conversationsWith(tx, post)) {
      await tx.lock(`conversations ${account_id}`);
      await tx.query
        .deleteFrom("conversation_posts")
        .where("conversation_id", "=", id)
        .where("post_id", "=", post.id)
        .execute();
      await refresh(tx, account_id, id);
    }
  });
  return {
    file,
    holdBack(check) {
      isHeldBack = check;
    },
  };
}

/** Who takes part beside the owner, and the digest of that. */
export function circleOf(ownerId: Id, accountIds: Id[]): { others: Id[]; circle: string } {
  const others = [...new Set(accountIds)].filter((id) => id !== ownerId).sort();
  return { others, circle: createHash("sha256").update(others.join()).digest("base64url") };
}

function conversationsWith(tx: Transaction, post: Post): Promise<{ id: Id; account_id: Id }[]> {
  return tx.query
    .selectFrom("conversation_posts")
    .innerJoin("conversations", "conversations.id", "conversation_id")
    .select(["id", "account_id"])
    .where("post_id", "=", post.id)
    .orderBy("account_id")
    .execute();
}
