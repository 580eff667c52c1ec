import { z } from "zod";
import { Account } from "./account.js";
import { AccountWarning, Report } from "./moderation.js";
import { SeveranceEvent } from "./relationship.js";
import { Status } from "./status.js";
import { count, digits, flag, id, text, time, url } from "./values.js";

const ABOUT_A_POST = [
  "mention",
  "status",
  "favourite",
  "reblog",
  "poll",
  "update",
  "quote",
  "quoted_update",
  "pleroma:emoji_reaction",
];
const ABOUT_AN_ACCOUNT = ["follow", "follow_request", "admin.sign_up"];

const Fallback = z.object({ title: text, summary: text.nullable() });
const ScheduleFailed = { type: z.literal("kith:schedule_failed"), fallback: Fallback };
const MODERATION = [
  { type: z.literal("moderation_warning"), moderation_warning: AccountWarning },
  { type: z.literal("admin.report"), report: Report },
  { type: z.literal("kith:appeal_decided"), fallback: Fallback },
];
// The iOS apps read it into 64 bits, which is more than `z.int` allows.
const numericId = z
  .number()
  .positive()
  .lt(2 ** 63)
  .refine(Number.isInteger);

const Common = z.object({
  id,
  group_key: text,
  filtered: flag.optional(),
  created_at: time,
  account: Account,
  fallback: Fallback.optional(),
});

export const Notification = z.discriminatedUnion("type", [
  Common.extend({ type: z.enum(ABOUT_A_POST), status: Status }),
  Common.extend({ type: z.enum(ABOUT_AN_ACCOUNT) }),
  Common.extend({ type: z.literal("severed_relationships"), event: SeveranceEvent }),
  Common.extend(ScheduleFailed),
  ...MODERATION.map((fields) => Common.extend(fields)),
]);

const Group = z.object({
  group_key: text,
  notifications_count: count.positive(),
  most_recent_notification_id: numericId,
  page_min_id: digits.optional(),
  page_max_id: digits.optional(),
  latest_page_notification_at: time.optional(),
  sample_account_ids: z.array(id).min(1).max(8),
  fallback: Fallback.optional(),
});

export const GroupedNotifications = z.object({
  accounts: z.array(Account),
  partial_accounts: z
    .array(
      Account.pick({
        id: true,
        acct: true,
        url: true,
        avatar: true,
        avatar_static: true,
        locked: true,
        bot: true,
      }),
    )
    .optional(),
  statuses: z.array(Status),
  notification_groups: z.array(
    z.discriminatedUnion("type", [
      Group.extend({ type: z.enum(ABOUT_A_POST), status_id: id }),
      Group.extend({ type: z.enum(ABOUT_AN_ACCOUNT) }),
      Group.extend({ type: z.literal("severed_relationships"), event: SeveranceEvent }),
      Group.extend(ScheduleFailed),
      ...MODERATION.map((fields) => Group.extend(fields)),
    ]),
  ),
});

const SENDERS = ["not_following", "not_followers", "new_accounts", "private_mentions", "bots"];
const policy = (names, value) =>
  z.object({
    ...Object.fromEntries(names.map((name) => [name, value])),
    summary: z.object({ pending_requests_count: count, pending_notifications_count: count }),
  });
export const NotificationPolicyV1 = policy(
  SENDERS.map((kind) => `filter_${kind}`),
  flag,
);
export const NotificationPolicy = policy(
  [...SENDERS, "limited_accounts"].map((kind) => `for_${kind}`),
  z.enum(["accept", "filter", "drop"]),
);

export const NotificationRequest = z.object({
  id,
  created_at: time,
  updated_at: time,
  notifications_count: digits,
  account: Account,
  last_status: Status.nullable(),
});

export const UnreadCount = z.object({ count });

/** Mastodon sends the alerts that it was given, and Ice Cubes needs these. */
const Alerts = z
  .object({ follow: flag, favourite: flag, reblog: flag, mention: flag, poll: flag, status: flag })
  .catchall(flag);

export const WebPushSubscription = z.object({
  id: count,
  endpoint: url,
  standard: flag,
  alerts: Alerts,
  policy: z.enum(["all", "followed", "follower", "none"]),
  server_key: text,
});

export const PushPayload = z.object({
  access_token: text,
  notification_id: numericId,
  notification_type: z.enum([
    ...ABOUT_A_POST,
    ...ABOUT_AN_ACCOUNT,
    "severed_relationships",
    "kith:schedule_failed",
    ...MODERATION.map(({ type }) => type.value),
  ]),
  preferred_locale: text,
  icon: url,
  title: text,
  body: text,
});
