import { type RawBuilder, sql } from "kysely";
import { DAY, MINUTE } from "../../base/clock.js";
import { firstIdAt, type Id } from "../../base/ids.js";
import type { Platform } from "../../platform/platform.js";

const WEEK = 7 * DAY;
const WEEKS = 12;
const KEPT_FOR = 10 * MINUTE;

export interface WeekOfActivity {
  start: number;
  /** Members' public and unlisted posts. */
  posts: number;
  /** Members who posted in public or began a session that is still on record. No visit is logged. */
  active: number;
  joined: number;
}

type Tally = { week: number; account_id: Id; count: number };

/** Newest first, and the newest week starts today. Anyone may ask, so it is kept for a while. */
export function createActivity(platform: Platform): () => Promise<WeekOfActivity[]> {
  let kept: { weeks: WeekOfActivity[]; until: number } | undefined;
  return async () => {
    const now = platform.clock.now();
    if (!kept || kept.until <= now)
      kept = { weeks: await countWeeks(platform), until: now + KEPT_FOR };
    return kept.weeks;
  };
}

async function countWeeks({ db, clock }: Platform): Promise<WeekOfActivity[]> {
  const since = Math.floor(clock.now() / DAY) * DAY - (WEEKS - 1) * WEEK;
  const tally = async (rows: RawBuilder<unknown>): Promise<Tally[]> =>
    db.query
      .selectFrom(sql<{ account_id: Id; created_at: number }>`(${rows})`.as("deeds"))
      .select([
        sql<number>`(created_at - ${since}) / ${sql.lit(WEEK)}`.as("week"),
        "account_id",
        sql<number>`count(*)`.as("count"),
      ])
      .where("created_at", ">=", since)
      .groupBy(["week", "account_id"])
      .execute();
  const posts = await tally(sql`select account_id, created_at from posts
    where account_id in (select account_id from users) and id >= ${firstIdAt(since)}
      and visibility in ('public', 'unlisted')`);
  const signIns =
    await tally(sql`select account_id, created_at from sessions where not awaiting_code
    union all select account_id, created_at from tokens where account_id is not null`);
  const joined = await tally(
    sql`select account_id, created_at from users join accounts on accounts.id = users.account_id`,
  );
  return Array.from({ length: WEEKS }, (_, week) => {
    const of = (tallies: Tally[]): Tally[] => tallies.filter((each) => each.week === week);
    return {
      start: since + week * WEEK,
      posts: of(posts).reduce((sum, { count }) => sum + count, 0),
      active: new Set([...of(posts), ...of(signIns)].map(({ account_id }) => account_id)).size,
      joined: of(joined).length,
    };
  }).reverse();
}
