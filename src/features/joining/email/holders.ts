import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import { credentialsLock } from "../../auth/index.js";
import { applicantRow } from "../applicants/rows.js";

/** The email address of a member or an applicant. */
export interface Mailbox {
  username: string;
  applicant: boolean;
  confirmed: string | null;
  /** Given, and not confirmed yet. */
  awaited: string | null;
}

export async function mailboxOf(on: Queryable, id: Id): Promise<Mailbox | undefined> {
  const applicant = await applicantRow(on, id);
  const row = applicant
    ? { ...applicant, next_email: null }
    : await on.query
        .selectFrom("users")
        .innerJoin("accounts", "accounts.id", "users.account_id")
        .select(["username", "email", "email_confirmed", "next_email"])
        .where("account_id", "=", id)
        .executeTakeFirst();
  if (!row) return undefined;
  const [confirmed, awaited] = row.email_confirmed
    ? [row.email, row.next_email]
    : [null, row.email];
  return { username: row.username, applicant: applicant !== undefined, confirmed, awaited };
}

/** The same, and it stays as it is until `tx` ends. */
export async function holdMailbox(tx: Transaction, id: Id): Promise<Mailbox | undefined> {
  await tx.lock(credentialsLock(id));
  return mailboxOf(tx, id);
}

export async function storeMailbox(
  { query }: Transaction,
  id: Id,
  { applicant, confirmed, awaited }: Mailbox,
): Promise<void> {
  const columns = { email: confirmed ?? awaited, email_confirmed: confirmed !== null };
  if (applicant) {
    const passed = confirmed ? { awaits_email: false } : {};
    await query
      .updateTable("applicants")
      .set({ ...columns, ...passed })
      .where("id", "=", id)
      .execute();
  } else {
    await query
      .updateTable("users")
      .set({ ...columns, next_email: confirmed && awaited })
      .where("account_id", "=", id)
      .execute();
  }
}
