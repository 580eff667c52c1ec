import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import type { TrendKind } from "../../platform/database/schema/finding.js";
import type { Platform } from "../../platform/platform.js";
import { NOBODY, welcome } from "../timelines/index.js";
import { counts, FEWEST_ACCOUNTS } from "./rules.js";

export interface Ranked {
  subject: string;
  /** The newest of the posts behind it. */
  postId: Id;
}

/**
 * What trends for this reader, best first. Its posts are judged again now, so that a block, a
 * deletion or a change of settings need not wait for the next ranking.
 */
export function readRanked(
  { db, clock }: Platform,
  kind: TrendKind,
  viewerId: Id | null,
): Promise<Ranked[]> {
  return db.query
    .selectFrom("trends")
    .crossJoin("posts")
    .select(["subject", sql<Id>`cast(max(posts.id) as text)`.as("postId")])
    .where("kind", "=", kind)
    .whereRef("posts.id", "=", "trends.post_id")
    .where(counts)
    .where(welcome(viewerId ?? NOBODY, clock.now()))
    .groupBy(["place", "subject"])
    .having(sql`count(*)`, ">=", sql.lit(kind === "post" ? 1 : FEWEST_ACCOUNTS))
    .orderBy("place")
    .execute();
}
