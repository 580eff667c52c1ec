import { sql } from "kysely";
import { RETRY_WINDOW } from "../../base/backoff.js";
import { DAY, HOUR, MINUTE } from "../../base/clock.js";
import { databaseFacts } from "../../platform/database/facts.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { StatisticsDeps } from "./context.js";
import { outcomesByDay } from "./deliveries.js";
import { byMembers, countByDay, dayOf, dayOfTime, eachDay, visitsIn } from "./sources.js";

const COUNT: JobName<null> = "statistics.count";
const FRESH_FOR = 5 * MINUTE;
/** As far back as the ledger goes. */
const FIRST_COUNT_DAYS = 30;

export interface DayOfFigures {
  /** Since the epoch, in UTC. */
  day: number;
  /** At the end of the day. */
  members: number;
  /** Members who visited. */
  active: number;
  /** Members' own, without boosts. */
  posts: number;
  /** Of the deliveries that were queued that day. */
  delivered: number;
  failed: number;
  /** These two are null for a day on which they were not measured. */
  databaseBytes: number | null;
  mediaBytes: number | null;
  countedAt: number;
}

/** The last `days` days as they were last counted, oldest first. If that was a while ago, a count is queued. */
export type DailyFigures = (days: number) => Promise<DayOfFigures[]>;

export function createDailyFigures(deps: StatisticsDeps): DailyFigures {
  const { db, jobs, clock } = deps;
  async function countAll(): Promise<void> {
    await countDays(deps);
    await measureMedia(deps);
  }
  jobs.handle(COUNT, countAll);
  jobs.every("statistics.hourly", HOUR, countAll);

  return async (days) => {
    const latest = await lastCount(deps);
    if (!latest) await countDays(deps);
    if (!latest || latest.counted_at < clock.now() - FRESH_FOR) {
      await db.transaction((tx) => jobs.enqueue(tx, COUNT, null, { key: COUNT }));
    }
    return db.query
      .selectFrom("daily_figures")
      .select(["day", "members", "active", "posts", "delivered", "failed"])
      .select([
        "database_bytes as databaseBytes",
        "media_bytes as mediaBytes",
        "counted_at as countedAt",
      ])
      .where("day", ">", dayOf(clock.now()) - days)
      .orderBy("day")
      .execute();
  };
}

function lastCount({ db }: StatisticsDeps) {
  return db.query
    .selectFrom("daily_figures")
    .select(["day", "counted_at", "media_bytes"])
    .orderBy("day", "desc")
    .limit(1)
    .executeTakeFirst();
}

async function countDays(deps: StatisticsDeps): Promise<void> {
  const { db, clock } = deps;
  const now = clock.now();
  const today = dayOf(now);
  const last = (await lastCount(deps))?.day ?? 0;
  // A day's first count goes back as far as a delivery may have been waiting.
  const unsettled = last === today ? today : Math.min(last, today) - Math.ceil(RETRY_WINDOW / DAY);
  const days = { first: Math.max(unsettled, today - FIRST_COUNT_DAYS + 1), last: today };

  const members = sql`from accounts where local
    and (deleted_at is not null or id in (select account_id from users))`;
  const joined = await countByDay(db, sql`select ${dayOfTime("created_at")} as day ${members}`);
  const left = await countByDay(
    db,
    sql`select ${dayOfTime("deleted_at")} as day ${members} and deleted_at is not null`,
  );
  const active = await countByDay(db, visitsIn(days));
  const posts = await countByDay(
    db,
    byMembers("posts", "account_id", days, sql`boost_of_id is null`),
  );
  const outcomes = await outcomesByDay(db, days.first);
  const { bytes } = await databaseFacts(db);

  await db.transaction(async (tx) => {
    for (const day of eachDay(days)) {
      const figures = {
        members: sumUntil(joined, day) - sumUntil(left, day),
        active: active.get(day) ?? 0,
        posts: posts.get(day) ?? 0,
        ...(outcomes.get(day) ?? { delivered: 0, failed: 0 }),
        ...(day === today && { database_bytes: bytes }),
        counted_at: now,
      };
      await tx.query
        .insertInto("daily_figures")
        .values({ day, ...figures })
        .onConflict((conflict) => conflict.column("day").doUpdateSet(figures))
        .execute();
    }
  });
}

function sumUntil(counts: Map<number, number>, last: number): number {
  return [...counts].reduce((sum, [day, count]) => (day <= last ? sum + count : sum), 0);
}

/** It lists every file, so once a day must do. */
async function measureMedia(deps: StatisticsDeps): Promise<void> {
  const latest = await lastCount(deps);
  if (!latest || latest.media_bytes !== null) return;
  let bytes = 0;
  for await (const { size } of deps.media.storage.list()) bytes += size;
  await deps.db.transaction(({ query }) =>
    query
      .updateTable("daily_figures")
      .set({ media_bytes: bytes })
      .where("day", "=", latest.day)
      .execute(),
  );
}
