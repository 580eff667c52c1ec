import type { Selectable } from "kysely";
import type { Id } from "../../base/ids.js";
import type {
  AccountsTable,
  CustomEmoji,
  ProfileField,
} from "../../platform/database/schema/accounts.js";
import type { Schema } from "../../platform/database/schema/index.js";

/** Someone on this server or another. Times are milliseconds since the epoch. */
export interface Account {
  id: Id;
  /** The actor's ActivityPub id. */
  uri: string;
  local: boolean;
  /** A placeholder until WebFinger has confirmed the handle. */
  username: string;
  /** The part of the handle after the @. It may differ from `host`. */
  domain: string;
  /** The host of `uri`. */
  host: string;
  /** `username@domain`. */
  handle: string;
  type: string;
  displayName: string;
  /** Sanitised HTML, as are the values of `fields`. */
  note: string;
  url: string;
  avatarUrl: string | null;
  headerUrl: string | null;
  /** Alt texts, in plain text. */
  avatarDescription: string;
  headerDescription: string;
  fields: ProfileField[];
  emojis: CustomEmoji[];
  alsoKnownAs: string[];
  movedToId: Id | null;
  locked: boolean;
  discoverable: boolean;
  /** Anyone may find its public posts by their text. */
  indexable: boolean;
  /** A member's pages ask search engines to pass over them. */
  noindex: boolean;
  /** Whom it follows and who follows it is for it alone to see. A remote one's is learnt with its totals. */
  hideCollections: boolean;
  /** So are their numbers. */
  hideCounts: boolean;
  inbox: string | null;
  sharedInbox: string | null;
  followersUrl: string | null;
  featuredUrl: string | null;
  /** By an admin, or by a rule for its domain. */
  limited: boolean;
  suspendedBy: "admin" | "origin" | null;
  /** A member who is locked out. Others see the account as before. */
  disabled: boolean;
  /** Staff have marked all its media as sensitive. */
  sensitized: boolean;
  deleted: boolean;
  domainPolicy: "limit" | "pause" | "sever" | null;
  rejectMedia: boolean;
  createdAt: number;
  /** These three count what is stored here. */
  followersCount: number;
  followingCount: number;
  postsCount: number;
  /** For display: with what a remote account's own server says that it has. Hidden ones are 0. */
  totals: { followers: number; following: number; posts: number };
  lastPostAt: number | null;
}

export type AccountRow = Selectable<AccountsTable> &
  Omit<Selectable<Schema["account_stats"]>, "account_id" | "totals_asked_at">;

export function accountOf(row: AccountRow): Account {
  return {
    id: row.id,
    uri: row.uri,
    local: row.local,
    username: row.username,
    domain: row.domain,
    host: row.host,
    handle: `${row.username}@${row.domain}`,
    type: row.type,
    displayName: row.display_name,
    note: row.note,
    url: row.url ?? row.uri,
    avatarUrl: row.avatar_url,
    headerUrl: row.header_url,
    avatarDescription: row.avatar_description,
    headerDescription: row.header_description,
    fields: row.fields,
    emojis: row.emojis,
    alsoKnownAs: row.also_known_as,
    movedToId: row.moved_to_id,
    locked: row.locked,
    discoverable: row.discoverable,
    indexable: row.indexable,
    noindex: row.noindex,
    hideCollections: row.hide_collections,
    hideCounts: row.hide_counts,
    inbox: row.inbox,
    sharedInbox: row.shared_inbox,
    followersUrl: row.followers_url,
    featuredUrl: row.featured_url,
    limited: row.limited_at !== null || row.domain_policy === "limit",
    suspendedBy: row.suspended_by,
    disabled: row.disabled_at !== null,
    sensitized: row.sensitized_at !== null,
    deleted: row.deleted_at !== null,
    domainPolicy: row.domain_policy,
    rejectMedia: row.reject_media,
    createdAt: row.created_at,
    followersCount: row.followers,
    followingCount: row.following,
    postsCount: row.posts,
    totals: {
      followers: row.hide_counts ? 0 : row.followers + row.unseen_followers,
      following: row.hide_counts ? 0 : row.following + row.unseen_following,
      posts: Math.max(row.posts, row.stated_posts),
    },
    lastPostAt: row.last_post_at,
  };
}

/** Whether this server shows the account at all. `isAvailableSql` is the same rule in SQL. */
export function isAvailable({ deleted, suspendedBy, domainPolicy }: Account): boolean {
  return !deleted && suspendedBy === null && domainPolicy !== "pause" && domainPolicy !== "sever";
}

/** Why `isAvailable` is false, for a member who names the account. */
export function whyUnavailable(account: Account): string | undefined {
  if (account.deleted) return "the account has been deleted";
  if (account.suspendedBy) return "the account is suspended";
  return isAvailable(account) ? undefined : `this server has cut off ${account.host}`;
}
