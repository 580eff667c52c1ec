import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { postById } from "../posts/index.js";
import { type Decision, decideAsStaff, recorder } from "./audit.js";
import type { ModerationDeps } from "./context.js";
import { copyOf } from "./reports/file.js";
import { type Moderator, requireSayOver, requireStaff } from "./roles.js";
import { checkGrounds, type Grounds, issueWarning } from "./warnings/issue.js";

export async function removePost(
  deps: ModerationDeps,
  by: Moderator,
  postId: Id,
  given?: Grounds,
): Promise<void> {
  const grounds = checkGrounds(given);
  await requireStaff(deps.db, by);
  const post = await postById(deps.db, postId);
  if (!post) throw notFound("Post");
  const { accountId } = post;
  if (!post.local) {
    return decideAsStaff(deps, by, async ({ tx, record }) => {
      if (!(await deps.posts.bury(tx, post))) throw notFound("Post");
      await record("post.remove", post.uri, grounds.detail);
    });
  }
  // Other servers take a Delete only from the author.
  await deps.posts.delete(accountId, post.id, {
    deleteMedia: true,
    async confirm(tx) {
      await requireSayOver(tx, by, accountId);
      const decision: Decision = { tx, by, record: recorder(deps, tx, by) };
      await decision.record("post.remove", post.uri, grounds.detail);
      const posts = [{ id: post.id, text: copyOf(post) }];
      await issueWarning(deps, decision, accountId, "delete_statuses", { ...grounds, posts });
    },
  });
}
