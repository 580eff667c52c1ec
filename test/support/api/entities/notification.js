import { z } from "zod";
import { Account } from "./account.js";
import { SeveranceEvent } from "./relationship.js";
import { Status } from "./status.js";
import { count, flag, id, text, time, url } from "./values.js";

const ABOUT_A_POST = ["mention", "status", "favourite", "reblog", "poll", "update"];
const ABOUT_AN_ACCOUNT = ["follow", "follow_request"];

const Common = z.object({
  id,
  group_key: text,
  created_at: time,
  account: Account,
  fallback: z.object({ title: text, summary: text.nullable() }).optional(),
});

export const Notification = z.discriminatedUnion("type", [
  Common.extend({ type: z.enum(ABOUT_A_POST), status: Status }),
  Common.extend({ type: z.enum(ABOUT_AN_ACCOUNT) }),
  Common.extend({ type: z.literal("severed_relationships"), event: SeveranceEvent }),
]);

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
  // The iOS apps read it into 64 bits, which is more than `z.int` allows.
  notification_id: z
    .number()
    .positive()
    .lt(2 ** 63)
    .refine(Number.isInteger),
  notification_type: z.enum([...ABOUT_A_POST, ...ABOUT_AN_ACCOUNT, "severed_relationships"]),
  preferred_locale: text,
  icon: url,
  title: text,
  body: text,
});
