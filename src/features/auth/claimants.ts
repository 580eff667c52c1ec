import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";

/** What an applicant has yet to get. */
export type Awaited = "email" | "approval";

export function awaitedBy({ awaits_email }: { awaits_email: boolean | null }): Awaited {
  return awaits_email ? "email" : "approval";
}

/** In Mastodon's words, which apps look for. */
export function notYetAdmitted(awaited: Awaited): KithError {
  return awaited === "email"
    ? new KithError(403, "email_unconfirmed", "Your login is missing a confirmed e-mail address")
    : new KithError(403, "approval_pending", "Your login is currently pending approval");
}

export interface KnownApplicant {
  id: Id;
  hash: string;
  awaited: Awaited;
}

export async function applicantNamed(
  { query }: Queryable,
  name: string,
): Promise<KnownApplicant | undefined> {
  const row = await query
    .selectFrom("applicants")
    .select(["id", "password_hash", "awaits_email"])
    .where("name", "=", name)
    .executeTakeFirst();
  return row && { id: row.id, hash: row.password_hash, awaited: awaitedBy(row) };
}

/** The member or the applicant who has confirmed this address. At most one has. */
export function ownerOfEmail(
  { query }: Queryable,
  email: string,
): Promise<{ id: Id; username: string } | undefined> {
  const confirmed = { email, email_confirmed: true };
  const applicants = query
    .selectFrom("applicants")
    .select(["id", "username"])
    .where((eb) => eb.and(confirmed));
  return query
    .selectFrom("users")
    .innerJoin("accounts", "accounts.id", "users.account_id")
    .select(["id", "username"])
    .where((eb) => eb.and(confirmed))
    .unionAll(applicants)
    .executeTakeFirst();
}
