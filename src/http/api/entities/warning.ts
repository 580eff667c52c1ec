import { isoTime } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import type { Account } from "../../../features/accounts/index.js";
import type { Case, Warning } from "../../../features/moderation/index.js";
import type { Presenter } from "../presenter.js";

type Present = Pick<Presenter, "briefAccount">;

/** Mastodon's AccountWarning, with the copies that it cites and the time left to appeal. */
export function warningEntity(warning: Warning, target: Account, present: Present): JsonObject {
  const { id, action, text, posts, rules, appeal } = warning;
  return {
    id,
    action,
    text,
    status_ids: posts.map((post) => post.id),
    created_at: isoTime(warning.createdAt),
    target_account: present.briefAccount(target),
    appeal: appeal ? { text: appeal.text, state: appeal.state } : null,
    appeal_until: isoTime(warning.appealUntil),
    evidence: posts,
    rules,
  };
}

/** The same for staff. */
export function caseEntity(of: Case, present: Present): JsonObject {
  return {
    ...warningEntity(of, of.account, present),
    report_id: of.reportId,
    issued_by: of.issuedBy ? present.briefAccount(of.issuedBy) : null,
    decided_by: of.decidedBy ? present.briefAccount(of.decidedBy) : null,
  };
}
