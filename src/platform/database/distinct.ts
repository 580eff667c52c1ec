import { type RawBuilder, sql } from "kysely";

/** Sorts after all text that starts with `prefix`, in a `bytewise` column. */
export function endOfPrefix(prefix: string): string {
  return `${prefix}\u{10FFFF}`;
}

/**
 * A subquery for the first `limit` values of an indexed text column, each once, as `value`. It
 * steps from one value to the next, so it costs the same however many rows share each.
 */
export function distinctValues(
  table: string,
  column: string,
  { limit, prefix }: { limit: number; prefix?: string },
): RawBuilder<{ value: string }> {
  const value = sql.ref(column);
  const within = prefix === undefined ? sql`` : sql`and ${value} < ${endOfPrefix(prefix)}`;
  const least = (bound: RawBuilder<unknown>): RawBuilder<string> =>
    sql`(select min(${value}) from ${sql.table(table)} where ${value} ${bound} ${within})`;
  return sql`(with recursive steps (value, number) as (
    select ${least(sql`>= ${prefix ?? ""}`)}, 1
    union all
    select ${least(sql`> steps.value`)}, number + 1 from steps
    where value is not null and number < ${limit}
  ) select value from steps where value is not null)`;
}
