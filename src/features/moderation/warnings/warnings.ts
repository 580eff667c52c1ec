import { invalid, KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { mapPage, type Page, type PageQuery } from "../../../base/page.js";
import { readPage } from "../../../platform/database/paging.js";
import { requireAccount } from "../../accounts/index.js";
import { checkComment, type ModerationDeps } from "../context.js";
import { MAX_APPEAL_LENGTH } from "./appeals.js";
import { APPEAL_DAYS, requireWarning, type Warning, warningOf } from "./warning.js";

/** A member's own. A suspended or disabled one may use these too. */
export interface Warnings {
  list(accountId: Id, page?: PageQuery): Promise<Page<Warning>>;
  appeal(accountId: Id, warningId: Id, text: string): Promise<Warning>;
}

export function createWarnings({ db, clock, config, accounts, mail }: ModerationDeps): Warnings {
  // They hold copies of the member's posts.
  accounts.hooks.deleted.add((tx, { id }) =>
    tx.query.deleteFrom("warnings").where("account_id", "=", id).execute(),
  );

  return {
    async list(accountId, page) {
      const own = db.query.selectFrom("warnings").selectAll().where("account_id", "=", accountId);
      return mapPage(await readPage(own, "id", page), warningOf);
    },

    appeal: (accountId, id, typed) =>
      db.transaction(async (tx) => {
        await tx.lock(`warning ${id}`);
        const warning = warningOf(await requireWarning(tx, id));
        if (warning.accountId !== accountId) throw notFound("Warning");
        if (warning.appeal)
          throw new KithError(422, "already_appealed", "A warning can be appealed only once");
        if (clock.now() > warning.appealUntil) {
          throw new KithError(422, "too_late", `A warning can be appealed for ${APPEAL_DAYS} days`);
        }
        const text = checkComment("The appeal", typed, MAX_APPEAL_LENGTH);
        if (text === "") throw invalid("An appeal needs a text");
        await tx.query
          .updateTable("warnings")
          .set({ appeal_state: "pending", appeal_text: text, appealed_at: clock.now() })
          .where("id", "=", id)
          .execute();
        const subject = `@${(await requireAccount(tx, accountId)).username} has appealed`;
        const letter = {
          subject,
          text: `${subject} against a warning:\n${config.origin}/admin/appeals`,
        };
        await mail.toStaff(tx, letter, { except: accountId });
        return warningOf(await requireWarning(tx, id));
      }),
  };
}
