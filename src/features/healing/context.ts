import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation } from "../federation/index.js";
import type { Posts } from "../posts/index.js";
import type { Relationships, Work } from "../relationships/index.js";
import type { Timelines } from "../timelines/index.js";

export interface HealingDeps extends Platform {
  federation: Federation;
  delivery: Delivery;
  accounts: Accounts;
  relationships: Relationships;
  posts: Posts;
  timelines: Timelines;
}

/** One transaction on relationships that no user's command lies behind. */
export function mend<Result>(
  { db, relationships }: HealingDeps,
  run: (work: Work) => Promise<Result>,
): Promise<Result> {
  return db.transaction((tx) => relationships.within(tx, run));
}
