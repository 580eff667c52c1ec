import { tombstoneFor } from "../../activitypub/engine/documents.js";
import { getOne } from "../../activitypub/engine/store.js";
import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { type Post, postById } from "../posts/index.js";
import { decide, type Moderator, requireAdmin } from "./audit.js";
import { checkComment, type ModerationDeps } from "./context.js";

export async function removePost(
  deps: ModerationDeps,
  by: Moderator,
  postId: Id,
  reason?: string,
): Promise<void> {
  const detail = checkComment("The reason", reason);
  await requireAdmin(deps.db, by);
  const post = await postById(deps.db, postId);
  if (!post) throw notFound("Post");
  if (post.local) {
    // First, since deleting the post frees its media for a redraft.
    await deps.db.transaction((tx) => deps.media.discard(tx, post.accountId, post.attachments));
    // Other servers take a Delete only from the author.
    await deps.posts.delete(post.accountId, post.id);
  }
  await decide(deps, by, async ({ tx, record }) => {
    if (!post.local) await bury(deps, tx, post);
    await record("post.remove", post.uri, detail);
  });
}

/** A Tombstone takes the document's place, so that no boost, edit or fetch brings the post back. */
async function bury(deps: ModerationDeps, tx: Transaction, post: Post): Promise<void> {
  const { federation, posts, clock } = deps;
  await tx.lock(post.uri);
  if (!(await postById(tx, post.id))) throw notFound("Post");
  const store = federation.store.within(tx);
  const previous = post.boostOfId ? undefined : await getOne(store, post.uri);
  if (!previous) return posts.remove(tx, post);
  const document = tombstoneFor(previous, clock.now());
  await federation.engine.steps.save({ store, document, previous });
}
