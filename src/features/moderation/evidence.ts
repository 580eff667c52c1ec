import { DAY } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { ModerationDeps } from "./context.js";

/** A report keeps its copies of a deleted account's posts only until it has been resolved. */
export function dropEvidence({ db, jobs, accounts }: ModerationDeps): void {
  accounts.hooks.deleted.add((tx, { id }) => blankCopies(tx, id));
  jobs.every("moderation.drop-evidence", DAY, () => db.transaction((tx) => blankCopies(tx)));
}

async function blankCopies({ query }: Transaction, targetId?: Id): Promise<void> {
  let settled = query
    .selectFrom("reports")
    .innerJoin("accounts", "accounts.id", "reports.target_id")
    .select("reports.id")
    .where("resolved_at", "is not", null)
    .where("deleted_at", "is not", null);
  if (targetId) settled = settled.where("target_id", "=", targetId);
  await query
    .updateTable("report_posts")
    .set({ text: "" })
    .where("report_id", "in", settled)
    .where("text", "!=", "")
    .execute();
}
