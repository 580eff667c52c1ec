import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";

export type NotificationType =
  | "mention"
  | "status"
  | "follow"
  | "follow_request"
  | "favourite"
  | "reblog"
  | "poll"
  | "update"
  | "quote"
  | "quoted_update"
  | "pleroma:emoji_reaction"
  | "severed_relationships";

/** Whose doings are pushed: anyone's, those followed, followers', or nobody's. */
export type PushPolicy = "all" | "followed" | "follower" | "none";

export interface NotificationTables {
  notifications: {
    id: Id;
    account_id: Id;
    type: NotificationType;
    from_id: Id;
    /** Never a boost: a `reblog` refers to what was boosted. */
    post_id: Id | null;
    severance_id: Id | null;
    created_at: number;
  };
  push_subscriptions: {
    id: Id;
    token_id: Id;
    account_id: Id;
    /** Encrypted, under a key that is not in the database. See features/notifications/push/sealing.ts. */
    access_token: string;
    endpoint: string;
    p256dh: string;
    auth: string;
    standard: boolean;
    alerts: JsonColumn<NotificationType[]>;
    policy: PushPolicy;
  };
}
