import type { Id } from "../../../base/ids.js";

/** `none` leaves a domain be: to refuse only its media, or to except it from a wider rule. */
export type DomainAction = "none" | "limit" | "pause" | "sever";

export type ReportCategory = "spam" | "legal" | "violation" | "other";

export type AuditAction =
  | `account.${"limit" | "unlimit" | "suspend" | "unsuspend"}`
  | `account.${"grant" | "revoke"}_${"admin" | "moderator"}`
  | "account.note"
  | "account.reset_link"
  | `applicant.${"approve" | "reject"}`
  | `sign_up_block.${"create" | "update" | "remove"}`
  | "registration.fall_back"
  | "post.remove"
  | `emoji.${"add" | "remove"}`
  | `report.${"resolve" | "reopen"}`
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
