import { sql } from "kysely";
import { DAY } from "../../base/clock.js";
import type { Queryable } from "../../platform/database/database.js";
import { type Days, dayOf, dayOfTime, eachDay, read, timeWithin } from "./sources.js";

export type Frequency = "day" | "month";

/** Those who joined in one period, which is named by its first day. */
export interface Cohort {
  day: number;
  /** For that period and each later one: how many visited in it, or since. */
  stayed: { day: number; count: number; rate: number }[];
}

/** The answer grows with the square of the periods, so only the last of these many days are taken. */
const MOST_DAYS = { day: 31, month: 366 };

export async function cohortsOf(
  on: Queryable,
  days: Days,
  frequency: Frequency,
): Promise<Cohort[]> {
  const startOf = (day: number): number =>
    frequency === "day" ? day : dayOf(new Date(day * DAY).setUTCDate(1));
  const first = startOf(Math.max(days.first, days.last - MOST_DAYS[frequency]));
  const within = { first, last: days.last };
  const groups = await read<{ joined: number; seen: number | null; size: number }>(
    on,
    sql`select joined, seen, count(*) as size from (
      select ${dayOfTime("created_at")} as joined,
        (select max(day) from visits where visits.account_id = accounts.id) as seen
      from users join accounts on accounts.id = users.account_id where ${timeWithin("created_at", within)}
    ) as members group by joined, seen`,
  );
  const sizeOf = (some: typeof groups): number => some.reduce((sum, { size }) => sum + size, 0);
  const periods = [...new Set(eachDay(within).map(startOf))];
  return periods.map((period, at) => {
    const cohort = groups.filter(({ joined }) => startOf(joined) === period);
    const stayed = periods.slice(at).map((day) => {
      const count = sizeOf(cohort.filter(({ seen }) => seen !== null && seen >= day));
      return { day, count, rate: count / Math.max(sizeOf(cohort), 1) };
    });
    return { day: period, stayed };
  });
}
