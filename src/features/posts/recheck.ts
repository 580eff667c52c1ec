import { isTombstone } from "../../activitypub/engine/documents.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { accountById } from "../accounts/index.js";
import { isFollowedHere, readersShareOf } from "../federation/index.js";
import { bury } from "./bury.js";
import type { PostsContext } from "./context.js";
import { postById } from "./find.js";
import type { Post } from "./post.js";

const RECHECK: JobName<{ postId: Id }> = "posts.recheck";

/**
 * Most servers send an edit or a delete only to their present followers. So the copy of an open
 * post whose author nobody here follows is compared with the original.
 */
export async function recheckLater(
  { jobs }: PostsContext,
  tx: Transaction,
  post: Post,
  runAt?: number,
): Promise<void> {
  const author = await accountById(tx, post.accountId);
  if (!author || (await isFollowedHere(tx, author.uri))) return;
  const options = { key: `recheck-post ${post.id}`, cause: readersShareOf(post.uri), runAt };
  await jobs.enqueue(tx, RECHECK, { postId: post.id }, options);
}

export function runRechecks(context: PostsContext): void {
  const { db, jobs } = context;
  jobs.handle(RECHECK, async ({ postId }) => {
    const post = await postById(db, postId);
    if (post && (await refresh(context, post)) === "gone")
      await db.transaction((tx) => bury(context, tx, post));
  });
}

async function refresh({ db, federation }: PostsContext, post: Post): Promise<"gone" | "kept"> {
  try {
    const original = await federation.engine.lookUp(post.uri, { refresh: true });
    return original.id === post.uri && isTombstone(original) ? "gone" : "kept";
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    if (!isFinal(error) || (error.status !== 404 && error.status !== 410)) return "kept";
    // A server that is set up wrongly answers so to everything, and a removal is for good.
    const author = await accountById(db, post.accountId);
    const served = author && (await federation.transport.fetch(author.uri).catch(() => undefined));
    return served ? "gone" : "kept";
  }
}
