import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { MailDeps } from "./context.js";
import { type Letter, sendLetter } from "./smtp.js";

/** Without an SMTP server, or for a member with no confirmed address, each of these does nothing. */
export interface Mail {
  enabled: boolean;
  /** Sent by a durable job, once `tx` commits. */
  toAddress(tx: Transaction, address: string, letter: Letter): Promise<void>;
  toMember(tx: Transaction, accountId: Id, letter: Letter): Promise<void>;
  /** To each admin and moderator but `except`. */
  toStaff(tx: Transaction, letter: Letter, options?: { except?: Id }): Promise<void>;
  /** For a job whose letter holds a secret, which must not be stored. Throws if it was not taken. */
  sendNow(address: string, letter: Letter): Promise<void>;
}

const SEND: JobName<Letter & { to: string }> = "mail.send";

export function createMail(deps: MailDeps): Mail {
  const { config, jobs } = deps;
  const enabled = config.smtp !== undefined;
  jobs.handle(SEND, ({ to, ...letter }) => sendLetter(deps, to, letter));

  async function toAddress(
    tx: Transaction,
    to: string | null | undefined,
    letter: Letter,
  ): Promise<void> {
    if (enabled && to) await jobs.enqueue(tx, SEND, { ...letter, to });
  }

  const reachable = (tx: Transaction) =>
    tx.query
      .selectFrom("users")
      .select(["account_id", "email"])
      .where("email_confirmed", "=", true);

  return {
    enabled,
    toAddress,
    async toMember(tx, accountId, letter) {
      if (!enabled) return;
      const row = await reachable(tx).where("account_id", "=", accountId).executeTakeFirst();
      await toAddress(tx, row?.email, letter);
    },
    async toStaff(tx, letter, { except } = {}) {
      if (!enabled) return;
      const staff = reachable(tx)
        .innerJoin("accounts", "accounts.id", "users.account_id")
        .where("suspended_at", "is", null)
        .where("disabled_at", "is", null)
        .where((eb) => eb.or([eb("admin", "=", true), eb("moderator", "=", true)]));
      for (const { account_id, email } of await staff.execute()) {
        if (account_id !== except) await toAddress(tx, email, letter);
      }
    },
    sendNow: (address, letter) => sendLetter(deps, address, letter),
  };
}
