import type { Generated } from "kysely";
import type { Interaction, Policy, QuoteClaim } from "../../../activitypub/vocabulary/consent.js";
import type { Id } from "../../../base/ids.js";
import type { JsonColumn, NullableJsonColumn } from "../columns.js";
import type { CustomEmoji, Visibility } from "./accounts.js";
import type { Card } from "./finding.js";
import type { Attachment } from "./media.js";

export interface Poll {
  options: { title: string; votes: number }[];
  multiple: boolean;
  expiresAt: number | null;
  voters: number | null;
  /** The votes are not shown until it ends. */
  hideTotals: boolean;
}

export type ConsentState = "pending" | "accepted" | "rejected" | "revoked";

export interface Quote extends QuoteClaim {
  /** Absent until the quoted post is here. It stays when that is deleted. */
  postId?: Id;
  state: ConsentState | "deleted";
}

/** An emoji, or a custom one's shortcode, with `@host` if it is another server's. */
export type Tally = { name: string; url?: string; count: number };

/** What a post says. A boost's is empty. */
export interface PostBody {
  /** Its web page. */
  url?: string;
  /** Sanitised HTML. */
  content: string;
  /** A content warning, in plain text. */
  spoiler: string;
  sensitive: boolean;
  attachments: Attachment[];
  emojis: CustomEmoji[];
  /** Normalised, without `#`. */
  tags: string[];
  mentionIds: Id[];
  poll?: Poll;
  quote?: Quote;
  policy?: Policy;
  /** Set while a reply or a boost lacks approval: the visibility that it will have. Until then it is direct. */
  awaiting?: Visibility;
  /** It waits no more, and stays as it is. */
  declined?: true;
  /** The app that a local post was made with. */
  application?: { name: string; website: string | null };
}

export interface PostsTable {
  id: Id;
  /** The object's ActivityPub id, or a boost's Announce. */
  uri: string;
  account_id: Id;
  local: boolean;
  visibility: Visibility;
  boost_of_id: Id | null;
  in_reply_to_uri: string | null;
  /** Null while the parent is unknown, and once it is deleted. */
  in_reply_to_id: Id | null;
  in_reply_to_account_id: Id | null;
  /** Shared by all posts that replies connect. It need not be the first one's id. */
  thread_id: Id;
  language: string | null;
  has_media: Generated<boolean>;
  created_at: number;
  edited_at: number | null;
  replies_count: Generated<number>;
  boosts_count: Generated<number>;
  favourites_count: Generated<number>;
  quotes_count: Generated<number>;
  reactions: NullableJsonColumn<Tally[]>;
  replies_fetched_at: number | null;
  idempotency_key: string | null;
  body: JsonColumn<PostBody>;
  /** The text as its local author typed it. */
  source: string | null;
  /** Apart from the body, as it arrives later and is no part of the post's history. */
  card: NullableJsonColumn<Card>;
  /** It came from an archive, and so is on no home timeline or list, and in no trend. */
  imported: Generated<boolean>;
}

export interface PostTables {
  posts: PostsTable;
  /** Whether the owner of a post has let a quote, a reply or a boost of it stand. */
  consents: {
    id: Id;
    kind: Interaction;
    /** Of the quoting post, the reply or the Announce, which `post_id` is once that is here. */
    uri: string;
    account_id: Id;
    post_id: Id | null;
    target_id: Id;
    owner_id: Id;
    state: ConsentState;
    /** The activity that asked. */
    request_uri: string | null;
    approval_uri: string | null;
    created_at: number;
    decided_at: number | null;
  };
  /** `uri` is the activity's. */
  reactions: {
    id: Id;
    post_id: Id;
    account_id: Id;
    name: string;
    url: string | null;
    uri: string | null;
  };
  /** Those who may see a post because it names them. */
  post_recipients: { post_id: Id; account_id: Id; mentioned: boolean };
  /** Those whom a local post names and was not sent to. `reason` is for its author. */
  unreached: { post_id: Id; recipient: string; server: string; reason: string };
  post_tags: { tag: string; post_id: Id };
  /** A post's earlier versions. */
  post_edits: { id: Id; post_id: Id; body: JsonColumn<PostBody>; created_at: number };
  favourites: { id: Id; account_id: Id; post_id: Id; uri: string | null };
  bookmarks: { id: Id; account_id: Id; post_id: Id };
  pins: { id: Id; account_id: Id; post_id: Id };
  /** When a remote account's featured collection was last asked for. */
  pin_fetches: { account_id: Id; fetched_at: number };
  poll_votes: { post_id: Id; account_id: Id; choice: number };
  thread_mutes: { account_id: Id; thread_id: Id };
}
