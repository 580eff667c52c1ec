import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { isOwnDomain } from "../../../platform/settings/own-domain.js";
import { type Account, withAccounts } from "../../accounts/index.js";
import type { ModerationDeps } from "../context.js";
import { coveringDomains } from "./names.js";

/** Who would lose what. The counts are of follows, from the members' side. */
export interface Impact {
  /** Remote accounts known here. */
  accounts: number;
  following: number;
  followers: number;
  /** Follow requests, either way. */
  requests: number;
  /** How many members have any of those. */
  memberCount: number;
  /** Those who would lose most. */
  members: { account: Account; following: number; followers: number; requests: number }[];
}

const MAX_MEMBERS_SHOWN = 100;

/** Of rules for `domains`, less the subdomains that have a rule of their own or are among `others`. */
export async function impactOfRules(
  deps: ModerationDeps,
  domains: string[],
  others: string[] = [],
): Promise<Impact> {
  const proposed = new Set(domains);
  const rules = await deps.db.query.selectFrom("domain_rules").select("domain").execute();
  const ruled = new Set([...domains, ...others, ...rules.map(({ domain }) => domain)]);
  const isCovered = (name: string): boolean =>
    proposed.has(coveringDomains(deps.config, name).find((domain) => ruled.has(domain)) ?? "");
  return impactOn(
    deps.db,
    (await knownNames(deps, "host")).filter(isCovered),
    (await knownNames(deps, "domain")).filter(isCovered),
  );
}

export async function impactOfAllowList(deps: ModerationDeps): Promise<Impact> {
  const rows = await deps.db.query.selectFrom("allowed_domains").select("domain").execute();
  const allowed = new Set(rows.map(({ domain }) => domain));
  const shutOut = (await knownNames(deps, "host")).filter(
    (host) => !coveringDomains(deps.config, host).some((domain) => allowed.has(domain)),
  );
  return impactOn(deps.db, shutOut, []);
}

async function knownNames(
  { db, config }: ModerationDeps,
  column: "host" | "domain",
): Promise<string[]> {
  const rows = await db.query.selectFrom("accounts").select(column).distinct().execute();
  return rows.map((row) => row[column]).filter((name) => !isOwnDomain(config, name));
}

type Loss = { accountId: Id; following: number; followers: number; requests: number };

async function impactOn(on: Queryable, hosts: string[], domains: string[]): Promise<Impact> {
  const covered = sql<boolean>`(${oneOf("host", hosts)} or ${oneOf("domain", domains)})`;
  const { accounts } = await on.query
    .selectFrom("accounts")
    .select((eb) => eb.fn.countAll<number>().as("accounts"))
    .where(covered)
    .where("deleted_at", "is", null)
    .executeTakeFirstOrThrow();
  const ties = sql<{ accountId: Id }>`(
    select follower_id as "accountId", accepted, local_follower
      from accounts join follows on followed_id = accounts.id where ${covered}
    union all select followed_id, accepted, local_follower
      from accounts join follows on follower_id = accounts.id where ${covered})`;
  const losses: Loss[] = await on.query
    .selectFrom(ties.as("ties"))
    .select([
      "accountId",
      sql<number>`count(case when accepted and local_follower then 1 end)`.as("following"),
      sql<number>`count(case when accepted and not local_follower then 1 end)`.as("followers"),
      sql<number>`count(case when not accepted then 1 end)`.as("requests"),
    ])
    .groupBy("accountId")
    .orderBy(sql`count(*)`, "desc")
    .orderBy("accountId")
    .execute();
  const total = (kind: Exclude<keyof Loss, "accountId">): number =>
    losses.reduce((sum, loss) => sum + loss[kind], 0);
  return {
    accounts,
    following: total("following"),
    followers: total("followers"),
    requests: total("requests"),
    memberCount: losses.length,
    members: (await withAccounts(on, { items: losses.slice(0, MAX_MEMBERS_SHOWN) })).items,
  };
}
