import type { Posts } from "../posts/posts.js";
import type { RelationshipInternals } from "../relationships/relationships.js";
import { type RelationshipsDeps, type Work, within } from "../relationships/work.js";
import type { Timelines } from "../timelines/timelines.js";

export interface HealingDeps extends RelationshipsDeps {
  relationshipInternals: RelationshipInternals;
  posts: Posts;
  timelines: Timelines;
}

/** One transaction on relationships that no user's command lies behind. */
export function mend<Result>(
  { db, relationshipInternals }: HealingDeps,
  run: (work: Work) => Promise<Result>,
): Promise<Result> {
  return db.transaction((tx) => within(relationshipInternals.context, tx, run));
}
