import { getOne } from "../../activitypub/engine/store.js";
import { booleanOf } from "../../activitypub/vocabulary/values.js";
import { invalid, KithError } from "../../base/errors.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Account, AccountColumns } from "../accounts/index.js";
import type { Decision } from "./audit.js";
import type { ModerationDeps } from "./context.js";
import type { Standing } from "./directory.js";
import { activeAdmins, type Role, requireAdmin } from "./roles.js";

/** One change to an account's standing. Says whether it changed anything. */
type Step = (deps: ModerationDeps, decision: Decision, standing: Standing) => Promise<boolean>;

/** By their names in the audit log. */
export const STEPS = {
  note: async () => true,
  warn,
  limit: mark("limited_at", ({ limitedAt }) => limitedAt === null),
  unlimit: unmark("limited_at", ({ limitedAt }) => limitedAt !== null),
  sensitize: mark("sensitized_at", ({ account }) => !account.sensitized),
  unsensitize: unmark("sensitized_at", ({ account }) => account.sensitized),
  disable,
  enable: unmark("disabled_at", ({ account }) => account.disabled),
  suspend,
  unsuspend,
  grant_admin: grant("admin"),
  revoke_admin: revoke("admin"),
  grant_moderator: grant("moderator"),
  revoke_moderator: revoke("moderator"),
} satisfies Record<string, Step>;

export type StepName = keyof typeof STEPS;

/** One at a time, so that two admins cannot remove each other. */
export function lockStanding(tx: Transaction, { uri }: Account): Promise<void> {
  return tx.lock("account moderation", uri);
}

type Mark = "limited_at" | "sensitized_at" | "disabled_at";

function mark(column: Mark, isDue: (standing: Standing) => boolean, on = true): Step {
  return async ({ accounts, clock }, { tx }, standing) => {
    if (!isDue(standing)) return false;
    await accounts.change(tx, standing.account, { [column]: on ? clock.now() : null });
    return true;
  };
}

function unmark(column: Mark, isDue: (standing: Standing) => boolean): Step {
  return mark(column, isDue, false);
}

async function warn(_: ModerationDeps, __: Decision, { account }: Standing): Promise<boolean> {
  requireMember(account);
  return true;
}

async function disable(
  { accounts, clock }: ModerationDeps,
  { tx }: Decision,
  standing: Standing,
): Promise<boolean> {
  const { account } = standing;
  requireMember(account);
  if (account.disabled) return false;
  await keepAnAdmin(tx, standing);
  await accounts.change(tx, account, { disabled_at: clock.now() });
  return true;
}

async function suspend(
  deps: ModerationDeps,
  { tx }: Decision,
  standing: Standing,
): Promise<boolean> {
  if (standing.account.suspendedBy === "admin") return false;
  await keepAnAdmin(tx, standing);
  await setSuspension(deps, tx, standing.account, "admin");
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
  requireMember(account);
  if (standing.role === role) return false;
  await keepAnAdmin(tx, standing);
  await tx.query
    .updateTable("users")
    .set({ admin: role === "admin", moderator: role === "moderator" })
    .where("account_id", "=", account.id)
    .execute();
  // Otherwise they could still let people in, and reports would wait for them.
  if (role === "member") {
    await tx.query.deleteFrom("invitations").where("created_by", "=", account.id).execute();
    await tx.query
      .updateTable("reports")
      .set({ assigned_to: null })
      .where("assigned_to", "=", account.id)
      .where("resolved_at", "is", null)
      .execute();
  }
  return true;
}

function requireMember({ local, handle }: Account): void {
  if (!local) throw invalid(`${handle} is not an account of this server`);
}

async function keepAnAdmin(tx: Transaction, { account, role }: Standing): Promise<void> {
  if (role !== "admin" || account.suspendedBy || account.disabled) return;
  if (await activeAdmins(tx).where("id", "!=", account.id).limit(1).executeTakeFirst()) return;
  const message = `${account.handle} is the last admin. Make another one first`;
  throw new KithError(422, "last_admin", message);
}
