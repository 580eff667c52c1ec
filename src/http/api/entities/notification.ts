import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { escapeHtml } from "../../../base/text/html.js";
import type { Notification } from "../../../features/notifications/index.js";
import type { Severance } from "../../../features/relationships/index.js";
import type { Presenter } from "../presenter.js";
import { severanceEntity } from "./relationship.js";

/** Mastodon's Notification, for each of an account's, in a constant number of statements. */
export async function presentNotifications(
  present: Presenter,
  accountId: Id,
  notifications: Notification[],
  supportedTypes?: string[],
): Promise<JsonObject[]> {
  const posts = new Set(notifications.flatMap(({ post }) => post ?? []));
  const [senders, statuses] = await Promise.all([
    present.accounts(notifications.map(({ from }) => from)),
    present.statuses(accountId, [...posts]),
  ]);
  return notifications.flatMap((notification, index) => {
    const { id, type, post, groupKey, filtered, createdAt } = notification;
    const status = post && statuses.find((each) => each.id === post.id);
    if (post && !status) return [];
    return {
      id,
      type,
      group_key: groupKey,
      filtered: filtered || undefined,
      created_at: isoTime(createdAt),
      account: senders[index],
      status,
      ...detailsOf(present, notification, supportedTypes),
    };
  });
}

/** What a notification and a group both say, beyond their accounts and post. */
export function detailsOf(
  present: Presenter,
  { type, severance, notice, emoji }: Notification,
  supportedTypes?: string[],
): JsonObject {
  if (emoji) {
    const { name, url } = emoji;
    return url
      ? { emoji: `:${name}:`, emoji_url: present.rendering(null).media.publicUrl(url) }
      : { emoji: name };
  }
  if (notice) {
    const title = "A scheduled post did not go out";
    return { fallback: { title, summary: escapeHtml(notice), description: null } };
  }
  // Every app is taken to know the other types.
  if (!severance) return {};
  const unknown = supportedTypes && !supportedTypes.includes(type);
  return {
    event: severanceEntity(severance),
    fallback: unknown ? severanceFallback(severance) : undefined,
  };
}

/** Mastodon's NotificationFallback: what an app shows for a type that it does not know, as HTML. */
function severanceFallback({ targetName, followersCount, followingCount }: Severance): JsonObject {
  return {
    title: `Your relationships with ${escapeHtml(targetName)} were cut`,
    summary: `Followers lost: ${followersCount}. Follows lost: ${followingCount}.`,
    description: null,
  };
}
