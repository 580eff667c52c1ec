import { DAY } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { digest, ownerOfEmail } from "../../auth/index.js";
import { ADMIT, admit, reconsider } from "../applicants/admit.js";
import { applicantRow } from "../applicants/rows.js";
import { tellStaffLater } from "../applicants/tell-staff.js";
import type { JoiningContext, JoiningDeps } from "../context.js";
import { holdMailbox, type Mailbox, mailboxOf, storeMailbox } from "./holders.js";
import { findLink, makeLink } from "./links.js";

type Asked = { id: Id; email: string };

export const SEND_CONFIRMATION: JobName<Asked> = "joining.send-confirmation";
const LIFETIME_DAYS = 2;

/** Past the limit for the address nothing is sent, and nobody is told: that would show who else had asked. */
export async function askToConfirm(
  { jobs, auth, mail }: JoiningDeps,
  tx: Transaction,
  id: Id,
  email: string,
): Promise<void> {
  if (!mail.enabled || !(await auth.limits.allow(tx, "confirmationsTo", digest(email)))) return;
  await jobs.enqueue(tx, SEND_CONFIRMATION, { id, email });
}

export async function sendConfirmation(deps: JoiningDeps, { id, email }: Asked): Promise<void> {
  const { db, config, mail } = deps;
  const mailbox = await mailboxOf(db, id);
  if (mailbox?.awaited !== email) return;
  const owner = await ownerOfEmail(db, email);
  if (owner) {
    return mail.sendNow(email, {
      subject: "This address is already in use",
      text: `Someone gave this address for @${mailbox.username}, but it belongs to @${owner.username}, and nothing has changed. If that was you, give another address, or reset the password of @${owner.username}:\n\n${config.origin}/forgot-password`,
    });
  }
  const link = await db.transaction((tx) =>
    makeLink(deps, tx, "confirm", {
      holderId: id,
      boundTo: digest(email),
      lifetime: LIFETIME_DAYS * DAY,
    }),
  );
  await mail.sendNow(email, {
    subject: "Confirm your email address",
    text: `To confirm that this is the address of @${mailbox.username}, open this link within ${LIFETIME_DAYS} days:\n\n${link}\n\nIf you did not ask for this, ignore it.`,
  });
}

/** A link may be opened twice, as mail programs open links too. */
export async function confirm(
  context: JoiningContext,
  secret: string,
): Promise<{ awaitsApproval: boolean }> {
  const { db, jobs } = context;
  const id = await db.transaction(async (tx) => {
    const link = await findLink(context, tx, "confirm", secret);
    const mailbox = link && (await holdMailbox(tx, link.holderId));
    const email = [mailbox?.confirmed, mailbox?.awaited].find(
      (each) => each && digest(each) === link?.boundTo,
    );
    if (!link || !mailbox || !email) {
      throw new KithError(
        404,
        "link_unusable",
        "This link has expired, or was for an address that has since been changed.",
      );
    }
    if (email === mailbox.confirmed) return link.holderId;
    await setConfirmed(context, tx, link.holderId, mailbox, email);
    if (mailbox.applicant) {
      await reconsider(context, tx, link.holderId);
      await jobs.enqueue(tx, ADMIT, { id: link.holderId });
      await tellStaffLater(context, tx);
    }
    return link.holderId;
  });
  await admit(context, id);
  return { awaitsApproval: (await applicantRow(db, id)) !== undefined };
}

/** Null removes the address. The one before is told, in case the change was not its owner's. */
export async function setConfirmed(
  { mail }: JoiningDeps,
  tx: Transaction,
  id: Id,
  mailbox: Mailbox,
  email: string | null,
): Promise<void> {
  if (email) {
    await tx.lock(`email:${email}`);
    if (((await ownerOfEmail(tx, email))?.id ?? id) !== id) {
      throw new KithError(409, "email_taken", "Another account has this email address");
    }
  }
  await storeMailbox(tx, id, { ...mailbox, confirmed: email, awaited: null });
  if (!mailbox.confirmed || mailbox.confirmed === email) return;
  await mail.toAddress(tx, mailbox.confirmed, {
    subject: "Your email address has changed",
    text: `This is no longer the address of @${mailbox.username}. If you did not change it, tell an admin at once.`,
  });
}
