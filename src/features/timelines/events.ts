import type { Id } from "../../base/ids.js";
import type { Topic } from "../../platform/events/events.js";

/** What has become of a post, with the facts that say where it shows: they outlast a deletion. */
export interface PostChange {
  /** Whoever has two reasons to hear of a change may hear twice, and can tell by this. */
  id: Id;
  type: "created" | "edited" | "deleted";
  postId: Id;
  authorId: Id;
  /** Set for a public post that is not a boost. */
  listed?: { local: boolean; media: boolean; tags: string[] };
}

export interface PostNews extends PostChange {
  /** The local accounts whose home or lists may show it. Many followers take several events. */
  accountIds: Id[];
}

export const POST_NEWS: Topic<PostNews> = "timelines.post";
export const CONVERSATION_CHANGED: Topic<{ accountId: Id; conversationId: Id }> =
  "timelines.conversation";
export const FILTERS_CHANGED: Topic<{ accountId: Id }> = "timelines.filters";
/** A local account has been suspended or disabled, and may read no more. */
export const READER_SUSPENDED: Topic<{ accountId: Id }> = "timelines.suspended";
