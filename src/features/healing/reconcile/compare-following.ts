// Who follows members, compared with the follower's own list. Servers with FEP-8fcf need only our digest.
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById, isAvailable } from "../../accounts/index.js";
import {
  followOf,
  holds,
  type Pair,
  reversed,
  sendAnswerNow,
  takeRequest,
  wasAnswered,
} from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { doubtOf, openDoubt } from "../doubts/doubt.js";
import { dropWarnings, recordRepair, warn } from "../repairs.js";
import type { Comparison } from "./compare.js";
import { readPublicList } from "./evidence.js";
import { beginRepairs, membersFollowedBy, membersWhoSent } from "./members.js";

export const COMPARE_FOLLOWING: JobName<Comparison> = "healing.compare-following";

export async function compareFollowing(
  deps: HealingDeps,
  { remoteId, onlyId }: Comparison,
): Promise<void> {
  const { db, federation } = deps;
  const remote = await accountById(db, remoteId);
  if (!remote || !isAvailable(remote)) return;
  const habits = await federation.habitsOf(remote.uri);
  if (habits.synchronizes) return;
  const repairEach = await beginRepairs(deps, remote, onlyId);
  const { listed, complete } = await readPublicList(deps, remote, "following", habits);

  const answered = await membersWhoSent(db, remoteId, "answer");

  await repairEach(
    new Set([...listed, ...answered, ...(await membersFollowedBy(db, remoteId))]),
    async (pair) => {
      const theirs = reversed(pair);
      const follow = await followOf(theirs);
      if (listed.has(pair.source.uri)) {
        if (!follow) return repairUnknown(pair);
        // It has taken an older Accept for the answer to this request.
        if (!follow.accepted) {
          await openDoubt(pair, "removed_follower", "told", follow.uri);
          return warn(pair, "follower_may_remain");
        }
        return dropWarnings(pair, "follower_in_doubt", "unchecked");
      }
      if (!follow && !complete) return warn(pair, "unchecked");
      if (!follow?.accepted) return;
      // Its server may still be waiting for this.
      await sendAnswerNow(theirs, "Accept", follow.uri);
      await (complete ? openDoubt(pair, "unlisted_follower", "accepted") : warn(pair, "unchecked"));
    },
  );
}

/** The target's server says that it follows the source, and we know of no such follow. */
async function repairUnknown(pair: Pair): Promise<void> {
  const { work, source, target } = pair;
  if (await holds(work.tx, wasAnswered(source.id, target.id))) {
    const doubt = await doubtOf(pair, "removed_follower");
    if (!doubt || doubt.step === "told")
      await openDoubt(pair, "removed_follower", "rejected", doubt?.followUri);
    return;
  }
  // It was never refused, so it was lost, as when a backup is restored. Its id was lost with it.
  if (await takeRequest(reversed(pair), `${target.uri}#forgotten-follow`))
    await recordRepair(pair, "follower_restored");
}
