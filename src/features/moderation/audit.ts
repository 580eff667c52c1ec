import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { mapPage, type Page, type PageQuery } from "../../base/page.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { readPage } from "../../platform/database/paging.js";
import type { AuditAction } from "../../platform/database/schema/moderation.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds } from "../accounts/index.js";

/** The admin who acts. Null is the operator at the command line, or the server by itself. */
export type Moderator = Id | null;

export interface AuditEntry {
  id: Id;
  /** Absent for the command line and for schedules. */
  admin?: Account;
  action: AuditAction;
  /** A handle, a domain, a URL or a report's id. */
  subject: string;
  /** The admin's reason, or what changed. Plain text. */
  detail: string;
  createdAt: number;
}

/** A transaction on a moderator's behalf. */
export interface Decision {
  tx: Transaction;
  by: Moderator;
  /** Adds to the audit log. */
  record(action: AuditAction, subject: string, detail?: string): Promise<void>;
}

export function decide<Result>(
  { db, ids, clock }: Platform,
  by: Moderator,
  work: (decision: Decision) => Promise<Result>,
): Promise<Result> {
  return db.transaction(async (tx) => {
    await requireAdmin(tx, by);
    const record: Decision["record"] = async (action, subject, detail = "") => {
      await tx.query
        .insertInto("audit_log")
        .values({ id: ids.next(), admin_id: by, action, subject, detail, created_at: clock.now() })
        .execute();
    };
    return work({ tx, by, record });
  });
}

/** The admins who can sign in. */
export function activeAdmins(on: Queryable) {
  return on.query
    .selectFrom("users")
    .innerJoin("accounts", "accounts.id", "users.account_id")
    .select("accounts.id")
    .where("admin", "=", true)
    .where("suspended_at", "is", null);
}

export async function requireAdmin(on: Queryable, by: Moderator): Promise<void> {
  if (by === null || (await activeAdmins(on).where("id", "=", by).executeTakeFirst())) return;
  throw new KithError(403, "admin_required", "This action is for admins only");
}

export async function auditLog(on: Queryable, query?: PageQuery): Promise<Page<AuditEntry>> {
  const entries = on.query
    .selectFrom("audit_log")
    .select(["id", "admin_id", "action", "subject", "detail", "created_at as createdAt"]);
  const page = await readPage(entries, "id", query);
  const admins = await accountsByIds(
    on,
    page.items.flatMap(({ admin_id }) => admin_id ?? []),
  );
  return mapPage(page, ({ admin_id, ...entry }) => ({
    ...entry,
    admin: admins.find(({ id }) => id === admin_id),
  }));
}
