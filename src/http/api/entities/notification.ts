import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { escapeHtml } from "../../../base/text/html.js";
import { appealOutcome, WARNING_TITLES } from "../../../features/moderation/index.js";
import type { Notification } from "../../../features/notifications/index.js";
import type { Severance } from "../../../features/relationships/index.js";
import type { Presenter } from "../presenter.js";
import { reportEntity } from "./admin.js";
import { severanceEntity } from "./relationship.js";
import { warningEntity } from "./warning.js";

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
  { type, from, severance, warning, report, notice, emoji }: Notification,
  supportedTypes?: string[],
): JsonObject {
  const unknown = supportedTypes && !supportedTypes.includes(type);
  if (warning) {
    const title = WARNING_TITLES[warning.action];
    return {
      moderation_warning: warningEntity(warning, from, present),
      fallback:
        type === "kith:appeal_decided"
          ? fallback(appealOutcome(warning), `It was against this: ${title}.`)
          : unknown
            ? fallback(title, warning.text)
            : undefined,
    };
  }
  if (report) {
    const about = `About @${report.target.account.handle}`;
    return {
      report: reportEntity(report, present),
      fallback: unknown ? fallback("A new report", about) : undefined,
    };
  }
  if (emoji) {
    const { name, url } = emoji;
    return url
      ? { emoji: `:${name}:`, emoji_url: present.rendering(null).media.publicUrl(url) }
      : { emoji: name };
  }
  if (notice) return { fallback: fallback("A scheduled post did not go out", notice) };
  // Every app is taken to know the other types.
  if (!severance) return {};
  return {
    event: severanceEntity(severance),
    fallback: unknown ? severanceFallback(severance) : undefined,
  };
}

/** Mastodon's NotificationFallback: what an app shows for a type that it does not know, as HTML. */
function fallback(title: string, summary: string): JsonObject {
  return { title: escapeHtml(title), summary: escapeHtml(summary), description: null };
}

function severanceFallback({ targetName, followersCount, followingCount }: Severance): JsonObject {
  return fallback(
    `Your relationships with ${targetName} were cut`,
    `Followers lost: ${followersCount}. Follows lost: ${followingCount}.`,
  );
}
