import type { Hook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Account, Accounts } from "../accounts/index.js";
import type { Auth } from "../auth/index.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation, SqlWriter } from "../federation/index.js";
import type { Attachment, Media } from "../media/index.js";
import type { Relationships } from "../relationships/index.js";
import type { ServerSettings } from "../settings/index.js";
import type { Post } from "./post.js";

export interface PostsDeps extends Platform {
  settings: ServerSettings;
  federation: Federation;
  delivery: Delivery;
  auth: Auth;
  accounts: Accounts;
  relationships: Relationships;
  media: Media;
}

/** Each runs in the transaction that made the change, whoever made it and wherever they are. */
export interface PostHooks {
  /** A post is about to be `created`. Listeners read ahead what they will then need, and no more. */
  arriving: Hook<[tx: Transaction, post: Post, author: Account]>;
  /** A post or a boost. `fresh` is false for an old post that was only fetched. */
  created: Hook<[tx: Transaction, post: Post, facts: { fresh: boolean }]>;
  /** What it says has changed. A poll's votes do not count. */
  edited: Hook<[tx: Transaction, post: Post, previous: Post]>;
  /** A direct post has come to the inbox of a local account that it does not name. */
  disclosed: Hook<[tx: Transaction, post: Post, accountId: Id]>;
  /** Just before a post or a boost is removed, while what refers to it is still there. */
  deleting: Hook<[tx: Transaction, post: Post]>;
  favourited: Hook<[tx: Transaction, post: Post, accountId: Id]>;
  unfavourited: Hook<[tx: Transaction, post: Post, accountId: Id]>;
  /** Its quote or its policy has changed, which is no edit. */
  restated: Hook<[tx: Transaction, post: Post]>;
  /** `post` has come to show `quoted`, or has ceased to. */
  quoted: Hook<[tx: Transaction, post: Post, quoted: Post, facts: { undone: boolean }]>;
  /** A reply waits for the approval of a local account. `created` runs only if it gets that. */
  awaited: Hook<[tx: Transaction, reply: Post, accountId: Id]>;
  /** `undone` says that the account has no emoji left on the post. */
  reacted: Hook<[tx: Transaction, post: Post, accountId: Id, facts: { undone: boolean }]>;
  /** For local polls, and for remote ones that someone here voted in. */
  pollEnded: Hook<[tx: Transaction, post: Post]>;
}

export interface PostsContext extends PostsDeps {
  hooks: PostHooks;
}

/** What a post made here has that its document does not carry. */
export interface Extras {
  id: Id;
  source?: string;
  attachments?: Attachment[];
  hideTotals?: boolean;
  application?: Post["application"];
  /** An edit that adds or removes a poll changes the type, which no client's Update may do. */
  type?: "Note" | "Question";
  /** Only a poll's totals, a policy or an approval has changed, which is no edit. */
  quiet?: boolean;
  idempotencyKey?: string;
  imported?: boolean;
}

/** Carries the extras through the engine to the projection. */
export type PostWriter = SqlWriter & {
  extras?: Extras;
  /** What is sent goes to this actor alone, whatever its addressing. */
  onlyTo?: string;
};
