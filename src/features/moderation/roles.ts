import { sql } from "kysely";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";

/** The admin or moderator who acts. Null is the operator at the command line, or the server by itself. */
export type Moderator = Id | null;

export const ROLE_NAMES = ["member", "moderator", "admin"] as const;
export type Role = (typeof ROLE_NAMES)[number];

export function roleOf(user: { admin: boolean | null; moderator: boolean | null }): Role {
  if (user.admin) return "admin";
  return user.moderator ? "moderator" : "member";
}

/** The admins and moderators who can sign in. */
export function activeStaff(on: Queryable) {
  return on.query
    .selectFrom("users")
    .innerJoin("accounts", "accounts.id", "users.account_id")
    .select(["accounts.id", "admin"])
    .where(sql<boolean>`(admin or moderator)`)
    .where("suspended_at", "is", null)
    .where("disabled_at", "is", null);
}

export function activeAdmins(on: Queryable) {
  return activeStaff(on).where("admin", "=", true);
}

export async function requireAdmin(on: Queryable, by: Moderator): Promise<void> {
  if (by === null || (await activeAdmins(on).where("id", "=", by).executeTakeFirst())) return;
  throw new KithError(403, "admin_required", "This action is for admins only");
}

export async function requireStaff(on: Queryable, by: Moderator): Promise<void> {
  if (by === null || (await activeStaff(on).where("id", "=", by).executeTakeFirst())) return;
  throw new KithError(403, "admin_required", "This action is for admins and moderators only");
}

/** The account whose reports and appeals are kept from this member of staff: a moderator's own. */
export function keptFrom(staff: { accountId: Id; admin: boolean }): Id | undefined {
  return staff.admin ? undefined : staff.accountId;
}

/** A moderator has no say over staff, themselves included. Admins answer to each other. */
export async function requireSayOver(on: Queryable, by: Moderator, accountId: Id): Promise<void> {
  if (by === null) return;
  const target = await on.query
    .selectFrom("users")
    .select(["admin", "moderator"])
    .where("account_id", "=", accountId)
    .executeTakeFirst();
  if (!target || roleOf(target) === "member") return;
  if (await activeAdmins(on).where("id", "=", by).executeTakeFirst()) return;
  throw new KithError(403, "admin_required", "Only an admin can act on an admin or a moderator");
}
