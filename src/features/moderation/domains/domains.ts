import { type RawBuilder, sql } from "kysely";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import { normalizeDomain, tryNormalizeDomain } from "../../../base/text/domain.js";
import { storable } from "../../../base/text/excerpt.js";
import { readPage } from "../../../platform/database/paging.js";
import type { Decision, Moderator } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { exportRules, importRules, type RuleImport, type RuleImportOptions } from "./csv.js";
import { amendAndEnforce } from "./enforce.js";
import { otherDomain } from "./names.js";
import { type Impact, impactOfRules } from "./preview.js";
import {
  type DomainRule,
  describeRule,
  isUnchanged,
  type RuleSettings,
  ruleByDomain,
  ruleById,
  saveRule,
  selectRules,
  settle,
} from "./rules.js";
import { type Ruling, rulingFor } from "./ruling.js";

/** Server-wide rules. A domain may be typed or pasted in any usual way. */
export interface DomainRules {
  list(filter?: { search?: string }, page?: PageQuery): Promise<Page<DomainRule>>;
  get(id: Id): Promise<DomainRule>;
  /** The rule for exactly this domain. */
  find(domain: string): Promise<DomainRule | undefined>;
  /** What holds for the domain now, and why. */
  ruling(domain: string): Promise<Ruling>;
  /** Whom a rule for the domain would affect. */
  preview(domain: string): Promise<Impact & { domain: string }>;
  /** Throws `rule_exists` if the domain has one. */
  create(by: Moderator, domain: string, settings: Partial<RuleSettings>): Promise<DomainRule>;
  update(by: Moderator, id: Id, changes: Partial<RuleSettings>): Promise<DomainRule>;
  /** Creates the domain's rule, or changes what is given. */
  set(by: Moderator, domain: string, changes: Partial<RuleSettings>): Promise<DomainRule>;
  remove(by: Moderator, id: Id): Promise<DomainRule>;
  /** Reads Mastodon's CSV, a JSON list, or a bare list of domains. */
  import(by: Moderator, file: Uint8Array, options?: RuleImportOptions): Promise<RuleImport>;
  export(): Promise<string>;
}

export function createDomainRules(deps: ModerationDeps): DomainRules {
  const { db, config } = deps;

  async function put(
    { tx, record }: Decision,
    domain: string,
    changes: Partial<RuleSettings>,
  ): Promise<DomainRule> {
    const previous = await ruleByDomain(tx, domain);
    const settings = settle(changes, previous);
    if (previous && isUnchanged(previous, settings)) return previous;
    await record(`domain_rule.${previous ? "update" : "create"}`, domain, describeRule(settings));
    return ruleById(tx, await saveRule(deps, tx, domain, settings));
  }

  return {
    list({ search } = {}, page) {
      const text = search && (tryNormalizeDomain(search) ?? storable(search));
      const rules = selectRules(db);
      return readPage(text ? rules.where(domainContains(text)) : rules, "id", page);
    },
    get: (id) => ruleById(db, id),
    find: async (domain) => ruleByDomain(db, normalizeDomain(domain)),
    async ruling(typed) {
      const domain = normalizeDomain(typed);
      return rulingFor(deps, db, { host: domain, domain });
    },
    async preview(typed) {
      const domain = otherDomain(config, typed);
      return { domain, ...(await impactOfRules(deps, [domain])) };
    },
    create: (by, typed, settings) =>
      amendAndEnforce(deps, by, async (decision) => {
        const domain = otherDomain(config, typed);
        if (!(await ruleByDomain(decision.tx, domain))) return put(decision, domain, settings);
        throw new KithError(422, "rule_exists", `${domain} has a rule already. Change that one`);
      }),
    update: (by, id, changes) =>
      amendAndEnforce(deps, by, async (decision) =>
        put(decision, (await ruleById(decision.tx, id)).domain, changes),
      ),
    set: (by, typed, changes) =>
      amendAndEnforce(deps, by, (decision) => put(decision, otherDomain(config, typed), changes)),
    remove: (by, id) =>
      amendAndEnforce(deps, by, async ({ tx, record }) => {
        const rule = await ruleById(tx, id);
        await tx.query.deleteFrom("domain_rules").where("id", "=", id).execute();
        await record("domain_rule.remove", rule.domain, describeRule(rule));
        return rule;
      }),
    import: (by, file, options) => importRules(deps, by, file, options),
    export: () => exportRules(db),
  };
}

function domainContains(text: string): RawBuilder<boolean> {
  return sql`domain like ${`%${text.toLowerCase().replace(/[!%_]/g, "!$&")}%`} escape '!'`;
}
