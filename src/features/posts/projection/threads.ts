import { sql } from "kysely";
import { MAX_ID_LENGTH } from "../../../activitypub/engine/inbox/check.js";
import { getOne } from "../../../activitypub/engine/store.js";
import type { Id } from "../../../base/ids.js";
import { statement, type Transaction } from "../../../platform/database/database.js";
import { requireAccount } from "../../accounts/index.js";
import { blocks } from "../../relationships/index.js";
import { approvedUnder, checkApprovalLater } from "../consent/cited-approvals.js";
import { permissionFor } from "../consent/rules.js";
import type { PostsContext, PostWriter } from "../context.js";
import { postByUri } from "../find.js";
import { isOpen, type Post } from "../post.js";
import { addTo } from "./rows.js";

const selectOrphans = statement<{ uri: string; id: Id; authorId: Id }>()(
  (query, { uri, id, authorId }) =>
    query
      .selectFrom("posts")
      .select(["id", "uri", "account_id", "thread_id", "visibility"])
      .where("in_reply_to_uri", "=", uri)
      .where("in_reply_to_id", "is", null)
      .where("id", "!=", id)
      .where((eb) => eb.not(blocks(authorId, sql.ref("posts.account_id")))),
);

/** Connects a new post to the replies that were here before it. Returns it as it then is. */
export async function adoptReplies(
  context: PostsContext,
  tx: Transaction,
  post: Post,
): Promise<Post> {
  let orphans = await tx.run(selectOrphans, {
    uri: post.uri,
    id: post.id,
    authorId: post.accountId,
  });
  if (post.policy?.reply) orphans = await permitted(context, tx, post, orphans);
  const [first] = orphans;
  if (!first) return post;
  // The thread that was here keeps its id where it can, as others refer to it.
  const threadId = post.inReplyToId ? post.threadId : first.thread_id;
  await tx.query
    .updateTable("posts")
    .set({ thread_id: threadId })
    .where("id", "=", post.id)
    .execute();
  for (const orphan of orphans) {
    await tx.query
      .updateTable("posts")
      .set({ in_reply_to_id: post.id, in_reply_to_account_id: post.accountId })
      .where("id", "=", orphan.id)
      .execute();
    if (orphan.thread_id !== threadId) await mergeThread(tx, orphan.thread_id, threadId);
  }
  const repliesCount = orphans.filter(isOpen).length;
  await addTo(tx, post.id, "replies_count", repliesCount);
  return { ...post, threadId, repliesCount };
}

/** The others join once their approvals have been checked. */
async function permitted<Orphan extends { uri: string; account_id: Id }>(
  context: PostsContext,
  tx: Transaction,
  post: Post,
  orphans: Orphan[],
): Promise<Orphan[]> {
  const allowed: Orphan[] = [];
  for (const orphan of orphans) {
    const author = await requireAccount(tx, orphan.account_id);
    if ((await permissionFor(tx, post, "reply", author)) === "allowed") allowed.push(orphan);
    else
      await checkApprovalLater(
        context,
        tx,
        "reply",
        (await getOne(context.federation.store.within(tx), orphan.uri)) ?? {},
      );
  }
  return allowed;
}

/** For a reply that stood apart until it was approved. */
export async function attachReply(tx: Transaction, reply: Post, parent: Post): Promise<void> {
  if (reply.inReplyToId || reply.inReplyToUri !== parent.uri || reply.threadId === parent.threadId)
    return;
  await tx.query
    .updateTable("posts")
    .set({ in_reply_to_id: parent.id, in_reply_to_account_id: parent.accountId })
    .where("id", "=", reply.id)
    .execute();
  await mergeThread(tx, reply.threadId, parent.threadId);
  if (isOpen(reply)) await addTo(tx, parent.id, "replies_count", 1);
}

/** On the word of the server of the post that it answers. */
export async function admitReply(store: PostWriter, parent: Post, uri: string): Promise<void> {
  if (!parent.policy?.reply || Buffer.byteLength(uri) > MAX_ID_LENGTH) return;
  const reply = await postByUri(store.tx, uri);
  if (!reply) await store.add(approvedUnder(parent.uri), uri);
  else if (!reply.local) await attachReply(store.tx, reply, parent);
}

/** Takes a reply from under its parent, as one that is rewritten after a block is a new one. */
export async function detachReply(store: PostWriter, post: Post): Promise<void> {
  if (!post.inReplyToId) return;
  const { tx } = store;
  await store.remove(`${post.inReplyToUri}/replies`, post.uri);
  await tx.query
    .updateTable("posts")
    .set({ in_reply_to_id: null, in_reply_to_account_id: null })
    .where("id", "=", post.id)
    .execute();
  if (isOpen(post)) await addTo(tx, post.inReplyToId, "replies_count", -1);
}

async function mergeThread(tx: Transaction, from: Id, into: Id): Promise<void> {
  await tx.query
    .updateTable("posts")
    .set({ thread_id: into })
    .where("thread_id", "=", from)
    .where("in_reply_to_uri", "is not", null)
    .execute();
  const mutes = await tx.query
    .deleteFrom("thread_mutes")
    .where("thread_id", "=", from)
    .returning("account_id")
    .execute();
  for (const { account_id } of mutes) {
    await tx.query
      .insertInto("thread_mutes")
      .values({ account_id, thread_id: into })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
