import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import { type EncodedJson, toJson } from "../../../platform/database/columns.js";
import { statement, type Transaction } from "../../../platform/database/database.js";
import { unindexText } from "../../../platform/database/full-text.js";
import { addUses, extendUses } from "../../media/index.js";
import { holdFollowers } from "../../relationships/index.js";
import type { Extras, PostsContext } from "../context.js";
import { bodyOf, isOpen, POST_COLUMNS, type Post, type PostBody, postOf } from "../post.js";

type NewRow = Omit<Post, keyof PostBody> & {
  body: EncodedJson<PostBody>;
  hasMedia: boolean;
  source: string | null;
  idempotencyKey: string | null;
  imported: boolean;
};

const insertRow = statement<NewRow>()((query, post) =>
  query.insertInto("posts").values({
    id: post.id,
    uri: post.uri,
    account_id: post.accountId,
    local: post.local,
    visibility: post.visibility,
    boost_of_id: post.boostOfId,
    in_reply_to_uri: post.inReplyToUri,
    in_reply_to_id: post.inReplyToId,
    in_reply_to_account_id: post.inReplyToAccountId,
    thread_id: post.threadId,
    language: post.language,
    has_media: post.hasMedia,
    created_at: post.createdAt,
    edited_at: post.editedAt,
    idempotency_key: post.idempotencyKey,
    body: post.body,
    source: post.source,
    imported: post.imported,
  }),
);

const countPost = statement<{ accountId: Id; by: number; at: number }>()(
  (query, { accountId, by, at }) =>
    query
      .updateTable("account_stats")
      .set({
        posts: sql`posts + ${by}`,
        last_post_at: sql`case when last_post_at > ${at} then last_post_at else ${at} end`,
      })
      .where("account_id", "=", accountId),
);

export type Counter = "replies_count" | "boosts_count" | "favourites_count" | "quotes_count";

export async function addTo(
  tx: Transaction,
  postId: Id,
  counter: Counter,
  by: number,
): Promise<void> {
  await tx.query
    .updateTable("posts")
    .set((eb) => ({ [counter]: eb(counter, "+", by) }))
    .where("id", "=", postId)
    .execute();
}

/** Counts a post in, or out. What is not for everyone does not show in counts that are. */
export async function count(tx: Transaction, post: Post, by: 1 | -1): Promise<void> {
  if (post.visibility !== "direct") {
    if (by > 0) holdFollowers(tx, post.accountId);
    // An account's posts are then made side by side, and take turns only at the commit.
    tx.writeLast(countPost, { accountId: post.accountId, by, at: post.createdAt });
  }
  if (post.boostOfId && !post.awaiting) await addTo(tx, post.boostOfId, "boosts_count", by);
  if (post.inReplyToId && isOpen(post)) await addTo(tx, post.inReplyToId, "replies_count", by);
  await countQuote(tx, post, by);
}

export async function countQuote(tx: Transaction, post: Post, by: 1 | -1): Promise<void> {
  const { state, postId } = post.quote ?? {};
  if (state === "accepted" && postId && isOpen(post)) await addTo(tx, postId, "quotes_count", by);
}

export async function insertPost(tx: Transaction, post: Post, extras?: Extras): Promise<void> {
  await tx.write(insertRow, {
    body: toJson(bodyOf(post)),
    hasMedia: post.attachments.length > 0,
    source: extras?.source ?? null,
    idempotencyKey: extras?.idempotencyKey ?? null,
    imported: extras?.imported ?? false,
    ...post,
  });
  await count(tx, post, 1);
  await addUses(tx, { accountId: post.accountId, postId: post.id }, remoteFilesOf(post));
}

function remoteFilesOf({ uri, local, attachments, emojis }: Post): string[] {
  const urls = [
    ...attachments.flatMap(({ url, previewUrl }) => (previewUrl ? [url, previewUrl] : url)),
    ...emojis.map(({ url }) => url),
  ];
  return local ? urls.filter((url) => !url.startsWith(`${new URL(uri).origin}/`)) : urls;
}

export async function saveBody(tx: Transaction, post: Post): Promise<void> {
  await tx.query
    .updateTable("posts")
    .set({ body: toJson(bodyOf(post)), has_media: post.attachments.length > 0 })
    .where("id", "=", post.id)
    .execute();
  await extendUses(tx, { accountId: post.accountId, postId: post.id }, remoteFilesOf(post));
}

/** Removes a post with its boosts, or a boost. It tells no other server. */
export async function removePost(
  context: PostsContext,
  tx: Transaction,
  post: Post,
): Promise<void> {
  const boosts = await tx.query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where("boost_of_id", "=", post.id)
    .execute();
  for (const each of [...boosts.map(postOf), post]) {
    await context.hooks.deleting.run(tx, each);
    await count(tx, each, -1);
    if (each.awaiting || each.quote)
      await tx.query
        .deleteFrom("consents")
        .where("post_id", "=", each.id)
        .where("state", "=", "pending")
        .execute();
  }
  await context.media.setShown(tx, { accountId: post.accountId, postId: post.id }, []);
  await tx.query.deleteFrom("posts").where("id", "=", post.id).execute();
  await unindexText(tx, [post.id]);
  if (post.local) await context.media.release(tx, post.id);
}
