import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";

export type MarkedTimeline = "home" | "notifications";
export type FilterContext = "home" | "notifications" | "public" | "thread" | "account";
export type FilterAction = "warn" | "hide" | "blur";

export interface TimelineTables {
  /**
   * The newest posts that may belong on an account's home timeline. Reading decides which do, so
   * an entry may outlive its post, and deleting a post need not visit every follower.
   */
  feed_entries: { account_id: Id; post_id: Id };
  /** The feed has every candidate that is newer than `post_id`. Without a row, it has them all. */
  feed_horizons: { account_id: Id; post_id: Id };
  followed_tags: { id: Id; account_id: Id; tag: string; name: string };
  /** `name` is the tag as its owner spelt it. */
  featured_tags: { id: Id; account_id: Id; tag: string; name: string };
  /** A local account's view of the direct posts among the same people in one thread. */
  conversations: {
    id: Id;
    account_id: Id;
    thread_id: Id;
    /** A digest of who takes part. */
    circle: string;
    last_post_id: Id;
    unread: boolean;
  };
  /** Those who take part, other than the conversation's owner. */
  conversation_accounts: { conversation_id: Id; account_id: Id };
  conversation_posts: { conversation_id: Id; post_id: Id };
  markers: {
    account_id: Id;
    timeline: MarkedTimeline;
    last_read_id: string;
    version: number;
    updated_at: number;
  };
  filters: {
    id: Id;
    account_id: Id;
    title: string;
    contexts: JsonColumn<FilterContext[]>;
    action: FilterAction;
    expires_at: number | null;
  };
  filter_keywords: { id: Id; filter_id: Id; keyword: string; whole_word: boolean };
  filter_posts: { id: Id; filter_id: Id; post_id: Id };
}
