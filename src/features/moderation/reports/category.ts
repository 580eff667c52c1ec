import { invalid } from "../../../base/errors.js";
import { quoted } from "../../../base/text/excerpt.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { CitedRule, ReportCategory } from "../../../platform/database/schema/moderation.js";
import type { ModerationDeps } from "../context.js";

export const REPORT_CATEGORIES: ReportCategory[] = ["spam", "legal", "violation", "other"];

export function checkCategory(category: ReportCategory | undefined): void {
  if (category && !REPORT_CATEGORIES.includes(category)) {
    throw invalid(`category must be one of ${REPORT_CATEGORIES.join(", ")}`);
  }
}

/** A rule that is `cited` already keeps its words, even if the server has dropped it since. */
export async function citeRules(
  { settings }: ModerationDeps,
  on: Queryable,
  ruleIds: string[],
  cited: CitedRule[] = [],
): Promise<CitedRule[]> {
  const known = [...cited, ...(await settings.read(on)).rules];
  return [...new Set(ruleIds)].map((id) => {
    const rule = known.find((each) => each.id === id);
    if (!rule) throw invalid(`rule_ids has ${quoted(id)}, which is no rule of this server`);
    return { id, text: rule.text, hint: rule.hint };
  });
}
