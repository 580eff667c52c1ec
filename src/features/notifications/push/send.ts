import type { Selectable } from "kysely";
import { isSuccess, refusalOf } from "../../../activitypub/transport/errors.js";
import { DAY, HOUR, SECOND } from "../../../base/clock.js";
import { messageOf } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import {
  type Queryable,
  statement,
  type Transaction,
} from "../../../platform/database/database.js";
import type { NotificationTables } from "../../../platform/database/schema/notifications.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { Platform } from "../../../platform/platform.js";
import { follows, holds } from "../../relationships/index.js";
import type { NotificationsDeps } from "../context.js";
import type { NotificationType } from "../notification.js";
import { findNotification } from "../queries.js";
import { pushMessage } from "./message.js";
import type { Sealing } from "./sealing.js";
import type { VapidKeys } from "./vapid.js";

const PUSH: JobName<{ subscriptionId: Id; notificationId: Id }> = "notifications.push";
/** How long a push service that fails is tried again. */
const WORTH_SENDING_FOR = HOUR;
/** How long the service is to keep a message for a device that is off. */
const TIME_TO_LIVE = 2 * DAY;
const TIMEOUT = 10 * SECOND;

type Subscription = Selectable<NotificationTables["push_subscriptions"]>;
type Subject = { accountId: Id; fromId: Id; type: NotificationType };

const selectOfAccount = statement<{ accountId: Id }>()((query, { accountId }) =>
  query
    .selectFrom("push_subscriptions")
    .select(["id", "alerts", "policy"])
    .where("account_id", "=", accountId),
);

/** Queues a push for each of the account's subscriptions that has asked for it. */
export async function pushLater(
  { jobs }: Platform,
  tx: Transaction,
  notification: Subject & { id: Id },
): Promise<void> {
  const { id: notificationId, accountId } = notification;
  for (const subscription of await tx.run(selectOfAccount, { accountId })) {
    if (!(await asksFor(tx, subscription, notification))) continue;
    await jobs.enqueue(tx, PUSH, { subscriptionId: subscription.id, notificationId });
  }
}

async function asksFor(
  on: Queryable,
  { alerts, policy }: Pick<Subscription, "alerts" | "policy">,
  { accountId, fromId, type }: Subject,
): Promise<boolean> {
  if (!alerts.includes(type) || policy === "none") return false;
  if (policy === "all" || fromId === accountId) return true;
  return holds(on, policy === "followed" ? follows(accountId, fromId) : follows(fromId, accountId));
}

export function sendPushes(
  deps: NotificationsDeps,
  vapidKeys: () => Promise<VapidKeys>,
  sealing: Sealing,
): void {
  const { db, jobs, clock, config, log, media, network } = deps;

  /** Without it a push still shows its text, but an app may not find the account that it is for. */
  function tokenOf({ id, token_id, access_token }: Subscription): Promise<string> {
    return sealing.open(token_id, access_token).catch((error) => {
      log.warn(
        { subscription: id, reason: messageOf(error) },
        "A push goes out without its access token, which cannot be decrypted. Bring the key back to the media storage, or have the app subscribe again",
      );
      // Apps refuse a message that lacks the field.
      return "";
    });
  }

  jobs.handle(PUSH, async ({ subscriptionId, notificationId }) => {
    const subscription = await db.query
      .selectFrom("push_subscriptions")
      .innerJoin("accounts", "accounts.id", "push_subscriptions.account_id")
      .selectAll("push_subscriptions")
      .select(["suspended_at", "disabled_at"])
      .where("push_subscriptions.id", "=", subscriptionId)
      .where("deleted_at", "is", null)
      .executeTakeFirst();
    if (!subscription) return;
    const token = await tokenOf(subscription);
    const vapid = { ...(await vapidKeys()), subject: contactOf(config.origin) };

    // Read last, and at every try: the job holds only ids, so what is sent is what may be seen now.
    const accountId = subscription.account_id;
    const notification = await findNotification(deps, accountId, notificationId);
    if (!notification || clock.now() - notification.createdAt > WORTH_SENDING_FOR) return;
    const { from, type, warning } = notification;
    // A member who is locked out is told only why.
    if ((subscription.suspended_at ?? subscription.disabled_at) !== null && !warning) return;
    if (!(await asksFor(db, subscription, { accountId, fromId: from.id, type }))) return;

    const message = pushMessage(notification, token, media);
    const url = subscription.endpoint;
    const sealed = await seal(subscription, message, vapid);
    const response = await network.request({ url, method: "POST", timeout: TIMEOUT, ...sealed });
    if (isSuccess(response.status)) return;
    if (response.status !== 404 && response.status !== 410) {
      throw refusalOf(new URL(url), response, clock.now());
    }
    await db.transaction(({ query }) =>
      query.deleteFrom("push_subscriptions").where("id", "=", subscriptionId).execute(),
    );
  });
}

/** Encrypts and signs. web-push could send it too, but would not keep to public addresses. */
async function seal(
  { endpoint, p256dh, auth, standard }: Subscription,
  message: string,
  vapidDetails: VapidKeys & { subject: string },
): Promise<{ headers: Record<string, string>; body: Buffer }> {
  const { generateRequestDetails } = await import("web-push");
  const { headers, body } = generateRequestDetails({ endpoint, keys: { p256dh, auth } }, message, {
    vapidDetails,
    contentEncoding: standard ? "aes128gcm" : "aesgcm",
    TTL: TIME_TO_LIVE / SECOND,
  });
  const fields = Object.entries(headers).map(([name, value]) => [name, String(value)]);
  return { headers: Object.fromEntries(fields), body };
}

/** VAPID takes only an https or a mailto address. */
function contactOf(origin: string): string {
  return origin.startsWith("https:") ? origin : `mailto:postmaster@${new URL(origin).hostname}`;
}
