import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { MailDeps } from "./context.js";
import { type Letter, sendLetter } from "./smtp.js";

/** Without an SMTP server, or for a member with no confirmed address, each of these does nothing. */
export interface Mail {
  enabled: boolean;
  /** Sent by a durable job, once `tx` commits. */
  toMember(tx: Transaction, accountId: Id, letter: Letter): Promise<void>;
  /** The same, to each admin and moderator but `except`. */
  toStaff(tx: Transaction, letter: Letter, options?: { except?: Id }): Promise<void>;
}

const SEND: JobName<Letter & { to: string }> = "mail.send";

export function createMail(deps: MailDeps): Mail {
  const { config, jobs } = deps;
  const enabled = config.smtp !== undefined;
  jobs.handle(SEND, ({ to, ...letter }) => sendLetter(deps, to, letter));

  const reachable = (tx: Transaction) =>
    tx.query
      .selectFrom("users")
      .select(["account_id", "email"])
      .where("email_confirmed", "=", true);

  return {
    enabled,
    async toMember(tx, accountId, letter) {
      if (!enabled) return;
      const row = await reachable(tx).where("account_id", "=", accountId).executeTakeFirst();
      if (row?.email) await jobs.enqueue(tx, SEND, { ...letter, to: row.email });
    },
    async toStaff(tx, letter, { except } = {}) {
      if (!enabled) return;
      const staff = reachable(tx).where((eb) =>
        eb.or([eb("admin", "=", true), eb("moderator", "=", true)]),
      );
      for (const { account_id, email } of await staff.execute()) {
        if (email && account_id !== except) await jobs.enqueue(tx, SEND, { ...letter, to: email });
      }
    },
  };
}
