import type { Id } from "../../base/ids.js";
import type { NotificationType } from "../../platform/database/schema/notifications.js";
import type { Topic } from "../../platform/events/events.js";
import type { Account } from "../accounts/index.js";
import type { Post } from "../posts/index.js";
import type { Severance } from "../relationships/index.js";

export type { NotificationType };

export const NOTIFICATION_TYPES: readonly NotificationType[] = [
  "mention",
  "status",
  "follow",
  "follow_request",
  "favourite",
  "reblog",
  "poll",
  "update",
  "quote",
  "quoted_update",
  "pleroma:emoji_reaction",
  "severed_relationships",
];

export interface Notification {
  id: Id;
  type: NotificationType;
  /** Who brought it about. For a severance, or the end of one's own poll, the account itself. */
  from: Account;
  /** For a `reblog`, the post that was boosted. */
  post?: Post;
  severance?: Severance;
  createdAt: number;
}

/** An account has a new notification. */
export const NOTIFIED: Topic<{ accountId: Id; notificationId: Id }> = "notification.created";
