import type { Id } from "../../../base/ids.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { endFollow } from "../follows.js";
import { followOf } from "../rows.js";
import { openPair, type Work } from "../work.js";
import { BATCH_SIZE } from "./followers.js";

export const FORGET_ACCOUNT: JobName<{ accountId: Id }> = "relationships.forget-account";

/** Removes a deleted account's relationships. Its Delete has told the other servers. */
export async function forgetAccount(work: Work, accountId: Id): Promise<void> {
  const { query } = work.tx;
  const remaining = await query
    .selectFrom("follows")
    .select(["follower_id", "followed_id"])
    .where((eb) => eb("follower_id", "=", accountId).or("followed_id", "=", accountId))
    .limit(BATCH_SIZE)
    .execute();
  for (const { follower_id, followed_id } of remaining) {
    const pair = await openPair(work, follower_id, followed_id);
    const follow = await followOf(pair);
    if (follow) await endFollow(pair, follow, follower_id === accountId ? "follower" : "followed");
  }
  if (remaining.length === BATCH_SIZE) {
    return work.jobs.enqueue(work.tx, FORGET_ACCOUNT, { accountId });
  }
  // Others' blocks of it stay, in case its server brings it back.
  const owned = [
    "blocks",
    "mutes",
    "pairs",
    "domain_blocks",
    "domain_bars",
    "severances",
    "lists",
  ] as const;
  for (const table of owned) {
    await query.deleteFrom(table).where("account_id", "=", accountId).execute();
  }
}
