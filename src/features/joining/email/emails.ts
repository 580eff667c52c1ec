import { KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { normalizeEmail } from "../../../base/text/email.js";
import { screen } from "../blocks/screen.js";
import type { JoiningContext } from "../context.js";
import {
  askToConfirm,
  confirm,
  SEND_CONFIRMATION,
  sendConfirmation,
  setConfirmed,
} from "./confirmation.js";
import { holdMailbox, type Mailbox, mailboxOf, storeMailbox } from "./holders.js";

/** Each takes the id of a member or of an applicant. */
export interface Emails {
  get(id: Id): Promise<Mailbox>;
  /** Sends a link to a new address, or without one to the address that awaits it. */
  ask(id: Id, email?: string): Promise<void>;
  confirm(secret: string): Promise<{ awaitsApproval: boolean }>;
  /** Needs no confirmation, so it is for the operator. Null removes the address. */
  set(id: Id, email: string | null): Promise<void>;
}

export function createEmails(context: JoiningContext): Emails {
  const { db, config, jobs, auth, mail } = context;
  jobs.handle(SEND_CONFIRMATION, (asked) => sendConfirmation(context, asked));

  async function found(mailbox: Promise<Mailbox | undefined>): Promise<Mailbox> {
    return (await mailbox) ?? Promise.reject(notFound("Account"));
  }

  return {
    get: (id) => found(mailboxOf(db, id)),

    async ask(id, typed) {
      const given = typed?.trim() ? normalizeEmail(typed) : undefined;
      if (given) await screen(context, { email: given });
      await db.transaction(async (tx) => {
        const mailbox = await found(holdMailbox(tx, id));
        if (given && given === mailbox.confirmed)
          return storeMailbox(tx, id, { ...mailbox, awaited: null });
        const email = given ?? mailbox.awaited;
        if (!email || !mail.enabled || (mailbox.applicant && mailbox.confirmed)) {
          throw new KithError(
            403,
            "nothing_to_confirm",
            "No email address is waiting to be confirmed",
          );
        }
        await auth.limits.count(tx, "confirmationsBy", id);
        await storeMailbox(tx, id, { ...mailbox, awaited: email });
        if (email !== mailbox.awaited) {
          await mail.toMember(tx, id, {
            subject: "A new email address was asked for",
            text: `Someone with the password of @${mailbox.username} has asked to change its address. If that was not you, reset the password, which cancels the change:\n\n${config.origin}/forgot-password`,
          });
        }
        await askToConfirm(context, tx, id, email);
      });
    },

    confirm: (secret) => confirm(context, secret),

    set: (id, email) =>
      db.transaction(async (tx) =>
        setConfirmed(
          context,
          tx,
          id,
          await found(holdMailbox(tx, id)),
          email && normalizeEmail(email),
        ),
      ),
  };
}
