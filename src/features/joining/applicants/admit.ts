import { notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { Account } from "../../accounts/index.js";
import { blocksOn } from "../blocks/screen.js";
import type { JoiningContext } from "../context.js";
import { type ApplicantRow, applicantRow, holdApplicant } from "./rows.js";

/** Owed with each step that an applicant passes, in case the process dies before `admit` has run. */
export const ADMIT: JobName<{ id: Id }> = "joining.admit";

type Details = Pick<
  ApplicantRow,
  "email" | "email_confirmed" | "locale" | "address" | "reason" | "app_id"
>;

/** One whom an open server took is left to staff, if it has since closed or a block now covers them. */
export async function reconsider(context: JoiningContext, tx: Transaction, id: Id): Promise<void> {
  const row = await applicantRow(tx, id);
  if (!row?.approved || row.vetted) return;
  const open = (await context.settings.read(tx)).registration === "open";
  if (open && (await blocksOn(context, tx, row)).length === 0) return;
  await tx.query.updateTable("applicants").set({ approved: false }).where("id", "=", id).execute();
}

/** Makes an applicant's account, if nothing is awaited any more. */
export async function admit(context: JoiningContext, id: Id): Promise<void> {
  const { db, config, auth, accounts, mail } = context;
  const waiting = await applicantRow(db, id);
  if (!waiting?.approved || waiting.awaits_email) return;
  const { username, password_hash: passwordHash } = waiting;
  try {
    await accounts.create({ username, applicant: { id, passwordHash } }, async (tx, account) => {
      const row = await holdApplicant(tx, id);
      if (!row) throw notFound("Applicant");
      await auth.tokens.handOver(tx, id);
      await tx.query.deleteFrom("applicants").where("id", "=", id).execute();
      await welcome(context, tx, account, row, null);
      await mail.toMember(tx, id, {
        subject: "Your account is ready",
        text: `Welcome, @${account.handle}. Sign in from any Mastodon app, or here:\n\n${config.origin}/welcome`,
      });
    });
  } catch (error) {
    // Otherwise they were admitted or rejected meanwhile.
    if (await applicantRow(db, id)) throw error;
  }
}

/** Keeps what a new member said as they signed up. */
export async function welcome(
  { hooks }: JoiningContext,
  tx: Transaction,
  account: Account,
  details: Details,
  invitedBy: Id | null,
): Promise<void> {
  await tx.query
    .updateTable("users")
    .set({
      email: details.email,
      email_confirmed: details.email_confirmed,
      locale: details.locale,
      sign_up_address: details.address,
      sign_up_reason: details.reason,
      joined_through: details.app_id,
      invited_by: invitedBy,
    })
    .where("account_id", "=", account.id)
    .execute();
  await hooks.joined.run(tx, account);
}
