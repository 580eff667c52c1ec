import { sql } from "kysely";
import { DAY, isoTime } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { requireLocalAccount } from "../../accounts/index.js";
import { follows } from "../filters.js";

const MAX_DAYS = 366;
const TOP_DOMAINS = 10;

export interface RelationshipStats {
  followers: number;
  following: number;
  mutuals: number;
  incomingRequests: number;
  outgoingRequests: number;
  blocks: number;
  mutes: number;
  domainBlocks: number;
  /** Followers gained and lost on each UTC day, oldest first, and how many there were at its end. */
  days: { date: string; gained: number; lost: number; followers: number }[];
  /** Where most followers and followed accounts are. */
  topDomains: { domain: string; followers: number; following: number }[];
}

export async function statsOf(
  on: Queryable,
  now: number,
  accountId: Id,
  { days = 30 }: { days?: number } = {},
): Promise<RelationshipStats> {
  if (!Number.isInteger(days) || days < 1 || days > MAX_DAYS) {
    throw invalid(`days must be from 1 to ${MAX_DAYS}`);
  }
  const { followersCount, followingCount } = await requireLocalAccount(on, accountId);
  const count = (rows: ReturnType<typeof sql>) => sql<number>`(select count(*) from ${rows})`;
  const back = follows(sql.ref("follows.followed_id"), accountId);
  const totals = await on.query
    .selectNoFrom([
      count(sql`follows where follower_id = ${accountId} and accepted and ${back}`).as("mutuals"),
      count(sql`follows where followed_id = ${accountId} and not accepted`).as("incomingRequests"),
      count(sql`follows where follower_id = ${accountId} and not accepted`).as("outgoingRequests"),
      count(sql`blocks where account_id = ${accountId}`).as("blocks"),
      count(
        sql`mutes where account_id = ${accountId} and (expires_at is null or expires_at > ${now})`,
      ).as("mutes"),
      count(sql`domain_blocks where account_id = ${accountId}`).as("domainBlocks"),
    ])
    .executeTakeFirstOrThrow();
  return {
    followers: followersCount,
    following: followingCount,
    ...totals,
    days: await history(on, accountId, Math.floor(now / DAY), days, followersCount),
    topDomains: await topDomains(on, accountId),
  };
}

export async function countIncomingRequests(on: Queryable, accountId: Id): Promise<number> {
  const { count } = await on.query
    .selectFrom("follows")
    .select(sql<number>`count(*)`.as("count"))
    .where("followed_id", "=", accountId)
    .where("accepted", "=", false)
    .executeTakeFirstOrThrow();
  return count;
}

async function history(
  on: Queryable,
  accountId: Id,
  today: number,
  days: number,
  followersNow: number,
): Promise<RelationshipStats["days"]> {
  const rows = await on.query
    .selectFrom("follower_days")
    .select(["day", "gained", "lost"])
    .where("account_id", "=", accountId)
    .where("day", ">", today - days)
    .execute();
  const byDay = new Map(rows.map((row) => [row.day, row]));
  const result: RelationshipStats["days"] = [];
  for (let day = today, followers = followersNow; day > today - days; day--) {
    const { gained = 0, lost = 0 } = byDay.get(day) ?? {};
    result.unshift({ date: isoTime(day * DAY).slice(0, 10), gained, lost, followers });
    followers -= gained - lost;
  }
  return result;
}

function topDomains(on: Queryable, accountId: Id): Promise<RelationshipStats["topDomains"]> {
  const side = (own: "follower_id" | "followed_id", other: typeof own) =>
    on.query
      .selectFrom("follows")
      .innerJoin("accounts", "accounts.id", `follows.${other}`)
      .select(["domain", sql.lit<string>(own).as("own")])
      .where(own, "=", accountId)
      .where("accepted", "=", true);
  const both = side("followed_id", "follower_id").unionAll(side("follower_id", "followed_id"));
  return on.query
    .selectFrom(both.as("related"))
    .select([
      "domain",
      sql<number>`count(case when own = 'followed_id' then 1 end)`.as("followers"),
      sql<number>`count(case when own = 'follower_id' then 1 end)`.as("following"),
    ])
    .groupBy("domain")
    .orderBy(sql`count(*)`, "desc")
    .orderBy("domain")
    .limit(TOP_DOMAINS)
    .execute();
}
