// The addresses that an app gives its own things.

import { ownId } from "../activitypub/engine/outbox/own-ids.js";
import { isHttpUrl } from "../activitypub/vocabulary/values.js";
import { invalid } from "../base/errors.js";
import { isId } from "../base/ids.js";
import type { Json } from "../base/json.js";
import { parseUrl } from "../base/text/domain.js";
import { quoted } from "../base/text/excerpt.js";
import type { PostRef } from "./types/posts.js";

const RESERVED =
  /^\/(?:users|actor|inbox|api|oauth|media|nodeinfo|\.well-known)(?:\/|$)|^\/@[^/]+(?:\/\d+)?$/;

export function isReserved(origin: string, id: Json): boolean {
  return String(id).startsWith(origin) && RESERVED.test(String(id).slice(origin.length));
}

/** A path or a URL for the id of something that the app posts. */
export function idFor(origin: string, given: Json): string {
  const id = ownId({ origin, paths: {} }, given);
  if (isReserved(origin, id)) throw invalid(`The id ${quoted(id)} is among Kith's own addresses`);
  return id;
}

export function pageUrl(origin: string, given: string, name = "url"): string {
  const url = /^(?:https?:\/)?\//i.test(given) ? parseUrl(given, origin)?.href : undefined;
  if (!isHttpUrl(url)) throw invalid(`${name}: ${quoted(given)} must be a path or an HTTP URL`);
  return url;
}

/** A post's id in the API, or else its URL. */
export function addressOf(origin: string, post: PostRef): string {
  const given = typeof post === "string" ? post : post.id;
  return isId(given) ? given : pageUrl(origin, given, "post");
}
