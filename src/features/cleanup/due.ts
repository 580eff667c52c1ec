import { type RawBuilder, type SelectQueryBuilder, sql } from "kysely";
import { DAY } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { CleanupPolicy } from "./policy.js";

/** The account's posts that the policy would delete now. The preview and the deleting share it. */
export function selectDue(
  on: Queryable,
  accountId: Id,
  policy: CleanupPolicy,
  now: number,
): SelectQueryBuilder<Schema, "posts", object> {
  const markedIn = (table: string): RawBuilder<boolean> => sql`exists (
    select 1 from ${sql.table(table)} mark
    where mark.post_id = posts.id and mark.account_id = posts.account_id
  )`;
  const reasonsToKeep = [
    policy.keepDirect && sql`posts.visibility = 'direct'`,
    policy.keepPinned && markedIn("pins"),
    policy.keepPolls && sql`(posts.body ->> 'poll') is not null`,
    policy.keepMedia && sql`posts.has_media`,
    policy.keepFavourited && markedIn("favourites"),
    policy.keepBookmarked && markedIn("bookmarks"),
    policy.minFavourites !== null && sql`posts.favourites_count >= ${policy.minFavourites}`,
    policy.minBoosts !== null && sql`posts.boosts_count >= ${policy.minBoosts}`,
  ].filter((reason) => reason !== false);
  return on.query
    .selectFrom("posts")
    .where("posts.account_id", "=", accountId)
    .where("posts.created_at", "<=", now - policy.minAgeDays * DAY)
    .where(sql<boolean>`not (${sql.join([sql`false`, ...reasonsToKeep], sql` or `)})`);
}
