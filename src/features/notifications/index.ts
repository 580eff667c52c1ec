export {
  NOTIFICATION_TYPES,
  NOTIFIED,
  type Notification,
  type NotificationType,
} from "./notification.js";
export { createNotifications, type Notifications } from "./notifications.js";
export type { PushSettings, PushSubscription } from "./push/subscriptions.js";
export type { NotificationFilter } from "./queries.js";
