import { tombstoneFor } from "../../activitypub/engine/documents.js";
import { getOne } from "../../activitypub/engine/store.js";
import type { Transaction } from "../../platform/database/database.js";
import type { PostsContext } from "./context.js";
import { postById } from "./find.js";
import type { Post } from "./post.js";
import { removePost } from "./projection/rows.js";

/** A Tombstone takes a remote post's place, so that no boost, edit or fetch brings it back. */
export async function bury(context: PostsContext, tx: Transaction, post: Post): Promise<boolean> {
  const { federation, clock } = context;
  await tx.lock(post.uri);
  if (!(await postById(tx, post.id))) return false;
  const store = federation.store.within(tx);
  const previous = post.boostOfId ? undefined : await getOne(store, post.uri);
  if (previous) {
    const document = tombstoneFor(previous, clock.now());
    await federation.engine.steps.save({ store, document, previous });
  } else {
    await removePost(context, tx, post);
  }
  return true;
}
