import { createHook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { NewEmoji, OwnEmoji } from "../media/index.js";
import { type AccountModeration, createAccountModeration } from "./accounts.js";
import { type AuditEntry, auditLog, type Moderator } from "./audit.js";
import type { ModerationDeps, ModerationHooks } from "./context.js";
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
import { markOutgoingMedia } from "./sensitive.js";
import { controlTraffic } from "./traffic.js";
import { type Appeals, createAppeals } from "./warnings/appeals.js";
import type { Grounds } from "./warnings/issue.js";
import { createWarnings, type Warnings } from "./warnings/warnings.js";

/**
 * What staff do. A command takes whoever gives it, refuses those without the role, and is written
 * to the audit log. Queries take nobody: the caller checks the role.
 */
export interface Moderation {
  reports: Reports;
  accounts: AccountModeration;
  warnings: Warnings;
  appeals: Appeals;
  domains: DomainRules;
  allowList: AllowList;
  blockLists: BlockLists;
  /** A local post is deleted on other servers too. A remote one stays away from this one. */
  removePost(by: Moderator, postId: Id, grounds?: Grounds): Promise<void>;
  addEmoji(by: Moderator, emoji: NewEmoji): Promise<OwnEmoji>;
  removeEmoji(by: Moderator, id: Id): Promise<OwnEmoji>;
  auditLog(page?: PageQuery, notAbout?: Id): Promise<Page<AuditEntry>>;
  health(): Promise<FederationHealth>;
  /** Ends the back-off of one failing host, or of all. Returns how many there were. */
  retryNow(by: Moderator, host?: string): Promise<number>;
  /** Runs a job that was set aside once more, or throws it away. */
  settleJob(by: Moderator, id: Id, action: "retry" | "discard"): Promise<void>;
  hooks: ModerationHooks;
}

export function createModeration(given: Omit<ModerationDeps, "hooks">): Moderation {
  const hooks: ModerationHooks = {
    reported: createHook(),
    warned: createHook(),
    appealDecided: createHook(),
  };
  const deps = { ...given, hooks };
  const reports = createReports(deps);
  enforceRulings(deps);
  controlTraffic(deps);
  withholdMedia(deps);
  dropEvidence(deps);
  markOutgoingMedia(deps);
  return {
    hooks,
    reports,
    warnings: createWarnings(deps),
    appeals: createAppeals(deps),
    accounts: createAccountModeration(deps),
    domains: createDomainRules(deps),
    allowList: createAllowList(deps),
    blockLists: createBlockLists(deps),
    removePost: (by, postId, grounds) => removePost(deps, by, postId, grounds),
    addEmoji: (by, emoji) => addEmoji(deps, by, emoji),
    removeEmoji: (by, id) => removeEmoji(deps, by, id),
    auditLog: (page, notAbout) => auditLog(deps.db, page, notAbout),
    health: () => health(deps),
    retryNow: (by, host) => retryNow(deps, by, host),
    settleJob: (by, id, action) => settleJob(deps, by, id, action),
  };
}
