import { sql } from "kysely";
import { type Queryable, statement } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import type { DomainAction } from "../../../platform/database/schema/moderation.js";
import type { Platform } from "../../../platform/platform.js";
import { coveringDomains, ownHost } from "./names.js";

/** What holds for a server, once rules, block lists and the allow list have been weighed. */
export interface Ruling {
  action: DomainAction;
  rejectMedia: boolean;
  rejectReports: boolean;
  /** Where the action comes from. */
  source?: "rule" | "block_list" | "allow_list";
  /** The domain that the rule or the list names. */
  domain?: string;
}

/** An account's two names: that in its address, and that in its handle. */
export interface Home {
  host: string;
  domain: string;
}

/** The setting that is present in allow-list mode. */
export const ALLOW_LIST_MODE = "allow_list_mode";

/** From the mildest to the harshest. */
export const DOMAIN_ACTIONS: DomainAction[] = ["none", "limit", "pause", "sever"];

const FREE: Ruling = { action: "none", rejectMedia: false, rejectReports: false };

type Fact = {
  kind: "rule" | "listed" | "allowed" | "mode" | "handle";
  domain: string;
  action: DomainAction;
  media: boolean | number;
  reports: boolean | number;
};

// One statement, as every delivery and every fetch runs it.
const selectFacts = statement<{ domains: string[]; host: string }>()((query, { domains, host }) => {
  const named = oneOf("domain", domains);
  const facts = sql<Fact>`(
    select 'rule' as kind, domain, action, reject_media as media, reject_reports as reports
      from domain_rules where ${named}
    union all select 'listed', domain, action, false, false from block_list_entries where ${named}
    union all select 'allowed', domain, 'none', false, false from allowed_domains where ${named}
    union all select 'mode', '', 'pause', false, false
      from settings where name = ${sql.lit(ALLOW_LIST_MODE)}
    union all select * from (
      select 'handle' as kind, host, domain_policy, false as media, false as reports from accounts
      where host = ${host} and domain_policy in ('pause', 'sever') and domain <> host limit 1
    ) as ruled_by_handle
  )`;
  return query.selectFrom(facts.as("facts")).selectAll();
});

export function isCutOff(action: string | null): boolean {
  return action === "pause" || action === "sever";
}

/** Cut off by name. Files and web pages are on hosts that nobody would think of allowing. */
export function isShunned({ action, source }: Ruling): boolean {
  return isCutOff(action) && source !== "allow_list";
}

/** Loads what bears on these homes, and returns the function that rules on any of them. */
export async function loadRulings(
  platform: Platform,
  on: Queryable,
  homes: Home[],
): Promise<(home: Home) => Ruling> {
  const names = new Set(homes.flatMap(({ host, domain }) => [host, domain]));
  const domains = [...names].flatMap((name) => coveringDomains(platform.config, name));
  return weigh(platform, await on.run(selectFacts, { domains, host: "" }));
}

export async function rulingFor(platform: Platform, on: Queryable, home: Home): Promise<Ruling> {
  return (await loadRulings(platform, on, [home]))(home);
}

/** What holds for requests to a host, which may be named only by the handles of its accounts. */
export async function hostAction(
  platform: Platform,
  on: Queryable,
  host: string,
): Promise<DomainAction> {
  const domains = coveringDomains(platform.config, host);
  const facts = await on.run(selectFacts, { domains, host });
  const { action } = weigh(platform, facts)({ host, domain: host });
  const byHandle = facts.find(({ kind }) => kind === "handle");
  if (!byHandle || action === "sever") return action;
  // One host can serve several domains, and the others must not be cut off with this one.
  const bystander = await on.query
    .selectFrom("accounts")
    .select("id")
    .where("host", "=", host)
    .where(sql<boolean>`(domain_policy is null or domain_policy = 'limit')`)
    .where("handle", "is not", null)
    .where("type", "!=", "Application")
    .limit(1)
    .executeTakeFirst();
  return bystander ? action : byHandle.action;
}

function weigh({ config }: Platform, facts: Fact[]): (home: Home) => Ruling {
  // Where block lists differ, a pause counts for more than a limit.
  const kindOf = ({ kind, action }: Fact): string => (kind === "listed" ? action : kind);
  const byName = new Map(facts.map((fact) => [`${kindOf(fact)} ${fact.domain}`, fact]));
  const nearest = (kind: Fact["kind"] | DomainAction, name: string): Fact | undefined =>
    coveringDomains(config, name)
      .map((domain) => byName.get(`${kind} ${domain}`))
      .find(Boolean);

  function ruleOn(name: string): Ruling {
    const fact = nearest("rule", name) ?? nearest("pause", name) ?? nearest("limit", name);
    if (!fact) return FREE;
    const { kind, domain, action, media, reports } = fact;
    const source = kind === "rule" ? "rule" : "block_list";
    return { action, rejectMedia: Boolean(media), rejectReports: Boolean(reports), source, domain };
  }

  const own = ownHost(config);
  return ({ host, domain }) => {
    if (host === own) return FREE;
    const [byHost, byHandle] = [ruleOn(host), ruleOn(domain)];
    const harsher = DOMAIN_ACTIONS.indexOf(byHandle.action) > DOMAIN_ACTIONS.indexOf(byHost.action);
    const ruling = {
      ...(harsher ? byHandle : byHost),
      rejectMedia: byHost.rejectMedia || byHandle.rejectMedia,
      rejectReports: byHost.rejectReports || byHandle.rejectReports,
    };
    const shutOut = byName.has("mode ") && !isCutOff(ruling.action) && !nearest("allowed", host);
    return shutOut ? { ...ruling, action: "pause", source: "allow_list", domain: host } : ruling;
  };
}
