import { type RawBuilder, sql } from "kysely";
import { byDiscoverable } from "../previews/index.js";

/** How many different accounts make a trend. */
export const FEWEST_ACCOUNTS = 3;
/** Of each kind. */
export const MAX_TRENDS = 100;

/** A row of `posts` that may trend, and counts towards its hashtags and its link. */
export const counts: RawBuilder<boolean> = sql`(${byDiscoverable} and not posts.imported
  and posts.body -> 'sensitive' = 'false' and posts.body ->> 'spoiler' = ''
  and posts.account_id not in (select id from accounts where sensitized_at is not null))`;

/** How far a number of accounts stands out from the usual one. Zero is no trend. */
export function scoreOf(accounts: number, usual: number): number {
  if (accounts < FEWEST_ACCOUNTS || accounts <= usual) return 0;
  return (accounts - usual) ** 2 / Math.max(usual, 1);
}
