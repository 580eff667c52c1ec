import { KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { mapPage, type Page, type PageQuery } from "../../../base/page.js";
import { readPage } from "../../../platform/database/paging.js";
import { type Decision, decideAsStaff, type Moderator } from "../../moderation/index.js";
import type { JoiningContext } from "../context.js";
import { ADMIT, admit } from "./admit.js";
import {
  type Applicant,
  type ApplicantRow,
  applicantOf,
  applicantRow,
  countWaiting,
  holdApplicant,
} from "./rows.js";
import { TELL_STAFF, tellStaff } from "./tell-staff.js";

export interface ApplicantFilter {
  /** Only those that staff have yet to decide on. */
  undecided?: boolean;
  /** Each of these is how the value begins. */
  username?: string;
  email?: string;
  address?: string;
}

export interface Applicants {
  list(filter?: ApplicantFilter, page?: PageQuery): Promise<Page<Applicant>>;
  find(by: { id: Id } | { username: string }): Promise<Applicant | undefined>;
  countUndecided(): Promise<number>;
  /** They get their account now, or when they confirm their address unless that is `waived`. */
  approve(by: Moderator, id: Id, options?: { waived?: boolean }): Promise<void>;
  /** Forgets them, and frees the name. */
  reject(by: Moderator, id: Id): Promise<void>;
}

export function createApplicants(context: JoiningContext): Applicants {
  const { db, jobs, mail } = context;
  jobs.handle(ADMIT, ({ id }) => admit(context, id));
  jobs.handle(TELL_STAFF, () => tellStaff(context));

  function decideOn(
    by: Moderator,
    id: Id,
    work: (decision: Decision, row: ApplicantRow) => Promise<void>,
  ): Promise<void> {
    return decideAsStaff(context, by, async (decision) => {
      const row = await holdApplicant(decision.tx, id);
      if (row) return work(decision, row);
      const account = decision.tx.query.selectFrom("accounts").select("id").where("id", "=", id);
      if (!(await account.executeTakeFirst())) throw notFound("Applicant");
      throw new KithError(403, "not_an_applicant", "This account is not waiting for approval");
    });
  }

  return {
    async list({ undecided, username, email, address } = {}, page) {
      let select = db.query.selectFrom("applicants").selectAll();
      if (undecided) select = select.where("approved", "=", false);
      const starts = [
        ["name", username?.replace(/^@/, "")],
        ["email", email],
        ["address", address],
      ] as const;
      for (const [column, start] of starts) {
        if (!start) continue;
        const wanted = start.toLowerCase();
        select = select.where((eb) =>
          eb(eb.fn("substr", [column, eb.lit(1), eb.lit([...wanted].length)]), "=", wanted),
        );
      }
      return mapPage(await readPage(select, "id", page), applicantOf);
    },

    async find(by) {
      const row = await ("id" in by
        ? applicantRow(db, by.id)
        : db.query
            .selectFrom("applicants")
            .selectAll()
            .where("name", "=", by.username.toLowerCase())
            .executeTakeFirst());
      return row && applicantOf(row);
    },

    countUndecided: () => countWaiting(db, "undecided"),

    async approve(by, id, { waived = false } = {}) {
      await decideOn(by, id, async ({ tx, record }, row) => {
        const awaits_email = row.awaits_email && !waived;
        if (row.vetted && awaits_email === row.awaits_email) return;
        await tx.query
          .updateTable("applicants")
          .set({ approved: true, vetted: true, awaits_email })
          .where("id", "=", id)
          .execute();
        const unconfirmed = row.awaits_email && !awaits_email;
        await record(
          "applicant.approve",
          row.username,
          unconfirmed ? "Without a confirmed email address" : "",
        );
        await jobs.enqueue(tx, ADMIT, { id });
      });
      await admit(context, id);
    },

    reject: (by, id) =>
      decideOn(by, id, async ({ tx, record }, { username, email, email_confirmed }) => {
        await tx.query.deleteFrom("applicants").where("id", "=", id).execute();
        await record("applicant.reject", username);
        if (!email || !email_confirmed) return;
        await mail.toAddress(tx, email, {
          subject: "Your application was not accepted",
          text: `Your application to join as @${username} was not accepted, and has been deleted.`,
        });
      }),
  };
}
