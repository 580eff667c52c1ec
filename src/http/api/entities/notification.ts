import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Notification } from "../../../features/notifications/index.js";
import type { Presenter } from "../presenter.js";
import { severanceEntity } from "./relationship.js";

/** Mastodon's Notification, for each of an account's, in a constant number of statements. */
export async function presentNotifications(
  present: Presenter,
  accountId: Id,
  notifications: Notification[],
): Promise<JsonObject[]> {
  const posts = new Set(notifications.flatMap(({ post }) => post ?? []));
  const [senders, statuses] = await Promise.all([
    present.accounts(notifications.map(({ from }) => from)),
    present.statuses(accountId, [...posts]),
  ]);
  return notifications.flatMap(({ id, type, post, severance, createdAt }, index) => {
    const status = post && statuses.find((each) => each.id === post.id);
    if (post && !status) return [];
    return {
      id,
      type,
      group_key: `ungrouped-${id}`,
      created_at: isoTime(createdAt),
      account: senders[index],
      status,
      event: severance && severanceEntity(severance),
    };
  });
}
