import type { Severity } from "../../../base/csv/cells.js";
import { writeExport } from "../../../base/csv/export.js";
import { type ImportRow, readImport } from "../../../base/csv/import.js";
import { isFinal } from "../../../base/errors.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import type { DomainAction } from "../../../platform/database/schema/moderation.js";
import { decide } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { type Moderator, requireAdmin } from "../roles.js";
import { amend, enforce } from "./enforce.js";
import { otherDomain } from "./names.js";
import { type Impact, impactOfRules } from "./preview.js";
import {
  type DomainRule,
  describeRule,
  isUnchanged,
  type RuleSettings,
  saveRule,
  selectRules,
  settle,
} from "./rules.js";
import { isCutOff } from "./ruling.js";

export interface RuleImportOptions {
  /** Change nothing, and say what would happen. */
  dryRun?: boolean;
  /** Pause the domains that the file suspends, where they would be severed. */
  pause?: boolean;
  /** Let the file change rules that exist. No rule is ever removed. */
  overwrite?: boolean;
}

export interface ImportedRule {
  line: number;
  domain: string;
  /** `kept`: a rule that differs from the row was left as it is. */
  outcome: "created" | "updated" | "unchanged" | "kept" | "duplicate" | "invalid";
  action?: DomainAction;
  reason?: string;
}

export interface RuleImport {
  dryRun: boolean;
  counts: Partial<Record<ImportedRule["outcome"], number>>;
  rows: ImportedRule[];
  /** Of the rows that pause or sever. */
  impact: Impact;
}

/** Mastodon has no pause, and a suspension is what stops traffic there. */
export const SEVERITY_OF: Record<DomainAction, Severity> = {
  none: "noop",
  limit: "silence",
  pause: "suspend",
  sever: "suspend",
};

const ROWS_PER_BATCH = 250;

type Row = ImportRow<"domain_rules">;
type Plan = ImportedRule & { settings?: RuleSettings };

/** `suspension` is what a suspension is to mean. Unless that is given, a paused domain stays paused. */
export function actionOf(
  severity: Severity,
  suspension?: "pause" | "sever",
  current?: DomainAction,
): DomainAction {
  if (severity !== "suspend") return severity === "silence" ? "limit" : "none";
  return suspension ?? (current === "pause" ? "pause" : "sever");
}

export async function exportRules(on: Queryable): Promise<string> {
  const rules = await selectRules(on).orderBy("domain").execute();
  const rows = rules.map((rule) => ({ ...rule, severity: SEVERITY_OF[rule.action] }));
  return writeExport("domain_rules", rows);
}

export async function importRules(
  deps: ModerationDeps,
  by: Moderator,
  file: Uint8Array,
  options: RuleImportOptions = {},
): Promise<RuleImport> {
  const { dryRun = false } = options;
  await requireAdmin(deps.db, by);
  const read = await readImport("domain_rules", file);
  const rows: ImportedRule[] = [];
  for (let at = 0; at < read.length; at += ROWS_PER_BATCH) {
    const batch = read.slice(at, at + ROWS_PER_BATCH);
    const plans = await (dryRun
      ? planRows(deps, deps.db, batch, options)
      : applyRows(deps, by, batch, options));
    rows.push(...plans.map(({ settings: _, ...row }) => row));
  }

  const counts: RuleImport["counts"] = {};
  for (const { outcome } of rows) counts[outcome] = (counts[outcome] ?? 0) + 1;
  const changed = rows.filter(({ outcome }) => outcome === "created" || outcome === "updated");
  const domainsOf = (some: ImportedRule[]): string[] => some.map(({ domain }) => domain);
  const cutOff = changed.filter(({ action }) => isCutOff(action ?? null));
  const impact = await impactOfRules(deps, domainsOf(cutOff), domainsOf(changed));
  if (!dryRun && changed.length > 0) {
    const summary = `${counts.created ?? 0} created, ${counts.updated ?? 0} updated`;
    await decide(deps, by, ({ record }) => record("domain_rule.import", "file", summary));
    await enforce(deps);
  }
  return { dryRun, counts, rows, impact };
}

function applyRows(
  deps: ModerationDeps,
  by: Moderator,
  rows: Row[],
  options: RuleImportOptions,
): Promise<Plan[]> {
  return amend(deps, by, async ({ tx }) => {
    const plans = await planRows(deps, tx, rows, options);
    for (const { domain, settings } of plans) {
      if (settings) await saveRule(deps, tx, domain, settings);
    }
    return plans;
  });
}

async function planRows(
  deps: ModerationDeps,
  on: Queryable,
  rows: Row[],
  options: RuleImportOptions,
): Promise<Plan[]> {
  const domains = rows.filter(({ status }) => status === "valid").map(({ address }) => address);
  const rules = await selectRules(on).where(oneOf("domain", domains)).execute();
  return rows.map((row) => {
    const { line, address: domain } = row;
    const rule = rules.find((each) => each.domain === domain);
    try {
      return { line, domain, ...planRow(deps, row, rule, options) };
    } catch (error) {
      if (!isFinal(error)) throw error;
      return { line, domain, outcome: "invalid", reason: error.message };
    }
  });
}

function planRow(
  { config }: ModerationDeps,
  row: Row,
  rule: DomainRule | undefined,
  { pause, overwrite }: RuleImportOptions,
): Omit<Plan, "line" | "domain"> {
  if (row.status !== "valid") return { outcome: row.status, reason: row.reason };
  otherDomain(config, row.address);
  const action = actionOf(row.value.severity, pause ? "pause" : undefined, rule?.action);
  const settings = settle({ ...row.value, action }, rule);
  if (!rule) return { outcome: "created", action, settings };
  if (isUnchanged(rule, settings)) return { outcome: "unchanged", action };
  if (overwrite) return { outcome: "updated", action, settings };
  return { outcome: "kept", action: rule.action, reason: `It has a rule: ${describeRule(rule)}` };
}
