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
  | "severed_relationships"
  | "moderation_warning"
  | "admin.sign_up"
  | "admin.report"
  | "kith:appeal_decided"
  | "kith:schedule_failed";

export type SenderKind =
  | "not_following"
  | "not_followers"
  | "new_accounts"
  | "private_mentions"
  | "limited_accounts"
  | "bots";
/** `filter` holds a notification back until its sender is accepted. */
export type Verdict = "accept" | "filter" | "drop";
/** Where a sender is of several kinds, the strictest holds. */
export type NotificationPolicy = Record<SenderKind, Verdict>;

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
    warning_id: Id | null;
    report_id: Id | null;
    created_at: number;
    /** Null for one that stands alone. */
    group_key: string | null;
    /** Held back by the account's policy. */
    filtered: boolean;
    /** Shared by those of a sender's that are held back and ask for an answer. */
    request_id: Id | null;
    /** What the server itself has to say, as plain text. */
    notice: string | null;
  };
  /** The senders whom an account has accepted, whatever its policy says. */
  notification_permissions: { account_id: Id; from_id: Id };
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
