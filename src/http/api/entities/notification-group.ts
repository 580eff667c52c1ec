import { isoTime } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Account } from "../../../features/accounts/index.js";
import type { NotificationGroup } from "../../../features/notifications/index.js";
import type { Presenter } from "../presenter.js";
import { detailsOf } from "./notification.js";

const PARTIAL_FIELDS = [
  "id",
  "acct",
  "url",
  "avatar",
  "avatar_static",
  "avatar_description",
  "locked",
  "bot",
];

interface GroupOptions {
  /** They are a page of a list. */
  paged?: boolean;
  /** Only the first of each sample is a whole account. */
  partial?: boolean;
  supportedTypes?: string[];
}

/** Mastodon's GroupedNotificationsResults, as JSON text. */
export async function presentGroups(
  present: Presenter,
  accountId: Id,
  all: NotificationGroup[],
  options: GroupOptions,
): Promise<string> {
  const statuses = await present.statuses(accountId, [
    ...new Set(all.flatMap(({ latest }) => latest.post ?? [])),
  ]);
  const groups = all.filter(
    ({ latest: { post } }) => !post || statuses.some(({ id }) => id === post.id),
  );
  const sampled = new Set(groups.flatMap(({ sample }) => sample));
  const whole = options.partial ? new Set(groups.map(({ latest }) => latest.from)) : sampled;
  const partial = (account: Account): JsonObject => {
    const entity = present.briefAccount(account);
    return Object.fromEntries(PARTIAL_FIELDS.map((field) => [field, entity[field]]));
  };
  const rest = JSON.stringify({
    accounts: await present.accounts([...whole]),
    partial_accounts: options.partial
      ? [...sampled].filter((account) => !whole.has(account)).map(partial)
      : undefined,
    statuses,
  });
  return `{"notification_groups":[${groups.map((group) => groupJson(present, group, options)).join()}],${rest.slice(1)}`;
}

function groupJson(
  present: Presenter,
  { key, count, latest, sample, pageMinId }: NotificationGroup,
  { paged, supportedTypes }: GroupOptions,
): string {
  const fields = JSON.stringify({
    group_key: key,
    notifications_count: count,
    type: latest.type,
    ...(paged && {
      page_min_id: pageMinId,
      page_max_id: latest.id,
      latest_page_notification_at: isoTime(latest.createdAt),
    }),
    sample_account_ids: sample.map(({ id }) => id),
    status_id: latest.post?.id,
    ...detailsOf(present, latest, supportedTypes),
  });
  // Mastodon sends a number, and `JSON.stringify` cannot write one of 63 bits exactly.
  return `{"most_recent_notification_id":${latest.id},${fields.slice(1)}`;
}
