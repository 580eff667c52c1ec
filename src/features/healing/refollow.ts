import { isFinal } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import {
  changeFollow,
  type FollowOptions,
  type FollowRow,
  follow,
  followOf,
  type Pair,
} from "../relationships/index.js";
import type { HealingDeps } from "./context.js";

/** A follow that ended, or is about to, with all that the follower had set on it. */
export interface FormerFollow extends Required<Omit<FollowOptions, "hideReblogsFor">> {
  reblogs_hidden_until?: number | null;
  endorsed: boolean;
  listIds: Id[];
}

/** Follows the target as `former` was. Undefined if a block or a suspension stands in the way. */
export async function refollow(
  { timelines }: HealingDeps,
  pair: Pair,
  { reblogs, reblogs_hidden_until = null, notify, languages, endorsed, listIds }: FormerFollow,
  replacesId?: Id,
): Promise<FollowRow | undefined> {
  const { work, source, target } = pair;
  const existing = await followOf(pair);
  // What the user has set on the target since is newer, and stays.
  const options = existing ? {} : { reblogs, notify, languages };
  if (!(await isAllowed(follow(pair, options, replacesId)))) return undefined;
  for (const listId of listIds) {
    // The list may have been deleted or filled meanwhile.
    await isAllowed(timelines.lists.add(source.id, listId, [target.id], work.tx));
  }
  const made = await followOf(pair);
  return made && !existing ? changeFollow(pair, made, { endorsed, reblogs_hidden_until }) : made;
}

/** Both commands refuse before they write, so there is nothing to undo. */
async function isAllowed(command: Promise<void>): Promise<boolean> {
  try {
    await command;
    return true;
  } catch (error) {
    if (isFinal(error)) return false;
    throw error;
  }
}
