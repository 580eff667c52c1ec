import type { Updateable } from "kysely";
import { invalid, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { toJson } from "../../../platform/database/columns.js";
import type { Transaction } from "../../../platform/database/database.js";
import type {
  ModerationTables,
  ReportCategory,
} from "../../../platform/database/schema/moderation.js";
import type { Decision } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { activeAdmins, activeStaff, requireSayOver } from "../roles.js";
import { checkCategory, citeRules } from "./category.js";
import { getReport, type Report } from "./queue.js";

/** What is left out stays, but a category other than `violation` drops the rules. */
export interface ReportChanges {
  category?: ReportCategory;
  ruleIds?: string[];
}

/** Locks a report that is about to change. One about staff is for admins. */
export async function takeUp({ tx, by }: Decision, id: Id): Promise<Report> {
  await tx.lock(`report ${id}`);
  const report = await getReport(tx, id);
  await requireSayOver(tx, by, report.target.account.id);
  return report;
}

export async function touch(
  { clock }: ModerationDeps,
  tx: Transaction,
  id: Id,
  columns: Updateable<ModerationTables["reports"]> = {},
): Promise<void> {
  await tx.query
    .updateTable("reports")
    .set({ ...columns, updated_at: clock.now() })
    .where("id", "=", id)
    .execute();
}

/** With `aboutId`, only a report about that account will do. */
export async function setResolved(
  deps: ModerationDeps,
  decision: Decision,
  id: Id,
  resolved: boolean,
  aboutId?: Id,
): Promise<void> {
  const { tx, by, record } = decision;
  const { target, resolvedAt } = await takeUp(decision, id);
  if (aboutId && target.account.id !== aboutId) throw notFound("Report");
  if (resolved === (resolvedAt !== null)) return;
  await touch(deps, tx, id, {
    resolved_at: resolved ? deps.clock.now() : null,
    resolved_by: resolved ? by : null,
  });
  await record(resolved ? "report.resolve" : "report.reopen", id, `About ${target.account.handle}`);
}

export async function assign(
  deps: ModerationDeps,
  decision: Decision,
  id: Id,
  to: Id | null,
): Promise<void> {
  const { tx, record } = decision;
  const { assignedTo, target } = await takeUp(decision, id);
  if ((assignedTo?.account.id ?? null) === to) return;
  const able = target.role === "member" ? activeStaff(tx) : activeAdmins(tx);
  const assignee = to && (await able.select("username").where("id", "=", to).executeTakeFirst());
  if (to && !assignee) {
    throw invalid(
      `This report can be assigned only to an admin${target.role === "member" ? " or a moderator" : ""}`,
    );
  }
  await touch(deps, tx, id, { assigned_to: to });
  await (assignee
    ? record("report.assign", id, `To @${assignee.username}`)
    : record("report.unassign", id));
}

export async function categorise(
  deps: ModerationDeps,
  decision: Decision,
  id: Id,
  changes: ReportChanges,
): Promise<void> {
  const { tx, record } = decision;
  checkCategory(changes.category);
  const report = await takeUp(decision, id);
  const category = changes.category ?? (changes.ruleIds?.length ? "violation" : report.category);
  const kept = category === "violation" ? report.rules : [];
  const rules = changes.ruleIds ? await citeRules(deps, tx, changes.ruleIds, report.rules) : kept;
  if (rules.length > 0 && category !== "violation") {
    throw invalid("rule_ids can be given only with the category violation");
  }
  const idsOf = (cited: Report["rules"]): string => cited.map((rule) => rule.id).join();
  if (category === report.category && idsOf(rules) === idsOf(report.rules)) return;
  await touch(deps, tx, id, { category, rules: toJson(rules) });
  await record("report.update", id, [category, ...rules.map(({ text }) => text)].join("\n"));
}
