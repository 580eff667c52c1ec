// Whether another server agrees on whom a member follows.
import { followOf, type Pair, reversed, withdrawFollow } from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { COMPARE } from "../reconcile/compare.js";
import { gatherEvidence, listsAs } from "../reconcile/evidence.js";
import { dropWarnings, recordRepair, warn } from "../repairs.js";
import { askAnew, hasArrived, sendAgain } from "../resend.js";
import { closeDoubt, type Doubt, doubtOf, openDoubt, type Step } from "./doubt.js";
import { forceApart } from "./force.js";

export function watchFollows({ relationships: { hooks } }: HealingDeps): void {
  hooks.event.add(async (_, { type }, pair) => {
    const accepted = type === "relationship.follow_accepted";
    const refused = type === "relationship.follow_rejected";
    if (pair.target.local || !(accepted || refused || type === "relationship.unfollowed")) return;
    const lost = await doubtOf(pair, "lost_follow");
    // The Block that cut it has yet to be made up for.
    if (lost && !(accepted && lost.step === "cut")) {
      await endLoss(pair);
      if (accepted || refused)
        await recordRepair(pair, accepted ? "follow_restored" : "follow_removed");
    }
    const asked = await closeDoubt(pair, "unanswered_request");
    // This Accept has crossed with our Undo, so the follow has to be asked for after all.
    if (asked === "withdrawn" && accepted) await openDoubt(pair, "lost_follow", "cut");
    if (asked === "reconciled" && accepted) await recordRepair(pair, "follow_resent");
    if (accepted) await dropWarnings(pair, "unknown_follow_remains");
    if (!accepted && !refused && pair.source.local) await openDoubt(pair, "unfollow", "undone");
  });
  hooks.acceptedAgain.add(async (pair) => {
    const step = (await doubtOf(pair, "lost_follow"))?.step;
    if (step === "unlisted" || step === "told") await openDoubt(pair, "lost_follow", "answered");
    if (step !== "unchecked") return;
    // This server would not have answered someone whom it still counted.
    await endLoss(pair);
    await dropWarnings(pair, "unchecked");
    await recordRepair(pair, "follow_restored");
  });
}

async function endLoss(pair: Pair): Promise<void> {
  await closeDoubt(pair, "lost_follow");
  await dropWarnings(pair, "follow_asked_again", "follow_in_doubt");
}

export async function settleLostFollow(
  deps: HealingDeps,
  doubt: Doubt<"lost_follow">,
): Promise<Step> {
  const { step, remote, overdue } = doubt;
  if (step === "cut") {
    return async (pair) => {
      const follow = await followOf(pair);
      await (follow ? askAnew(pair, follow) : endLoss(pair));
    };
  }
  if (step === "unchecked") return overdue ? endLoss : "wait";
  const listed = step === "demoted" ? "absent" : await listsAs(deps, "followers", doubt);
  if (listed === "listed") {
    return async (pair) => {
      await endLoss(pair);
      await recordRepair(pair, "follow_restored");
    };
  }
  // It accepts the follow and still does not list it, as it does with a contact that is hidden.
  if (step === "answered") return endLoss;
  if (!remote.locked && !overdue) return "wait";
  return async (pair) => {
    await openDoubt(pair, "lost_follow", "told");
    await warn(pair, step === "demoted" ? "follow_asked_again" : "follow_in_doubt");
  };
}

export async function settleRequest(
  _: HealingDeps,
  { step, habits }: Doubt<"unanswered_request">,
): Promise<Step> {
  return async (pair) => {
    await closeDoubt(pair, "unanswered_request");
    const request = await followOf(pair);
    if (!request || request.accepted) return;
    if (step === "withdrawn") return sendAgain(pair, request);
    if (!(await hasArrived(pair, request))) return;
    if (step === "reconciled") await recordRepair(pair, "follow_resent");
    if (!habits.ignoresRepeats) return;
    // If it counts us as a follower already, this is the only way to get an answer.
    await withdrawFollow(pair, request);
    // A Follow right behind that could be dealt with first.
    await openDoubt(pair, "unanswered_request", "withdrawn");
  };
}

/** Mastodon works on several activities at once, so an Undo can end the Follow that came behind it. */
export async function settleUnfollow(
  { jobs }: HealingDeps,
  { habits, local, remote }: Doubt<"unfollow">,
): Promise<Step> {
  return async (pair) => {
    await closeDoubt(pair, "unfollow");
    const follow = habits.synchronizes && (await followOf(pair));
    if (!follow) return;
    if (!follow.accepted) return sendAgain(pair, follow);
    await jobs.enqueue(pair.work.tx, COMPARE, {
      remoteId: remote.id,
      onlyId: local.id,
      stray: true,
    });
  };
}

export async function settleUnknownFollow(
  deps: HealingDeps,
  { step, local, remote, habits, overdue }: Doubt<"unknown_follow">,
): Promise<Step> {
  const evidence = await gatherEvidence(deps, remote, habits).catch(() => undefined);
  const listed = evidence?.listed.has(local.uri);
  if (!overdue && (!evidence || (listed && !habits.needsBlock))) return "wait";
  return async (pair) => {
    await closeDoubt(pair, "unknown_follow");
    if (await followOf(pair)) return;
    if (!listed) {
      if (!evidence?.complete) return;
      await dropWarnings(pair, "unknown_follow_remains");
      return recordRepair(pair, "unknown_follow_withdrawn");
    }
    // A Block would end their follow too, which only they could make again.
    const harmless = deps.config.federateBlocks && !(await followOf(reversed(pair)));
    if (step === "undone" && habits.needsBlock && harmless) {
      await forceApart(pair);
      return openDoubt(pair, "unknown_follow", "forced");
    }
    await warn(pair, "unknown_follow_remains");
  };
}
