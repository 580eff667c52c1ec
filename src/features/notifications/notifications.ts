import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { NotificationsDeps } from "./context.js";
import {
  createNotificationGroups,
  findHeads,
  type GroupFilter,
  type NotificationGroups,
} from "./groups.js";
import { countHidden } from "./hidden.js";
import type { Notification } from "./notification.js";
import { notifyOfModeration } from "./on-moderation.js";
import { notifyOfPosts } from "./on-posts.js";
import { notifyOfRelationships } from "./on-relationships.js";
import { changePolicy, type NotificationPolicy, policyOf } from "./policy.js";
import { createSealing } from "./push/sealing.js";
import { sendPushes } from "./push/send.js";
import { createSubscriptions, type PushSubscriptions } from "./push/subscriptions.js";
import { createVapidKeys } from "./push/vapid.js";
import {
  countNotifications,
  findNotification,
  findRoundedNotification,
  listNotifications,
  type NotificationFilter,
  withExactCursors,
} from "./queries.js";
import { createRequests, type NotificationRequests } from "./requests.js";

/** The first argument is always the local account that is notified. */
export interface Notifications {
  list(accountId: Id, query?: NotificationFilter & PageQuery): Promise<Page<Notification>>;
  /** `not_found` also for one that a block or a mute has hidden since. */
  get(accountId: Id, id: Id): Promise<Notification>;
  /** The same, also by a push's `notification_id` as JavaScript has rounded it. */
  getPushed(accountId: Id, id: Id): Promise<Notification>;
  /** The id that such a rounded one stands for, or else itself. */
  exactId(accountId: Id, id: Id): Promise<Id>;
  dismiss(accountId: Id, id: Id): Promise<void>;
  /** What is held back stays, as the account has not seen it. */
  clear(accountId: Id): Promise<void>;
  /** Those after the account's marker, counted up to `limit`. */
  countUnread(accountId: Id, query: NotificationFilter & { limit: number }): Promise<number>;
  /** The same, or those after `sinceId`, without any whose post the account's filters hide. */
  countShown(
    accountId: Id,
    query: NotificationFilter & { limit: number; sinceId?: Id },
  ): Promise<number>;
  countUnreadGroups(accountId: Id, query: GroupFilter & { limit: number }): Promise<number>;
  groups: NotificationGroups;
  policy(accountId: Id): Promise<NotificationPolicy>;
  /** It judges only what comes afterwards. */
  changePolicy(accountId: Id, changes: Partial<NotificationPolicy>): Promise<void>;
  requests: NotificationRequests;
  push: PushSubscriptions & { vapidKey(): Promise<string> };
}

export function createNotifications(deps: NotificationsDeps): Notifications {
  const { db } = deps;
  notifyOfPosts(deps);
  notifyOfModeration(deps);
  notifyOfRelationships(deps);
  const vapidKeys = createVapidKeys(db);
  const sealing = createSealing(db, deps.media.storage);
  sendPushes(deps, vapidKeys, sealing);

  async function get(accountId: Id, id: Id): Promise<Notification> {
    const found = await findNotification(deps, accountId, id);
    if (!found) throw notFound("Notification");
    return found;
  }

  async function remove(match: { account_id: Id; id?: Id; filtered?: boolean }): Promise<void> {
    await db.transaction((tx) =>
      tx.query
        .deleteFrom("notifications")
        .where((eb) => eb.and(match))
        .execute(),
    );
  }

  async function sinceMarker(accountId: Id): Promise<PageQuery> {
    const markers = await deps.timelines.markers.all(accountId);
    const sinceId = markers.find(({ timeline }) => timeline === "notifications")?.lastReadId;
    return withExactCursors(deps, accountId, { sinceId });
  }

  return {
    list: (accountId, query) => listNotifications(deps, accountId, query),
    get,
    getPushed: async (accountId, id) =>
      (await findRoundedNotification(deps, accountId, id)) ?? get(accountId, id),
    exactId: async (accountId, id) =>
      (await findRoundedNotification(deps, accountId, id))?.id ?? id,
    async dismiss(accountId, id) {
      await get(accountId, id);
      await remove({ account_id: accountId, id });
    },
    clear: (accountId) => remove({ account_id: accountId, filtered: false }),
    countUnread: async (accountId, query) =>
      countNotifications(deps, accountId, { ...(await sinceMarker(accountId)), ...query }),
    async countShown(accountId, asked) {
      const query = asked.sinceId ? asked : { ...asked, ...(await sinceMarker(accountId)) };
      const count = await countNotifications(deps, accountId, query);
      return count > 0 ? count - (await countHidden(deps, accountId, query)) : 0;
    },
    countUnreadGroups: async (accountId, query) =>
      (await findHeads(deps, accountId, { ...(await sinceMarker(accountId)), ...query })).length,
    groups: createNotificationGroups(deps),
    policy: (accountId) => policyOf(db, accountId),
    changePolicy: (accountId, changes) =>
      db.transaction((tx) => changePolicy(tx, accountId, changes)),
    requests: createRequests(deps),
    push: {
      ...createSubscriptions(deps, sealing),
      vapidKey: async () => (await vapidKeys()).publicKey,
    },
  };
}
