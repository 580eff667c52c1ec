import { invalid, notFound } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { DomainAction } from "../../../platform/database/schema/moderation.js";
import type { Platform } from "../../../platform/platform.js";
import { checkComment } from "../context.js";
import { DOMAIN_ACTIONS } from "./ruling.js";

export interface RuleSettings {
  action: DomainAction;
  rejectMedia: boolean;
  rejectReports: boolean;
  /** Kept for exports: it asks whoever publishes the list to hide a part of the name. */
  obfuscate: boolean;
  /** Goes into exports. */
  publicComment: string;
  privateComment: string;
}

/** An admin's rule for a domain and its subdomains. */
export interface DomainRule extends RuleSettings {
  id: Id;
  domain: string;
  createdAt: number;
  updatedAt: number;
}

export function selectRules(on: Queryable) {
  return on.query
    .selectFrom("domain_rules")
    .select(["id", "domain", "action", "obfuscate"])
    .select(["reject_media as rejectMedia", "reject_reports as rejectReports"])
    .select(["public_comment as publicComment", "private_comment as privateComment"])
    .select(["created_at as createdAt", "updated_at as updatedAt"]);
}

export async function ruleById(on: Queryable, id: Id): Promise<DomainRule> {
  const rule = isId(id) && (await selectRules(on).where("id", "=", id).executeTakeFirst());
  if (!rule) throw notFound("Domain rule");
  return rule;
}

export function ruleByDomain(on: Queryable, domain: string): Promise<DomainRule | undefined> {
  return selectRules(on).where("domain", "=", domain).executeTakeFirst();
}

/** What is not given stays as it was. A new rule pauses, since that can be undone. */
export function settle(changes: Partial<RuleSettings>, rule?: RuleSettings): RuleSettings {
  const action = changes.action ?? rule?.action ?? "pause";
  if (!DOMAIN_ACTIONS.includes(action)) {
    throw invalid(`action must be one of ${DOMAIN_ACTIONS.join(", ")}`);
  }
  return {
    action,
    rejectMedia: changes.rejectMedia ?? rule?.rejectMedia ?? false,
    rejectReports: changes.rejectReports ?? rule?.rejectReports ?? false,
    obfuscate: changes.obfuscate ?? rule?.obfuscate ?? false,
    publicComment: checkComment("public_comment", changes.publicComment ?? rule?.publicComment),
    privateComment: checkComment("private_comment", changes.privateComment ?? rule?.privateComment),
  };
}

export function isUnchanged(rule: RuleSettings, settings: RuleSettings): boolean {
  return Object.entries(settings).every(([key, to]) => rule[key as keyof RuleSettings] === to);
}

export async function saveRule(
  { ids, clock }: Platform,
  tx: Transaction,
  domain: string,
  settings: RuleSettings,
): Promise<Id> {
  const columns = {
    action: settings.action,
    reject_media: settings.rejectMedia,
    reject_reports: settings.rejectReports,
    obfuscate: settings.obfuscate,
    public_comment: settings.publicComment,
    private_comment: settings.privateComment,
    updated_at: clock.now(),
  };
  const { id } = await tx.query
    .insertInto("domain_rules")
    .values({ id: ids.next(), domain, created_at: clock.now(), ...columns })
    .onConflict((conflict) => conflict.column("domain").doUpdateSet(columns))
    .returning("id")
    .executeTakeFirstOrThrow();
  return id;
}

/** In a few words, such as "limit, reject media". */
export function describeRule(
  rule: Pick<RuleSettings, "action" | "rejectMedia" | "rejectReports">,
): string {
  return [rule.action, rule.rejectMedia && "reject media", rule.rejectReports && "reject reports"]
    .filter(Boolean)
    .join(", ");
}
