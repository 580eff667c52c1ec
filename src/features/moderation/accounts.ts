import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { WarningAction } from "../../platform/database/schema/moderation.js";
import { requireAccount } from "../accounts/index.js";
import { decideAsStaff } from "./audit.js";
import type { ModerationDeps } from "./context.js";
import { deleteSuspended } from "./deletion.js";
import { type AccountFilter, listAccounts, type Standing, standingOf } from "./directory.js";
import { setResolved } from "./reports/handling.js";
import { type Moderator, requireSayOver } from "./roles.js";
import { lockStanding, STEPS, type StepName } from "./sanctions.js";
import { checkGrounds, type Grounds, isNews, issueWarning } from "./warnings/issue.js";

type Action = (by: Moderator, accountId: Id, grounds?: Grounds) => Promise<Standing>;

/**
 * An action against a member leaves them a warning. Each but the first two may be repeated, and then
 * changes nothing, though a new message still reaches them.
 */
export interface AccountModeration {
  list(filter?: AccountFilter, page?: PageQuery): Promise<Page<Standing>>;
  get(accountId: Id): Promise<Standing>;
  /** Takes no action, and records the reason. */
  note: Action;
  /** Takes no action, and tells the member. */
  warn: Action;
  /** Keeps it from those who do not follow it. */
  limit: Action;
  unlimit: Action;
  /** Marks all its media as sensitive. */
  sensitize: Action;
  unsensitize: Action;
  /** Locks a member out. Their profile and posts stay. */
  disable: Action;
  enable: Action;
  /** Hides it and stops its traffic. Its relationships are kept. */
  suspend: Action;
  unsuspend: Action;
  /** Lifts all four. */
  reinstate: Action;
  grantAdmin: Action;
  revokeAdmin: Action;
  /** An admin who is made a moderator is an admin no longer. */
  grantModerator: Action;
  revokeModerator: Action;
  /** Takes away whichever role it has. */
  demote: Action;
  /** Deletes a suspended account for good. */
  delete: Action;
}

const WARNS: Partial<Record<StepName, WarningAction>> = {
  warn: "none",
  limit: "silence",
  sensitize: "sensitive",
  disable: "disable",
  suspend: "suspend",
};

export function createAccountModeration(deps: ModerationDeps): AccountModeration {
  const action =
    (...names: StepName[]): Action =>
    (by, accountId, given) =>
      decideAsStaff(deps, by, async (decision) => {
        const { tx, record } = decision;
        const grounds = checkGrounds(given);
        const account = await requireAccount(tx, accountId);
        await lockStanding(tx, account);
        await requireSayOver(tx, by, accountId);
        for (const name of names) {
          const changed = await STEPS[name](deps, decision, await standingOf(tx, accountId));
          if (changed) await record(`account.${name}`, account.handle, grounds.detail);
          const warning = account.local && WARNS[name];
          if (!warning) continue;
          if (changed) await issueWarning(deps, decision, accountId, warning, grounds);
          else if (await isNews(tx, accountId, grounds.message)) {
            await record("account.warn", account.handle, grounds.detail);
            await issueWarning(deps, decision, accountId, "none", grounds);
          }
        }
        if (grounds.reportId) await setResolved(deps, decision, grounds.reportId, true, accountId);
        return standingOf(tx, accountId);
      });

  return {
    list: (filter, page) => listAccounts(deps.db, filter, page),
    get: (accountId) => standingOf(deps.db, accountId),
    note: action("note"),
    warn: action("warn"),
    limit: action("limit"),
    unlimit: action("unlimit"),
    sensitize: action("sensitize"),
    unsensitize: action("unsensitize"),
    disable: action("disable"),
    enable: action("enable"),
    suspend: action("suspend"),
    unsuspend: action("unsuspend"),
    reinstate: action("unsuspend", "unlimit", "enable", "unsensitize"),
    grantAdmin: action("grant_admin"),
    revokeAdmin: action("revoke_admin"),
    grantModerator: action("grant_moderator"),
    revokeModerator: action("revoke_moderator"),
    demote: action("revoke_moderator", "revoke_admin"),
    async delete(by, accountId, grounds) {
      await deleteSuspended(deps, by, accountId, checkGrounds(grounds).detail);
      return standingOf(deps.db, accountId);
    },
  };
}
