import { type RawBuilder, sql } from "kysely";
import { DAY } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import { firstIdAt } from "../../base/ids.js";
import { normalizeDomain } from "../../base/text/domain.js";
import { hashtagKey } from "../../base/text/words.js";
import type { Queryable } from "../../platform/database/database.js";
import { isOnDomain, isUnderDomain } from "../relationships/index.js";
import { checkTag } from "../timelines/index.js";

/** Days since the epoch in UTC, both included. */
export interface Days {
  first: number;
  last: number;
}

/** What a figure about one hashtag or one server is about. */
export interface Subject {
  tag?: string;
  domain?: string;
  subdomains?: boolean;
}

/** Rows of `day`, and of `who` for what is counted once each. */
export type Rows = RawBuilder<unknown>;

export function dayOf(time: number): number {
  return Math.floor(time / DAY);
}

export function eachDay({ first, last }: Days): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

export function dayOfTime(column: string): RawBuilder<number> {
  return sql`${sql.ref(column)} / ${sql.lit(DAY)}`;
}

export function dayOfId(column: string): RawBuilder<number> {
  return sql`(${sql.ref(column)} >> 20) / ${sql.lit(DAY)}`;
}

export function timeWithin(column: string, { first, last }: Days): RawBuilder<boolean> {
  return sql`${sql.ref(column)} >= ${first * DAY} and ${sql.ref(column)} < ${(last + 1) * DAY}`;
}

/** Ids are ordered by time, so this can use their indexes. */
export function idWithin(column: string, { first, last }: Days): RawBuilder<boolean> {
  const id = sql.ref(column);
  return sql`${id} >= ${firstIdAt(first * DAY)} and ${id} < ${firstIdAt((last + 1) * DAY)}`;
}

/** Members' rows of a table whose `column` names an account. */
export function byMembers(table: string, column: string, days: Days, where = sql`true`): Rows {
  return sql`select ${dayOfId("id")} as day from ${sql.table(table)}
    where ${sql.ref(column)} in (select account_id from users) and ${idWithin("id", days)} and ${where}`;
}

export function visitsIn({ first, last }: Days): Rows {
  return sql`select day, account_id as who from visits where day >= ${first} and day <= ${last}`;
}

export function accountsOn(key: string, { domain, subdomains }: Subject): RawBuilder<unknown> {
  if (!domain) throw invalid(`${key}[domain] is required`);
  const isOn = subdomains ? isUnderDomain : isOnDomain;
  return sql`(select id from accounts where ${isOn("accounts", normalizeDomain(domain))})`;
}

/** Joins `posts` and their `accounts`. Only open posts count: a figure must not tell what private ones say. */
export function postsTagged(key: string, { tag }: Subject, days: Days): RawBuilder<unknown> {
  if (!tag) throw invalid(`${key}[id] is required`);
  return sql`post_tags join posts on posts.id = post_tags.post_id
    join accounts on accounts.id = posts.account_id
    where tag = ${hashtagKey(checkTag(`${key}[id]`, tag))} and ${idWithin("post_tags.post_id", days)}
      and visibility in ('public', 'unlisted')`;
}

export function read<Row>(on: Queryable, select: RawBuilder<unknown>): Promise<Row[]> {
  return on.query.selectFrom(sql`(${select})`.as("found")).selectAll().execute() as Promise<Row[]>;
}

export async function countByDay(
  on: Queryable,
  rows: Rows,
  count = sql`count(*)`,
): Promise<Map<number, number>> {
  const found = await read<{ day: number; value: number }>(
    on,
    sql`select day, ${count} as value from (${rows}) as counted group by day`,
  );
  return new Map(found.map(({ day, value }) => [day, value]));
}
