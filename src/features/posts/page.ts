import type { Id } from "../../base/ids.js";
import type { Config } from "../../platform/settings/config.js";
import type { Account } from "../accounts/index.js";

/** A local post's web page: the app's at an id that it chose, or else Kith's if it serves pages. */
export function pageOf(
  { origin, pages }: Config,
  author: Account,
  id: Id,
  uri?: string,
): string | undefined {
  if (uri && !uri.startsWith(`${author.uri}/`)) return uri;
  return pages ? `${origin}/@${author.username}/${id}` : undefined;
}

/** The posts to which an app has given a page of its own as their `url`. */
export const postsAt = (page: string): string => `page ${page}`;
