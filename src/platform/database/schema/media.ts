import type { Generated } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { NullableJsonColumn } from "../columns.js";

/** The point to keep in view when cropping: -1 to 1 from left to right, and from bottom to top. */
export type Focus = { x: number; y: number };

/** What Kith found in a member's video or audio. */
export type Playback = {
  /** In seconds. */
  duration?: number;
  /** A fraction, such as 30000/1001. */
  frameRate?: string;
  bitrate?: number;
  silent: boolean;
};

/** A file on a post, local or remote. It is plain JSON, and is stored with the post. */
export type Attachment = {
  id: string;
  kind: "image" | "video" | "audio" | "unknown";
  /** Where the file really is. Readers are given `media.publicUrl(url)`. */
  url: string;
  previewUrl?: string;
  mediaType?: string;
  description?: string;
  blurhash?: string;
  width?: number;
  height?: number;
  focus?: Focus;
  playback?: Playback;
};

/** A local account's upload. */
export interface MediaTable {
  id: Id;
  account_id: Id;
  post_id: Id | null;
  /** Null beside a `post_id` when an edit dropped it, and only the post's history shows it. */
  position: number | null;
  /** Set exactly when `post_id` is not. */
  unused_since: number | null;
  file_key: string;
  preview_key: string | null;
  /** Part of its URLs once it has been on a deleted post, so that the post's own lead nowhere. */
  link_secret: string | null;
  description: string | null;
  focus: NullableJsonColumn<{ x: number; y: number }>;
  blurhash: string | null;
  width: number | null;
  height: number | null;
  playback: NullableJsonColumn<Playback>;
  /** The file as it was uploaded, until it has been converted to `file_key`. Never served. */
  source_key: string | null;
  /** Why it could not be converted. */
  failure: string | null;
}

export interface MediaTables {
  media: MediaTable;
  custom_emojis: { id: Id; shortcode: string; file_key: string; category: string | null };
  /** Uploads that a scheduled post waits to take. */
  media_holds: { media_id: Id; holder_id: Id };
  /** The other servers' files that a post and its earlier versions show, or without one a profile. */
  media_uses: { id: Generated<number>; url: string; account_id: Id; post_id: Id | null };
  /** Copies of other servers' files. */
  media_cache: {
    /** A hash of the remote URL and the size. */
    name: string;
    file_key: string;
    bytes: number;
    fetched_at: number;
    used_at: number;
  };
  /** One row: the sum of `media_cache.bytes`, so that eviction need not add them up. */
  media_cache_total: { one: 1; bytes: number };
}
