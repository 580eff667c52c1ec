// What the files of an archive are called.

import { quoted, storable } from "../../../base/text/excerpt.js";
import { badArchive } from "./limits.js";

export const ACTOR = "actor.json";
export const OUTBOX = "outbox.json";
export const LIKES = "likes.json";
export const BOOKMARKS = "bookmarks.json";
/** Kith's own: Mastodon's archives do not say what is pinned. */
export const PINS = "featured.json";
export const MEDIA = "media_attachments";

const LISTS = [ACTOR, OUTBOX, LIKES, BOOKMARKS, PINS];
const PROFILE_IMAGE = /^(?:avatar|header)(?:\.\w{1,10})?$/;
const MAX_NAME_LENGTH = 300;

/**
 * The name that a path goes by, or undefined for a file of no interest. The folders in front do
 * not count: they differ with the old server's storage, and when an archive is packed again.
 */
export function nameOf(path: string): string | undefined {
  const parts = partsOf(path);
  const last = parts.at(-1) ?? "";
  if (parts.includes("__MACOSX") || last.startsWith(".")) return undefined;
  const from = parts.lastIndexOf(MEDIA);
  if (from < 0) return LISTS.includes(last) || PROFILE_IMAGE.test(last) ? last : undefined;
  const name = parts.slice(from).join("/");
  return name.length <= MAX_NAME_LENGTH ? name : undefined;
}

export function checkPath(path: string): void {
  const parts = partsOf(path);
  // Mastodon up to 4.1 names each attachment by its whole path on the server's disk.
  const rooted = /^(?:[a-z]:)?[\\/]/i.test(path) && !parts.includes(MEDIA);
  if (rooted || parts.includes(".."))
    throw badArchive(`The path ${quoted(path)} leaves the archive`);
}

function partsOf(path: string): string[] {
  return storable(path).split(/[\\/]+/);
}
