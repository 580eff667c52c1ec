import { type Selectable, sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { Schema } from "../../../platform/database/schema/index.js";
import { credentialsLock } from "../../auth/index.js";

export type ApplicantRow = Selectable<Schema["applicants"]>;

/** Someone who has signed up, and has no account yet. */
export interface Applicant {
  id: Id;
  username: string;
  email: string | null;
  emailConfirmed: boolean;
  awaitsEmail: boolean;
  approved: boolean;
  reason: string | null;
  locale: string | null;
  /** The IP address that they signed up from. */
  address: string | null;
  appId: Id | null;
  createdAt: number;
}

export function applicantOf(row: ApplicantRow): Applicant {
  return {
    id: row.id,
    username: row.username,
    email: row.email,
    emailConfirmed: row.email_confirmed,
    awaitsEmail: row.awaits_email,
    approved: row.approved,
    reason: row.reason,
    locale: row.locale,
    address: row.address,
    appId: row.app_id,
    createdAt: row.created_at,
  };
}

export function applicantRow({ query }: Queryable, id: Id): Promise<ApplicantRow | undefined> {
  return query.selectFrom("applicants").selectAll().where("id", "=", id).executeTakeFirst();
}

/** The row, which then stays as it is until `tx` ends. */
export async function holdApplicant(tx: Transaction, id: Id): Promise<ApplicantRow | undefined> {
  await tx.lock(credentialsLock(id));
  return applicantRow(tx, id);
}

/** All of them, or only those that staff have yet to decide on. */
export async function countWaiting({ query }: Queryable, only?: "undecided"): Promise<number> {
  const { count } = await query
    .selectFrom("applicants")
    .select(sql<number>`count(*)`.as("count"))
    .$if(only === "undecided", (all) => all.where("approved", "=", false))
    .executeTakeFirstOrThrow();
  return count;
}
