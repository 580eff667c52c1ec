import type { Selectable } from "kysely";
import type { Id } from "../../base/ids.js";
import type { Visibility } from "../../platform/database/schema/accounts.js";
import type { Card } from "../../platform/database/schema/finding.js";
import type { Poll, PostBody, PostsTable, Tally } from "../../platform/database/schema/posts.js";

export type { Poll, PostBody, Visibility };

/** A post, or a boost of one. Times are milliseconds since the epoch. */
export interface Post extends PostBody {
  id: Id;
  uri: string;
  accountId: Id;
  local: boolean;
  visibility: Visibility;
  boostOfId: Id | null;
  inReplyToUri: string | null;
  inReplyToId: Id | null;
  inReplyToAccountId: Id | null;
  threadId: Id;
  language: string | null;
  createdAt: number;
  editedAt: number | null;
  repliesCount: number;
  boostsCount: number;
  favouritesCount: number;
  quotesCount: number;
  /** Absent if there are none. */
  reactions?: Tally[];
  /** The preview of its link, once that has been fetched. */
  card?: Card;
}

export const EMPTY_BODY: PostBody = {
  content: "",
  spoiler: "",
  sensitive: false,
  attachments: [],
  emojis: [],
  tags: [],
  mentionIds: [],
};

/** What to select for `postOf`. */
export const POST_COLUMNS = [
  "posts.id",
  "posts.uri",
  "posts.account_id",
  "posts.local",
  "posts.visibility",
  "posts.boost_of_id",
  "posts.in_reply_to_uri",
  "posts.in_reply_to_id",
  "posts.in_reply_to_account_id",
  "posts.thread_id",
  "posts.language",
  "posts.created_at",
  "posts.edited_at",
  "posts.replies_count",
  "posts.boosts_count",
  "posts.favourites_count",
  "posts.quotes_count",
  "posts.reactions",
  "posts.body",
  "posts.card",
] as const;

export type PostRow = Omit<
  Selectable<PostsTable>,
  "has_media" | "replies_fetched_at" | "idempotency_key" | "source" | "imported"
>;

export function postOf(row: PostRow): Post {
  return {
    id: row.id,
    uri: row.uri,
    accountId: row.account_id,
    local: row.local,
    visibility: row.visibility,
    boostOfId: row.boost_of_id,
    inReplyToUri: row.in_reply_to_uri,
    inReplyToId: row.in_reply_to_id,
    inReplyToAccountId: row.in_reply_to_account_id,
    threadId: row.thread_id,
    language: row.language,
    createdAt: row.created_at,
    editedAt: row.edited_at,
    repliesCount: row.replies_count,
    boostsCount: row.boosts_count,
    favouritesCount: row.favourites_count,
    quotesCount: row.quotes_count,
    reactions: row.reactions ?? undefined,
    card: row.card ?? undefined,
    // Last, as Node 20 takes a microsecond for each property that follows a leading spread.
    ...row.body,
  };
}

export function bodyOf(post: Post): PostBody {
  const { content, spoiler, sensitive, attachments, emojis, tags, mentionIds, poll } = post;
  const { url, application, quote, policy, awaiting, declined } = post;
  return {
    content,
    spoiler,
    sensitive,
    attachments,
    emojis,
    tags,
    mentionIds,
    poll,
    url,
    application,
    quote,
    policy,
    awaiting,
    declined,
  };
}

/** As its author chose it, though it may yet wait for approval. */
export function visibilityMeant({ visibility, awaiting }: Post): Visibility {
  return awaiting ?? visibility;
}

/** Anyone may see it. */
export function isOpen({ visibility }: Pick<Post, "visibility">): boolean {
  return visibility === "public" || visibility === "unlisted";
}

export function hasEnded(poll: Poll, now: number): boolean {
  return poll.expiresAt !== null && poll.expiresAt <= now;
}
