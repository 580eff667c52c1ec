import { sql } from "kysely";
import { DAY, MINUTE } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import { distinctValues } from "../../platform/database/distinct.js";
import type { Platform } from "../../platform/platform.js";
import { isAvailableSql } from "./find.js";

const SMALL_SERVER = 100;
const MAX_PEERS = 100_000;

/** The figures that a server publishes about itself. */
export interface Usage {
  users: number;
  /** Users who have posted in the last 30 and 180 days. */
  activeMonth: number;
  activeHalfYear: number;
  posts: number;
  /** Other domains that it knows an account on. */
  domains: number;
  /** Their names, in order. */
  peers: string[];
  /** The oldest admin. */
  contactId: Id | null;
}

/** Anyone may ask for them and they take a scan, so a large server keeps them for a while. */
export function createUsage(platform: Platform): () => Promise<Usage> {
  let kept: { usage: Usage; until: number } | undefined;
  return async () => {
    if (kept && kept.until > platform.clock.now()) return kept.usage;
    const usage = await countUsage(platform);
    const large = usage.users + usage.domains > SMALL_SERVER;
    kept = large ? { usage, until: platform.clock.now() + 10 * MINUTE } : undefined;
    return usage;
  };
}

async function countUsage({ db, clock }: Platform): Promise<Usage> {
  const activeSince = (days: number) =>
    sql<number>`count(case when last_post_at > ${clock.now() - days * DAY} then 1 end)`;
  const local = await db.query
    .selectFrom("users")
    .innerJoin("account_stats", "account_stats.account_id", "users.account_id")
    .select([
      sql<number>`count(*)`.as("users"),
      activeSince(30).as("activeMonth"),
      activeSince(180).as("activeHalfYear"),
      sql<number>`coalesce(sum(posts), 0)`.as("posts"),
      sql<Id | null>`min(case when admin then users.account_id end)`.as("contactId"),
    ])
    .executeTakeFirstOrThrow();
  const known = await db.query
    .selectFrom(distinctValues("accounts", "domain", { limit: MAX_PEERS }).as("domains"))
    .select("value")
    .where(
      sql<boolean>`exists (select 1 from accounts
        where domain = domains.value and not local and ${isAvailableSql("accounts")})`,
    )
    .execute();
  const peers = known.map(({ value }) => value);
  return { ...local, domains: peers.length, peers };
}
