import type { Id } from "../../base/ids.js";
import type { NotificationType } from "../../platform/database/schema/notifications.js";
import type { Topic } from "../../platform/events/events.js";
import type { Account } from "../accounts/index.js";
import type { Report, Warning } from "../moderation/index.js";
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
  "moderation_warning",
  "admin.sign_up",
  "admin.report",
  "kith:appeal_decided",
  "kith:schedule_failed",
];

/** What an account may be told of. It is told of each at most once. */
export interface Occasion {
  type: NotificationType;
  fromId: Id;
  postId?: Id;
  severanceId?: Id;
  warningId?: Id;
  reportId?: Id;
  notice?: string;
}

export interface Notification {
  id: Id;
  type: NotificationType;
  /** Who brought it about. For a severance, a warning, or the end of one's own poll, the account itself. */
  from: Account;
  /** For a `reblog`, the post that was boosted. */
  post?: Post;
  severance?: Severance;
  warning?: Warning;
  report?: Report;
  /** For a reaction, the latest that its sender has on the post. */
  emoji?: { name: string; url: string | null };
  /** What the server itself has to say, as plain text. */
  notice?: string;
  groupKey: string;
  /** Held back by the account's policy. */
  filtered: boolean;
  createdAt: number;
}

/** An account has a new notification. */
export const NOTIFIED: Topic<{ accountId: Id; notificationId: Id }> = "notification.created";
