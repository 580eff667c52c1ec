import { getOne } from "../../activitypub/engine/store.js";
import { booleanOf } from "../../activitypub/vocabulary/values.js";
import { invalid, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Transaction } from "../../platform/database/database.js";
import { type Account, type AccountColumns, requireAccount } from "../accounts/index.js";
import { type Decision, decideAsStaff } from "./audit.js";
import { checkComment, type ModerationDeps } from "./context.js";
import { type AccountFilter, listAccounts, type Standing, standingOf } from "./directory.js";
import { setResolved } from "./reports/queue.js";
import { activeAdmins, type Moderator, type Role, requireAdmin, requireSayOver } from "./roles.js";

export interface Grounds {
  /** For the audit log. */
  reason?: string;
  /** A report about the account, which this resolves. */
  reportId?: Id;
}

type Action = (by: Moderator, accountId: Id, grounds?: Grounds) => Promise<Standing>;

/** Each action may be repeated, and then changes and records nothing. */
export interface AccountModeration {
  list(filter?: AccountFilter, page?: PageQuery): Promise<Page<Standing>>;
  get(accountId: Id): Promise<Standing>;
  /** Takes no action, and records the reason each time. */
  note: Action;
  /** Keeps it from those who do not follow it. */
  limit: Action;
  unlimit: Action;
  /** Hides it and stops its traffic. Its relationships are kept. */
  suspend: Action;
  unsuspend: Action;
  /** Lifts both a suspension and a limit. */
  reinstate: Action;
  grantAdmin: Action;
  revokeAdmin: Action;
  /** An admin who is made a moderator is an admin no longer. */
  grantModerator: Action;
  revokeModerator: Action;
  /** Takes away whichever role it has. */
  demote: Action;
}

type Step = (deps: ModerationDeps, decision: Decision, standing: Standing) => Promise<boolean>;

const STEPS = {
  note: async () => true,
  limit: (deps, { tx }, standing) => setLimit(deps, tx, standing, deps.clock.now()),
  unlimit: (deps, { tx }, standing) => setLimit(deps, tx, standing, null),
  suspend,
  unsuspend,
  grant_admin: grant("admin"),
  revoke_admin: revoke("admin"),
  grant_moderator: grant("moderator"),
  revoke_moderator: revoke("moderator"),
} satisfies Record<string, Step>;

export function createAccountModeration(deps: ModerationDeps): AccountModeration {
  const action =
    (...names: (keyof typeof STEPS)[]): Action =>
    (by, accountId, { reason, reportId } = {}) =>
      decideAsStaff(deps, by, async (decision) => {
        const { tx, record } = decision;
        const detail = checkComment("The reason", reason);
        const { uri, handle } = await requireAccount(tx, accountId);
        // One at a time, so that two admins cannot remove each other.
        await tx.lock("account moderation", uri);
        await requireSayOver(tx, by, accountId);
        for (const name of names) {
          const changed = await STEPS[name](deps, decision, await standingOf(tx, accountId));
          if (changed) await record(`account.${name}`, handle, detail);
        }
        if (reportId) await setResolved(deps, decision, reportId, true, accountId);
        return standingOf(tx, accountId);
      });

  return {
    list: (filter, page) => listAccounts(deps.db, filter, page),
    get: (accountId) => standingOf(deps.db, accountId),
    note: action("note"),
    limit: action("limit"),
    unlimit: action("unlimit"),
    suspend: action("suspend"),
    unsuspend: action("unsuspend"),
    reinstate: action("unsuspend", "unlimit"),
    grantAdmin: action("grant_admin"),
    revokeAdmin: action("revoke_admin"),
    grantModerator: action("grant_moderator"),
    revokeModerator: action("revoke_moderator"),
    demote: action("revoke_moderator", "revoke_admin"),
  };
}

async function setLimit(
  { accounts }: ModerationDeps,
  tx: Transaction,
  { account, limitedAt }: Standing,
  at: number | null,
): Promise<boolean> {
  if ((limitedAt === null) === (at === null)) return false;
  await accounts.change(tx, account, { limited_at: at });
  return true;
}

async function suspend(
  deps: ModerationDeps,
  { tx }: Decision,
  { account, role }: Standing,
): Promise<boolean> {
  if (account.suspendedBy === "admin") return false;
  if (role === "admin") await requireAnotherAdmin(tx, account);
  await setSuspension(deps, tx, account, "admin");
  return true;
}

async function unsuspend(
  deps: ModerationDeps,
  { tx }: Decision,
  { account }: Standing,
): Promise<boolean> {
  if (account.suspendedBy !== "admin") return false;
  const actor = await getOne(deps.federation.store.within(tx), account.uri);
  const byItsOwnServer = !account.local && booleanOf(actor?.suspended);
  await setSuspension(deps, tx, account, byItsOwnServer ? "origin" : null);
  return true;
}

async function setSuspension(
  { accounts, clock }: ModerationDeps,
  tx: Transaction,
  account: Account,
  by: Account["suspendedBy"],
): Promise<void> {
  const columns: AccountColumns = { suspended_by: by, suspended_at: by && clock.now() };
  const changed = await accounts.change(tx, account, columns);
  if (changed.local) await accounts.publish(tx, changed);
}

function grant(role: Role): Step {
  return (_, decision, standing) => setRole(decision, standing, role);
}

function revoke(role: Role): Step {
  return (_, decision, standing) =>
    setRole(decision, standing, standing.role === role ? "member" : standing.role);
}

async function setRole({ tx, by }: Decision, standing: Standing, role: Role): Promise<boolean> {
  const { account } = standing;
  await requireAdmin(tx, by);
  if (!account.local) throw invalid(`${account.handle} is not an account of this server`);
  if (standing.role === role) return false;
  if (standing.role === "admin" && account.suspendedBy === null) {
    await requireAnotherAdmin(tx, account);
  }
  await tx.query
    .updateTable("users")
    .set({ admin: role === "admin", moderator: role === "moderator" })
    .where("account_id", "=", account.id)
    .execute();
  // Otherwise they could still let people in.
  if (role === "member") {
    await tx.query.deleteFrom("invitations").where("created_by", "=", account.id).execute();
  }
  return true;
}

async function requireAnotherAdmin(tx: Transaction, { id, handle }: Account): Promise<void> {
  if (await activeAdmins(tx).where("id", "!=", id).limit(1).executeTakeFirst()) return;
  throw new KithError(422, "last_admin", `${handle} is the last admin. Make another one first`);
}
