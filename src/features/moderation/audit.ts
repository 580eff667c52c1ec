import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { mapPage, type Page, type PageQuery } from "../../base/page.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { readPage } from "../../platform/database/paging.js";
import type { AuditAction } from "../../platform/database/schema/moderation.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds, requireAccount } from "../accounts/index.js";
import { type Moderator, requireAdmin, requireStaff } from "./roles.js";

export type { Moderator };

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

type Work<Result> = (decision: Decision) => Promise<Result>;

/** Refuses anyone but an admin. With the rank `staff`, a moderator will do. */
export function decide<Result>(
  platform: Platform,
  by: Moderator,
  work: Work<Result>,
  rank: "admin" | "staff" = "admin",
): Promise<Result> {
  return platform.db.transaction(async (tx) => {
    await (rank === "admin" ? requireAdmin : requireStaff)(tx, by);
    return work({ tx, by, record: recorder(platform, tx, by) });
  });
}

export function decideAsStaff<Result>(
  platform: Platform,
  by: Moderator,
  work: Work<Result>,
): Promise<Result> {
  return decide(platform, by, work, "staff");
}

/** Writes to the audit log in a transaction that is already open. It checks no role. */
export function recorder(
  { ids, clock }: Platform,
  tx: Transaction,
  by: Moderator,
): Decision["record"] {
  return async (action, subject, detail = "") => {
    await tx.query
      .insertInto("audit_log")
      .values({ id: ids.next(), admin_id: by, action, subject, detail, created_at: clock.now() })
      .execute();
  };
}

/** `notAbout` leaves out what was done about that account, its posts and its reports. */
export async function auditLog(
  on: Queryable,
  query?: PageQuery,
  notAbout?: Id,
): Promise<Page<AuditEntry>> {
  let entries = on.query
    .selectFrom("audit_log")
    .select(["id", "admin_id", "action", "subject", "detail", "created_at as createdAt"]);
  if (notAbout) {
    const { handle, uri } = await requireAccount(on, notAbout);
    const posts = `${uri}/`;
    entries = entries.where(sql<boolean>`subject <> ${handle}
      and substr(subject, 1, ${sql.lit(posts.length)}) <> ${posts}
      and subject not in (select cast(id as text) from reports where target_id = ${notAbout})`);
  }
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
