import type { Id } from "../../../base/ids.js";
import type { NullableJsonColumn } from "../columns.js";

/** What a web page says of itself. All of it is plain text. */
export interface LinkPreview {
  /** Where redirects and the page itself say that it is. */
  address?: string;
  title: string;
  description: string;
  siteName: string;
  authorName: string;
  /** The handle that the page gives as its author's. */
  creator?: string;
  language?: string;
  publishedAt?: number;
  /** The page has a video, or another player. */
  player?: true;
  /** `url` is where the file really is. The rest describes the copy that readers get. */
  image?: { url: string; description: string; width: number; height: number; blurhash: string };
}

/** A preview, with the link as its post has it. */
export type Card = LinkPreview & { url: string; link: string; creatorId?: Id };

export type TrendKind = "tag" | "post" | "link";
export type RelayStyle = "mastodon" | "litepub";
export type RelayState = "pending" | "accepted" | "rejected";

export interface FindingTables {
  /** The posts that have a card. `link` is a hash of its URL, here and below. */
  post_links: { link: string; post_id: Id };
  /** A cache. A null `preview` remembers that there was none to be had. */
  link_previews: { link: string; preview: NullableJsonColumn<LinkPreview>; expires_at: number };
  /** Some of the posts behind each trend, by different authors. A reader must be able to see them. */
  trends: { kind: TrendKind; subject: string; post_id: Id; place: number };
  hidden_trends: {
    kind: TrendKind | "publisher";
    subject: string;
    /** The hashtag, URL or domain, for an admin to read. */
    label: string;
    created_at: number;
  };
  dismissed_suggestions: { account_id: Id; target_id: Id };
  relays: {
    id: Id;
    /** As the admin gave it: the inbox, or for LitePub the actor. */
    url: string;
    style: RelayStyle;
    inbox: string;
    /** Null until a relay that was named by its inbox answers. */
    actor: string | null;
    follow_uri: string;
    state: RelayState;
    created_at: number;
  };
}
