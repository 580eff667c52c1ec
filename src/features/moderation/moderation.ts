import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { NewEmoji, OwnEmoji } from "../media/index.js";
import { type AccountModeration, createAccountModeration } from "./accounts.js";
import { type AuditEntry, auditLog, type Moderator } from "./audit.js";
import type { ModerationDeps } from "./context.js";
import { type AllowList, createAllowList } from "./domains/allow-list.js";
import { type BlockLists, createBlockLists } from "./domains/block-lists.js";
import { createDomainRules, type DomainRules } from "./domains/domains.js";
import { enforceRulings } from "./domains/enforce.js";
import { addEmoji, removeEmoji } from "./emoji.js";
import { dropEvidence } from "./evidence.js";
import { type FederationHealth, health, retryNow, settleJob } from "./health.js";
import { withholdMedia } from "./media.js";
import { removePost } from "./posts.js";
import { createReports, type Reports } from "./reports/reports.js";
import { controlTraffic } from "./traffic.js";

/**
 * What admins do. A command takes the admin who gives it, refuses anyone else, and is written to
 * the audit log. Queries take no admin: the caller checks the role.
 */
export interface Moderation {
  reports: Reports;
  accounts: AccountModeration;
  domains: DomainRules;
  allowList: AllowList;
  blockLists: BlockLists;
  /** A local post is deleted on other servers too. A remote one stays away from this one. */
  removePost(by: Moderator, postId: Id, reason?: string): Promise<void>;
  addEmoji(by: Moderator, emoji: NewEmoji): Promise<OwnEmoji>;
  removeEmoji(by: Moderator, id: Id): Promise<OwnEmoji>;
  auditLog(page?: PageQuery): Promise<Page<AuditEntry>>;
  health(): Promise<FederationHealth>;
  /** Ends the back-off of one failing host, or of all. Returns how many there were. */
  retryNow(by: Moderator, host?: string): Promise<number>;
  /** Runs a job that was set aside once more, or throws it away. */
  settleJob(by: Moderator, id: Id, action: "retry" | "discard"): Promise<void>;
}

export function createModeration(deps: ModerationDeps): Moderation {
  const reports = createReports(deps);
  enforceRulings(deps);
  controlTraffic(deps);
  withholdMedia(deps);
  dropEvidence(deps);
  return {
    reports,
    accounts: createAccountModeration(deps),
    domains: createDomainRules(deps),
    allowList: createAllowList(deps),
    blockLists: createBlockLists(deps),
    removePost: (by, postId, reason) => removePost(deps, by, postId, reason),
    addEmoji: (by, emoji) => addEmoji(deps, by, emoji),
    removeEmoji: (by, id) => removeEmoji(deps, by, id),
    auditLog: (page) => auditLog(deps.db, page),
    health: () => health(deps),
    retryNow: (by, host) => retryNow(deps, by, host),
    settleJob: (by, id, action) => settleJob(deps, by, id, action),
  };
}
