import type { ColumnType, Generated } from "kysely";
import type { Rule } from "../../../activitypub/vocabulary/consent.js";
import type { Id } from "../../../base/ids.js";
import type { EncodedJson, NullableJsonColumn } from "../columns.js";
import type { NotificationPolicy } from "./notifications.js";

/** A JSON list that starts empty. */
export type ListColumn<Item> = ColumnType<
  Item[],
  EncodedJson<Item[]> | undefined,
  EncodedJson<Item[]>
>;

export type Visibility = "public" | "unlisted" | "private" | "direct";

export type QuotePolicy = "public" | "followers" | "nobody";

/** Who may answer a post of each visibility. Without a rule, anyone who sees it may. */
export type ReplyRules = { [Each in Visibility]?: Rule };

export interface ProfileField {
  name: string;
  value: string;
}

export interface CustomEmoji {
  shortcode: string;
  url: string;
}

/** Everyone the server knows of, here or elsewhere. */
export interface AccountsTable {
  id: Id;
  /** The actor's ActivityPub id. */
  uri: string;
  local: boolean;
  username: string;
  /** The part of the handle after the @. It may differ from `host`. */
  domain: string;
  /** The host of `uri`. */
  host: string;
  /** `username@domain` in lower case; null until WebFinger has confirmed it. `!` comes before a namesake's. */
  handle: string | null;
  /** The claim that WebFinger last gave an answer on. */
  claimed_handle: string | null;
  type: Generated<string>;
  display_name: Generated<string>;
  /** Sanitised HTML, as are the values of `fields`. */
  note: Generated<string>;
  url: string | null;
  avatar_url: string | null;
  header_url: string | null;
  avatar_description: Generated<string>;
  header_description: Generated<string>;
  fields: ListColumn<ProfileField>;
  emojis: ListColumn<CustomEmoji>;
  also_known_as: ListColumn<string>;
  moved_to_id: Id | null;
  /** The actor that it says it has moved to, until that has an account here. */
  awaited_successor: string | null;
  locked: Generated<boolean>;
  discoverable: Generated<boolean>;
  indexable: Generated<boolean>;
  noindex: Generated<boolean>;
  hide_collections: Generated<boolean>;
  hide_counts: Generated<boolean>;
  inbox: string | null;
  shared_inbox: string | null;
  followers_url: string | null;
  featured_url: string | null;
  limited_at: number | null;
  /** A member who is locked out, and whose profile and posts stay. */
  disabled_at: number | null;
  /** All its media is shown as sensitive. */
  sensitized_at: number | null;
  suspended_at: number | null;
  /** An admin here, or the account's own server, which may also take it back. */
  suspended_by: "admin" | "origin" | null;
  /** The row outlives the account, so that its name and id are never reused. */
  deleted_at: number | null;
  /** The server-wide rule that covers the account's domain, copied here to keep filters cheap. */
  domain_policy: "limit" | "pause" | "sever" | null;
  reject_media: Generated<boolean>;
  created_at: number;
  updated_at: number;
}

export interface AccountTables {
  accounts: AccountsTable;
  account_stats: {
    account_id: Id;
    followers: Generated<number>;
    following: Generated<number>;
    posts: Generated<number>;
    last_post_at: number | null;
    /** How many more follows a remote account's server counts than are known here. */
    unseen_followers: Generated<number>;
    unseen_following: Generated<number>;
    stated_posts: Generated<number>;
    totals_asked_at: number | null;
  };
  /** What account search finds each by. */
  account_words: { word: string; account_id: Id };
  /** What only a local account has. */
  users: {
    account_id: Id;
    admin: Generated<boolean>;
    notification_policy: NullableJsonColumn<NotificationPolicy>;
    note_source: Generated<string>;
    fields_source: ListColumn<ProfileField>;
    default_visibility: Generated<Visibility>;
    default_sensitive: Generated<boolean>;
    default_language: string | null;
    default_quote_policy: Generated<QuotePolicy>;
    default_reply_rules: ColumnType<ReplyRules, undefined, EncodedJson<ReplyRules>>;
    attribution_domains: ListColumn<string>;
    /** An admin can do all that a moderator can, whatever this says. */
    moderator: Generated<boolean>;
    email: string | null;
    /** Nothing but its confirmation is sent to an address until then. */
    email_confirmed: Generated<boolean>;
    /** Takes the place of a confirmed address, once it is confirmed itself. */
    next_email: string | null;
    locale: string | null;
    /** The IP address that they signed up from. */
    sign_up_address: string | null;
    sign_up_reason: string | null;
    invited_by: Id | null;
    /** The app that they signed up in. */
    joined_through: Id | null;
  };
  /** The days, counted from the epoch in UTC, on which a member used a page or an app. */
  visits: { day: number; account_id: Id; seen_at: Generated<number> };
}
