import { KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable } from "../../../platform/database/database.js";
import { readPage } from "../../../platform/database/paging.js";
import type { AppealState, WarningAction } from "../../../platform/database/schema/moderation.js";
import { type Account, accountsByIds, requireAccount } from "../../accounts/index.js";
import { type Decision, decideAsStaff } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { standingOf } from "../directory.js";
import { type Moderator, requireSayOver } from "../roles.js";
import { lockStanding, STEPS, type StepName } from "../sanctions.js";
import {
  appealOutcome,
  requireWarning,
  WARNING_TITLES,
  WARNINGS_PATH,
  type Warning,
  type WarningRow,
  warningOf,
} from "./warning.js";

export const MAX_APPEAL_LENGTH = 2000;

/** A warning as staff see it. */
export interface Case extends Warning {
  account: Account;
  /** Absent for the command line, as is `decidedBy`. */
  issuedBy?: Account;
  decidedBy?: Account;
  reportId: Id | null;
}

export interface CaseFilter {
  accountId?: Id;
  /** Only warnings with an appeal in one of these states. */
  states?: AppealState[];
  /** Leaves out this account's own. */
  notAbout?: Id;
}

export interface Appeals {
  cases(filter: CaseFilter, page?: PageQuery): Promise<Page<Case>>;
  countPending(notAbout?: Id): Promise<number>;
  /** Lifts what came with the warning. A removed post cannot be brought back. */
  approve(by: Moderator, warningId: Id): Promise<Case>;
  reject(by: Moderator, warningId: Id): Promise<Case>;
}

const UNDONE_BY: Partial<Record<WarningAction, StepName>> = {
  disable: "enable",
  sensitive: "unsensitize",
  silence: "unlimit",
  suspend: "unsuspend",
};

export function createAppeals(deps: ModerationDeps): Appeals {
  const { db } = deps;
  function matching({ accountId, states, notAbout }: CaseFilter) {
    let select = db.query.selectFrom("warnings");
    if (accountId) select = select.where("account_id", "=", accountId);
    if (states) select = select.where("appeal_state", "in", states);
    return notAbout ? select.where("account_id", "!=", notAbout) : select;
  }

  return {
    async cases(filter, query) {
      const page = await readPage(matching(filter).selectAll(), "id", query);
      return { ...page, items: await casesOf(db, page.items) };
    },
    async countPending(notAbout) {
      const { total } = await matching({ states: ["pending"], notAbout })
        .select((eb) => eb.fn.countAll<number>().as("total"))
        .executeTakeFirstOrThrow();
      return total;
    },
    approve: (by, id) => settle(deps, by, id, "approve"),
    reject: (by, id) => settle(deps, by, id, "reject"),
  };
}

function settle(
  deps: ModerationDeps,
  by: Moderator,
  id: Id,
  verdict: "approve" | "reject",
): Promise<Case> {
  const { clock, config, hooks, mail } = deps;
  return decideAsStaff(deps, by, async (decision) => {
    const { tx, record } = decision;
    const account = await requireAccount(tx, (await requireWarning(tx, id)).account_id);
    await lockStanding(tx, account);
    await requireSayOver(tx, by, account.id);
    const row = await requireWarning(tx, id);
    if (!row.appeal_state) throw notFound("Appeal");
    if (row.appeal_state !== "pending") {
      throw new KithError(
        422,
        "already_decided",
        `This appeal has been ${row.appeal_state} already`,
      );
    }
    const state = verdict === "approve" ? "approved" : "rejected";
    await tx.query
      .updateTable("warnings")
      .set({ appeal_state: state, decided_by: by, decided_at: clock.now() })
      .where("id", "=", id)
      .execute();
    await record(`appeal.${verdict}`, account.handle, `Warning ${id}`);
    if (verdict === "approve") await undo(deps, decision, row);

    const [decided] = (await casesOf(tx, [await requireWarning(tx, id)])) as [Case];
    await hooks.appealDecided.run(tx, account.id, id);
    const subject = appealOutcome(decided);
    const text = `${subject}. It was against this: ${WARNING_TITLES[row.action]}.\n\n${config.origin}${WARNINGS_PATH}`;
    await mail.toMember(tx, account.id, { subject, text });
    return decided;
  });
}

async function undo(deps: ModerationDeps, decision: Decision, row: WarningRow): Promise<void> {
  const { tx, record } = decision;
  const step = UNDONE_BY[row.action];
  // What is in force then is not what was appealed.
  const imposedAgain = await tx.query
    .selectFrom("warnings")
    .select("id")
    .where((eb) => eb.and({ account_id: row.account_id, action: row.action }))
    .where("id", ">", row.id)
    .limit(1)
    .executeTakeFirst();
  if (!step || imposedAgain) return;
  const standing = await standingOf(tx, row.account_id);
  if (await STEPS[step](deps, decision, standing)) {
    await record(`account.${step}`, standing.account.handle, "On appeal");
  }
}

async function casesOf(on: Queryable, rows: WarningRow[]): Promise<Case[]> {
  const ids = rows.flatMap((row) => [row.account_id, row.issued_by ?? [], row.decided_by ?? []]);
  const accounts = await accountsByIds(on, [...new Set(ids.flat())]);
  const named = (id: Id | null): Account | undefined => accounts.find((each) => each.id === id);
  return rows.flatMap((row) => {
    const account = named(row.account_id);
    const staff = { issuedBy: named(row.issued_by), decidedBy: named(row.decided_by) };
    return account ? { ...warningOf(row), ...staff, account, reportId: row.report_id } : [];
  });
}
