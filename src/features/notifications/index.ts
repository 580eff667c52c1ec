export type { GroupFilter, NotificationGroup } from "./groups.js";
export {
  NOTIFICATION_TYPES,
  NOTIFIED,
  type Notification,
  type NotificationType,
  type Occasion,
} from "./notification.js";
export { createNotifications, type Notifications } from "./notifications.js";
export { notify, retract } from "./notify.js";
export { SENDER_KINDS, type SenderKind, type Verdict } from "./policy.js";
export { createSealing } from "./push/sealing.js";
export type { PushSettings, PushSubscription } from "./push/subscriptions.js";
export { storeVapidKeys } from "./push/vapid.js";
export type { NotificationFilter } from "./queries.js";
export { ASKING_TYPES, NOTIFICATIONS_MERGED, type NotificationRequest } from "./requests.js";
