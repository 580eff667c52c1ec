import type { Id } from "../../base/ids.js";
import type { Post, Posts } from "../posts/index.js";
import type { ScheduledDraft } from "./scheduled-post.js";

class Rehearsed extends Error {
  readonly post: Post;
  constructor(post: Post) {
    super("The post was only tried");
    this.post = post;
  }
}

/**
 * Makes the post and rolls it back, so that whatever would refuse it later refuses it now. Returns
 * the draft with today's defaults: a later change of them must not widen who sees it.
 */
export async function rehearse(
  posts: Posts,
  accountId: Id,
  draft: ScheduledDraft,
): Promise<ScheduledDraft> {
  const { visibility, awaiting, sensitive, language, policy } = await posts
    .create(accountId, draft, (_, post) => Promise.reject(new Rehearsed(post)))
    .catch((error) => {
      if (error instanceof Rehearsed) return error.post;
      throw error;
    });
  const [first] = policy?.quote?.always ?? [];
  const quotePolicy = first === "public" || first === "followers" ? first : "nobody";
  return {
    ...draft,
    visibility: awaiting ?? visibility,
    sensitive,
    language,
    quotePolicy,
    replyRule: policy?.reply ?? null,
  };
}
