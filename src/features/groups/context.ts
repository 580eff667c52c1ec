import type { Platform } from "../../platform/platform.js";
import type { Account } from "../accounts/index.js";
import type { Federation } from "../federation/index.js";
import type { Post, Posts } from "../posts/index.js";

export interface GroupsDeps extends Platform {
  federation: Federation;
  posts: Posts;
}

/** A public post that has been addressed to a local group. */
export interface Submission {
  group: Account;
  author: Account;
  post: Post;
  /** The author follows the group. */
  member: boolean;
}

export interface Groups {
  /** Whether the group takes a post. It runs in the post's transaction, and an app may replace it. */
  policy(submission: Submission): Promise<boolean>;
  /** Takes someone else's post out of the group, for good. False if the group never had it. */
  remove(group: Account, post: Post): Promise<boolean>;
}
