// Whether another server agrees on who follows a member.
import {
  blockOf,
  followOf,
  type Pair,
  reversed,
  sendAnswerNow,
} from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { listsAs } from "../reconcile/evidence.js";
import { dropWarnings, recordRepair, warn } from "../repairs.js";
import { closeDoubt, type Doubt, doubtOf, openDoubt, type Step } from "./doubt.js";
import { forceApart } from "./force.js";
import { releasePosts } from "./shield.js";

export function watchFollowers({ relationships: { hooks } }: HealingDeps): void {
  hooks.dismissed.add((theirs, uri) =>
    openDoubt(reversed(theirs), "removed_follower", "rejected", uri),
  );
  // Mastodon and Kith answer a Reject like this.
  hooks.undoneAgain.add(async (theirs, uri) => {
    const doubt = await doubtOf(reversed(theirs), "removed_follower");
    if (doubt && (doubt.followUri ?? uri) === uri) await endRemoval(reversed(theirs));
  });
  hooks.event.add(async (_, { type }, theirs) => {
    if (theirs.source.local) return;
    if (type === "relationship.follow_accepted" || type === "relationship.blocked")
      await endRemoval(reversed(theirs));
    // Its server counts the request as a follow, so refusing it is a removal.
    const doubt =
      type === "relationship.follow_rejected" &&
      (await doubtOf(reversed(theirs), "removed_follower"));
    if (doubt) await openDoubt(reversed(theirs), "removed_follower", "rejected", doubt.followUri);
    if (type === "relationship.unfollowed")
      await dropWarnings(reversed(theirs), "follower_in_doubt");
  });
}

async function endRemoval(pair: Pair): Promise<void> {
  await dropWarnings(pair, "follower_may_remain");
  if (await closeDoubt(pair, "removed_follower")) await releasePosts(pair);
}

export async function settleRemovedFollower(
  deps: HealingDeps,
  doubt: Doubt<"removed_follower">,
): Promise<Step> {
  const { step, followUri, habits, overdue } = doubt;
  const listed = await listsAs(deps, "following", doubt);
  if (listed === "failed" && !overdue) return "wait";
  const forced = step === "forced";
  // Where the list is hidden, a Block that has arrived is known to do it.
  if (listed === "absent" || (forced && listed === "hidden" && (await tookBlock(deps, doubt)))) {
    return async (pair) => {
      await endRemoval(pair);
      if (forced && !(await blockOf(pair))) await recordRepair(pair, "follower_removed");
    };
  }
  return async (pair) => {
    // They have asked anew, which no server does for a follow that it still has.
    if (habits.needsBlock && (await followOf(reversed(pair)))) return endRemoval(pair);
    if (!forced && habits.needsBlock && deps.config.federateBlocks) {
      await forceApart(pair);
      return openDoubt(pair, "removed_follower", "forced", followUri);
    }
    if (step === "rejected" && listed === "listed" && !(await followOf(reversed(pair)))) {
      await sendAnswerNow(reversed(pair), "Reject", followUri);
      return openDoubt(pair, "removed_follower", "repeated", followUri);
    }
    await openDoubt(pair, "removed_follower", "told", followUri);
    await warn(pair, "follower_may_remain");
    await releasePosts(pair);
  };
}

async function tookBlock(
  { delivery }: HealingDeps,
  { local, remote }: Doubt<"removed_follower">,
): Promise<boolean> {
  const sent = await delivery.outcomes.ofObject(local.uri, remote.uri);
  return sent.findLast(({ type }) => type === "Block")?.state === "delivered";
}

/** A public list can leave anyone out, so it removes no follower. */
export async function settleUnlistedFollower(
  deps: HealingDeps,
  doubt: Doubt<"unlisted_follower">,
): Promise<Step> {
  const listed = await listsAs(deps, "following", doubt);
  if (listed === "failed" && !doubt.overdue) return "wait";
  return async (pair) => {
    await closeDoubt(pair, "unlisted_follower");
    if (!(await followOf(reversed(pair)))?.accepted) return;
    if (listed === "absent") await warn(pair, "follower_in_doubt");
    if (listed !== "listed") return;
    await dropWarnings(pair, "follower_in_doubt");
    await recordRepair(pair, "follower_confirmed");
  };
}
