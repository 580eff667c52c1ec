import { type RawBuilder, sql } from "kysely";
import { byDialect } from "./dialects.js";

// Filters for lists that are read in the order of an index, and only until a page is full.

/**
 * `exists (rows)`, looked up for each row that is reached. PostgreSQL may otherwise hash all that
 * `rows` could match, such as every account, as it takes that decision without regard to the limit.
 */
export function probe(rows: RawBuilder<unknown>): RawBuilder<boolean> {
  return sql`exists (${rows}${byDialect({ sqlite: sql``, postgres: sql` offset 0` })})`;
}

/**
 * `condition`, where it holds of few rows. PostgreSQL guesses that each `exists` holds of half, and
 * so that a few filters leave less than a page. It then filters the whole list and sorts it, where
 * it could have stopped early. An equality it takes to hold of 1 row in 200.
 */
export function rarely(condition: RawBuilder<unknown>): RawBuilder<boolean> {
  const postgres = sql`(cast((${condition}) as integer) = 1)`;
  return byDialect({ sqlite: sql`(${condition})`, postgres });
}
