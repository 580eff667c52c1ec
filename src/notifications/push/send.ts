import type { Selectable } from "kysely";
import { DAY, HOUR, SECOND } from "../../core/clock.js";
import type { Id } from "../../core/ids.js";
import { statement, type Transaction } from "../../database/database.js";
import type { NotificationTables, PushPolicy } from "../../database/schema/notifications.js";
import type { JobName } from "../../jobs/jobs.js";
import type { Media } from "../../media/media.js";
import { follows, holds } from "../../relationships/filters.js";
import type { Runtime } from "../../runtime/runtime.js";
import { isSuccess, refusalOf } from "../../transport/errors.js";
import type { Network } from "../../transport/network.js";
import type { NotificationType } from "../notification.js";
import { findNotification } from "../queries.js";
import { pushMessage } from "./message.js";
import type { VapidKeys } from "./vapid.js";

const PUSH: JobName<{ subscriptionId: Id; notificationId: Id }> = "notifications.push";
/** How long a push service that fails is tried again. */
const WORTH_SENDING_FOR = HOUR;
/** How long the service is to keep a message for a device that is off. */
const TIME_TO_LIVE = 2 * DAY;
const TIMEOUT = 10 * SECOND;

type Subscription = Selectable<NotificationTables["push_subscriptions"]>;

const selectOfAccount = statement<{ accountId: Id }>()((query, { accountId }) =>
  query
    .selectFrom("push_subscriptions")
    .select(["id", "alerts", "policy"])
    .where("account_id", "=", accountId),
);

/** Queues a push for each of the account's subscriptions that has asked for it. */
export async function pushLater(
  { jobs }: Runtime,
  tx: Transaction,
  notification: { id: Id; accountId: Id; fromId: Id; type: NotificationType },
): Promise<void> {
  const { id: notificationId, accountId, fromId, type } = notification;
  const allows = (policy: PushPolicy): boolean | Promise<boolean> => {
    if (policy === "none") return false;
    if (policy === "all" || fromId === accountId) return true;
    return holds(
      tx,
      policy === "followed" ? follows(accountId, fromId) : follows(fromId, accountId),
    );
  };
  for (const { id, alerts, policy } of await tx.run(selectOfAccount, { accountId })) {
    if (!alerts.includes(type) || !(await allows(policy))) continue;
    await jobs.enqueue(tx, PUSH, { subscriptionId: id, notificationId });
  }
}

export function sendPushes(
  deps: Runtime & { media: Media; network: Network },
  vapidKeys: () => Promise<VapidKeys>,
): void {
  const { db, jobs, clock, config, media, network } = deps;

  jobs.handle(PUSH, async ({ subscriptionId, notificationId }) => {
    const subscription = await db.query
      .selectFrom("push_subscriptions")
      .selectAll()
      .where("id", "=", subscriptionId)
      .executeTakeFirst();
    const notification =
      subscription && (await findNotification(deps, subscription.account_id, notificationId));
    if (!notification || clock.now() - notification.createdAt > WORTH_SENDING_FOR) return;

    const message = {
      access_token: subscription.access_token,
      ...pushMessage(notification, media),
    };
    const vapid = { ...(await vapidKeys()), subject: contactOf(config.origin) };
    const url = subscription.endpoint;
    const sealed = await seal(subscription, JSON.stringify(message), vapid);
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
