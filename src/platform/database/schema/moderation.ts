import type { Id } from "../../../base/ids.js";
import type { JsonColumn } from "../columns.js";
import type { ListColumn } from "./accounts.js";

/** `none` leaves a domain be: to refuse only its media, or to except it from a wider rule. */
export type DomainAction = "none" | "limit" | "pause" | "sever";

export type ReportCategory = "spam" | "legal" | "violation" | "other";

/** A copy, so that it still reads the same once the server's rules have changed. */
export type CitedRule = { id: string; text: string; hint: string };
/** A copy too, in plain text. */
export type CitedPost = { id: Id; text: string };

/** What came with a warning, in Mastodon's words. */
export type WarningAction =
  "none" | "disable" | "sensitive" | "silence" | "suspend" | "delete_statuses";
export type AppealState = "pending" | "approved" | "rejected";

export type AuditAction =
  | `account.${"limit" | "unlimit" | "suspend" | "unsuspend"}`
  | `account.${"grant" | "revoke"}_${"admin" | "moderator"}`
  | `account.${"disable" | "enable" | "sensitize" | "unsensitize"}`
  | `account.${"note" | "warn" | "delete"}`
  | `appeal.${"approve" | "reject"}`
  | "account.reset_link"
  | `applicant.${"approve" | "reject"}`
  | `sign_up_block.${"create" | "update" | "remove"}`
  | "registration.fall_back"
  | "post.remove"
  | `emoji.${"add" | "remove"}`
  | `report.${"resolve" | "reopen" | "update" | "assign" | "unassign"}`
  | `domain_rule.${"create" | "update" | "remove" | "import"}`
  | `allow_list.${"on" | "off" | "add" | "remove"}`
  | `block_list.${"subscribe" | "change" | "unsubscribe"}`
  | `trend.${"hide" | "show"}`
  | `trends.${"on" | "off"}`
  | `relay.${"add" | "remove"}`
  | `setting.${"change" | "reset"}`
  | `${"rule" | "announcement"}.${"add" | "edit" | "remove"}`
  | "deliveries.retry"
  | `job.${"retry" | "discard"}`;

export interface ModerationTables {
  domain_rules: {
    id: Id;
    domain: string;
    action: DomainAction;
    reject_media: boolean;
    reject_reports: boolean;
    obfuscate: boolean;
    public_comment: string;
    private_comment: string;
    created_at: number;
    updated_at: number;
  };
  allowed_domains: { id: Id; domain: string; created_at: number };
  block_lists: {
    id: Id;
    url: string;
    created_at: number;
    /** When it was last read with success. */
    fetched_at: number;
    error: string | null;
  };
  block_list_entries: { domain: string; list_id: Id; action: "limit" | "pause" };
  reports: {
    id: Id;
    reporter_id: Id;
    target_id: Id;
    category: ReportCategory;
    comment: string;
    forwarded: boolean;
    created_at: number;
    updated_at: number;
    resolved_at: number | null;
    resolved_by: Id | null;
    assigned_to: Id | null;
    rules: ListColumn<CitedRule>;
  };
  report_notes: { id: Id; report_id: Id; author_id: Id; text: string; created_at: number };
  warnings: {
    id: Id;
    account_id: Id;
    issued_by: Id | null;
    action: WarningAction;
    text: string;
    report_id: Id | null;
    posts: JsonColumn<CitedPost[]>;
    rules: JsonColumn<CitedRule[]>;
    created_at: number;
    /** Null until it is appealed, as are those below. */
    appeal_state: AppealState | null;
    appeal_text: string | null;
    appealed_at: number | null;
    decided_by: Id | null;
    decided_at: number | null;
  };
  /** `day` counts from the epoch in UTC. Sizes are null for a day on which they were not measured. */
  daily_figures: {
    day: number;
    members: number;
    active: number;
    posts: number;
    delivered: number;
    failed: number;
    database_bytes: number | null;
    media_bytes: number | null;
    counted_at: number;
  };
  /** The text is a copy, so that editing or deleting the post does not take the evidence away. */
  report_posts: { report_id: Id; post_id: Id; uri: string; text: string };
  audit_log: {
    id: Id;
    admin_id: Id | null;
    action: AuditAction;
    subject: string;
    detail: string;
    created_at: number;
  };
}
