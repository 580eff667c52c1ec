// The accounts that a post names, and what an edit that changes them does.

import type { Document } from "../../../activitypub/engine/store.js";
import type { Post as Read } from "../../../activitypub/vocabulary/post.js";
import type { Id } from "../../../base/ids.js";
import { statement, type Transaction } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { accountsByUris } from "../../accounts/index.js";
import type { PostsContext, PostWriter } from "../context.js";
import type { Post } from "../post.js";
import type { Reading } from "./read.js";

/** More new recipients than this are taken for new readers without asking. */
const MAX_COMPARED = 50;

/** A post's document as it was before an edit. */
export interface Earlier {
  document: Document;
  read: Read | undefined;
}

export const insertRecipient = statement<{ postId: Id; accountId: Id; mentioned: boolean }>()(
  (query, { postId, accountId, mentioned }) =>
    query
      .insertInto("post_recipients")
      .values({ post_id: postId, account_id: accountId, mentioned })
      .onConflict((conflict) =>
        conflict.columns(["post_id", "account_id"]).doUpdateSet({ mentioned }),
      ),
);

export async function addRecipients(tx: Transaction, post: Post, ids: Id[]): Promise<void> {
  for (const accountId of ids) {
    const mentioned = post.mentionIds.includes(accountId);
    await tx.write(insertRecipient, { postId: post.id, accountId, mentioned });
  }
}

function namedBy(read: Read | undefined): Set<string> {
  return new Set([...(read?.recipients ?? []), ...(read?.mentions ?? []).map(({ href }) => href)]);
}

/** Whether an edit names anyone who may not read the post as it is still stored. */
export async function gainsReaders(
  { federation: { engine } }: PostsContext,
  store: PostWriter,
  { read, author }: Reading,
  earlier: Earlier,
): Promise<boolean> {
  const before = author.local ? new Set(earlier.read?.recipients) : namedBy(earlier.read);
  const added = [...(author.local ? read.recipients : namedBy(read))].filter(
    (uri) => !before.has(uri),
  );
  if (added.length > MAX_COMPARED) return true;
  for (const viewer of added) {
    const documents = [earlier.document];
    if ((await engine.steps.readable({ store, viewer, documents })).length === 0) return true;
  }
  return false;
}

/** Those whom an edit no longer names lose the post. Blind recipients were never named, and keep it. */
export async function reviseRecipients(
  tx: Transaction,
  post: Post,
  { recipientIds, namesMember }: Reading,
  earlier: Earlier,
): Promise<void> {
  await tx.query
    .updateTable("post_recipients")
    .set({ mentioned: false })
    .where("post_id", "=", post.id)
    .execute();
  await addRecipients(tx, post, recipientIds);
  // Mastodon stops naming whoever is edited out of a message, and still sends it to them.
  if (!post.local && post.visibility === "direct" && !namesMember) return;
  const kept = new Set(recipientIds);
  const before = await accountsByUris(tx, [...namedBy(earlier.read)]);
  const dropped = before.map(({ id }) => id).filter((id) => !kept.has(id));
  if (dropped.length === 0) return;
  await tx.query
    .deleteFrom("post_recipients")
    .where("post_id", "=", post.id)
    .where(oneOf("account_id", dropped))
    .execute();
}
