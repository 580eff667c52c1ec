import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { NotificationRequest } from "../../../features/notifications/index.js";
import type { Presenter } from "../presenter.js";

/** Mastodon's NotificationRequest, for each of an account's. */
export async function presentRequests(
  present: Presenter,
  accountId: Id,
  requests: NotificationRequest[],
): Promise<JsonObject[]> {
  const senders = await present.accounts(requests.map(({ from }) => from));
  const posts = requests.flatMap(({ lastPost }) => lastPost ?? []);
  const statuses = await present.statuses(accountId, posts);
  return requests.map(({ id, count, lastPost, createdAt, updatedAt }, index) => ({
    id,
    created_at: isoTime(createdAt),
    updated_at: isoTime(updatedAt),
    notifications_count: String(count),
    account: senders[index],
    last_status: statuses.find((status) => status.id === lastPost?.id) ?? null,
  }));
}
