import { type RawBuilder, sql } from "kysely";
import type { Queryable } from "../../platform/database/database.js";
import { cachedBytesByDay } from "../media/index.js";
import {
  accountsOn,
  byMembers,
  countByDay,
  type Days,
  dayOfId,
  dayOfTime,
  eachDay,
  idWithin,
  postsTagged,
  type Rows,
  read,
  type Subject,
  timeWithin,
  visitsIn,
} from "./sources.js";

export interface Measure {
  unit?: "bytes";
  total: number;
  /** Of as many days just before. Absent where `total` is of all time. */
  previousTotal?: number;
  days: { day: number; value: number }[];
}

interface Source {
  rows(days: Days, subject: Subject, key: string): Rows;
  /** Each `who` counts once. */
  distinct?: true;
  allTime?: true;
}

const ALL_TIME: Days = { first: 0, last: 100_000 };

const tagged =
  (who: string): Source["rows"] =>
  (days, subject, key) =>
    sql`select ${dayOfId("posts.id")} as day, ${sql.ref(who)} as who from ${postsTagged(key, subject, days)}`;

const ofDomain =
  (table: string, column: string, where = sql`true`): Source["rows"] =>
  (days, subject, key) =>
    sql`select ${dayOfId("id")} as day from ${sql.table(table)}
    where ${sql.ref(column)} in ${accountsOn(key, subject)} and ${idWithin("id", days)} and ${where}`;

const reportsBy =
  (column: string): Source["rows"] =>
  (days) =>
    sql`select ${dayOfTime(column)} as day from reports where ${timeWithin(column, days)}`;

const SOURCES = {
  active_users: { rows: visitsIn, distinct: true },
  new_users: {
    rows: (days) => sql`select ${dayOfTime("created_at")} as day
      from users join accounts on accounts.id = users.account_id where ${timeWithin("created_at", days)}`,
  },
  interactions: {
    rows: (days) =>
      sql.join(
        [
          byMembers("favourites", "account_id", days),
          byMembers("follows", "follower_id", days),
          byMembers(
            "posts",
            "account_id",
            days,
            sql`(boost_of_id is not null or in_reply_to_account_id <> account_id)`,
          ),
        ],
        sql` union all `,
      ),
  },
  opened_reports: { rows: reportsBy("created_at") },
  resolved_reports: { rows: reportsBy("resolved_at") },
  tag_uses: { rows: tagged("posts.id") },
  tag_accounts: { rows: tagged("accounts.id"), distinct: true },
  tag_servers: { rows: tagged("accounts.domain"), distinct: true },
  instance_accounts: { rows: ofDomain("accounts", "id"), allTime: true },
  instance_statuses: { rows: ofDomain("posts", "account_id"), allTime: true },
  instance_reports: { rows: ofDomain("reports", "target_id"), allTime: true },
  instance_follows: { rows: ofDomain("follows", "followed_id", sql`accepted`), allTime: true },
  instance_followers: { rows: ofDomain("follows", "follower_id", sql`accepted`), allTime: true },
} satisfies Record<string, Source>;

const MEDIA = "instance_media_attachments";

export type MeasureKey = keyof typeof SOURCES | typeof MEDIA;
export const MEASURE_KEYS = [...Object.keys(SOURCES), MEDIA] as MeasureKey[];

export async function measureOf(
  on: Queryable,
  key: MeasureKey,
  days: Days,
  subject: Subject,
): Promise<Measure> {
  const spread = (values: Map<number, number>): Measure["days"] =>
    eachDay(days).map((day) => ({ day, value: values.get(day) ?? 0 }));
  if (key === MEDIA) {
    const bytes = await cachedBytesByDay(on, accountsOn(key, subject));
    return {
      unit: "bytes",
      total: [...bytes.values()].reduce((sum, each) => sum + each, 0),
      days: spread(bytes),
    };
  }

  const { rows, distinct, allTime }: Source = SOURCES[key];
  const count: RawBuilder<unknown> = distinct ? sql`count(distinct who)` : sql`count(*)`;
  const total = async (within: Days): Promise<number> => {
    const select = sql`select ${count} as value from (${rows(within, subject, key)}) as counted`;
    return (await read<{ value: number }>(on, select))[0]?.value ?? 0;
  };
  const before = { first: 2 * days.first - days.last - 1, last: days.first - 1 };
  return {
    total: await total(allTime ? ALL_TIME : days),
    previousTotal: allTime ? undefined : await total(before),
    days: spread(await countByDay(on, rows(days, subject, key), count)),
  };
}
