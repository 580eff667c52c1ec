import type { Account } from "../../../features/accounts/index.js";
import type { PostView } from "../../../features/posts/index.js";

export const REPLY_REQUESTS_PATH = "/notifications/replies";

// Another server's accounts go by id, since a handle may be unconfirmed, or pass to someone else.

export function profilePath({ local, username, id }: Account): string {
  return local ? `/@${username}` : `/accounts/${id}`;
}

export function postPath({ post, author }: PostView): string {
  return post.local ? `/@${author.username}/${post.id}` : `/posts/${post.id}`;
}

export function tagPath(name: string): string {
  return `/tags/${encodeURIComponent(name)}`;
}

export function reportPath(id: string): string {
  return `/admin/reports/${id}`;
}

/** An account's own posts with a hashtag. */
export function taggedPath(account: Account, name: string): string {
  return `${profilePath(account)}?tagged=${encodeURIComponent(name)}`;
}
