import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { postById } from "../posts/index.js";
import { decideAsStaff } from "./audit.js";
import { checkComment, type ModerationDeps } from "./context.js";
import { type Moderator, requireSayOver, requireStaff } from "./roles.js";

export async function removePost(
  deps: ModerationDeps,
  by: Moderator,
  postId: Id,
  reason?: string,
): Promise<void> {
  const detail = checkComment("The reason", reason);
  await requireStaff(deps.db, by);
  const post = await postById(deps.db, postId);
  if (!post) throw notFound("Post");
  await requireSayOver(deps.db, by, post.accountId);
  if (post.local) {
    // First, since deleting the post frees its media for a redraft.
    await deps.db.transaction((tx) => deps.media.discard(tx, post.accountId, post.attachments));
    // Other servers take a Delete only from the author.
    await deps.posts.delete(post.accountId, post.id);
  }
  await decideAsStaff(deps, by, async ({ tx, record }) => {
    if (!post.local && !(await deps.posts.bury(tx, post))) throw notFound("Post");
    await record("post.remove", post.uri, detail);
  });
}
