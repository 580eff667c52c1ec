// Whom members follow, compared with what the server of the followed account says.
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById, isAvailable } from "../../accounts/index.js";
import type { Habits } from "../../federation/index.js";
import {
  establish,
  type FollowRow,
  followOf,
  type Pair,
  sendFollow,
  sendUndoFollow,
} from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { doubtOf, openDoubt } from "../doubts/doubt.js";
import { checkForMove } from "../moves/verify.js";
import { recordRepair, warn } from "../repairs.js";
import { askAnew, sendAgain } from "../resend.js";
import { type Claim, type Evidence, gatherEvidence, readListing } from "./evidence.js";
import { beginRepairs, membersWhoSent } from "./members.js";

export type Comparison = {
  remoteId: Id;
  /** Its server's digest has differed from ours. */
  claim?: Claim;
  /** It has sent a post that is for nobody here, or two messages may have crossed. With neither, someone here has asked. */
  stray?: boolean;
  /** Leaves the follows of other local accounts alone. */
  onlyId?: Id;
};

export const COMPARE: JobName<Comparison> = "healing.compare-followers";

const MAX_PAST_IDS = 3;

export async function compare(deps: HealingDeps, comparison: Comparison): Promise<void> {
  const { db, federation } = deps;
  const { remoteId, claim, stray, onlyId } = comparison;
  const remote = await accountById(db, remoteId);
  if (!remote || !isAvailable(remote)) return;

  const asked = !claim && !stray;
  if (!asked) await federation.shares.spendLookUps(remote.uri);
  if (asked && (await localFollows(db, remoteId)).length > 0 && (await checkForMove(deps, remote)))
    return;
  const repairEach = await beginRepairs(deps, remote, onlyId);
  const habits = claim ? {} : await federation.habitsOf(remote.uri);
  const evidence = await (claim
    ? readListing(deps, claim.url, claim.digest)
    : gatherEvidence(deps, remote, habits));
  const follows = await localFollows(db, remoteId);
  const unchecked = !claim && !evidence.complete;
  const former = unchecked ? await membersWhoSent(db, remoteId, "follow") : [];
  const inDoubt = new Set([...evidence.listed, ...follows.map(({ uri }) => uri), ...former]);
  for (const { uri, accepted } of follows)
    if (accepted && evidence.listed.has(uri)) inDoubt.delete(uri);

  await repairEach(inDoubt, async (pair) => {
    const follow = await followOf(pair);
    if (evidence.listed.has(pair.source.uri)) return repairListed(pair, follow);
    if (!follow) return unchecked && undoPastFollows(pair);
    if (follow.accepted) return askAgain(pair, follow, evidence, asked ? habits : undefined);
    if (!asked) return;
    // No listing shows requests, so the only way to be sure of one is to make it again.
    await sendAgain(pair, follow);
    await openDoubt(pair, "unanswered_request", "reconciled");
  });
}

async function repairListed(pair: Pair, follow: FollowRow | undefined): Promise<void> {
  if (follow?.accepted) return;
  if (follow) {
    await establish(pair, follow);
    return recordRepair(pair, "follow_confirmed");
  }
  if (await doubtOf(pair, "unknown_follow")) return;
  await undoPastFollows(pair);
  await openDoubt(pair, "unknown_follow", "undone");
}

/** A follow that is not listed is asked for again, and never removed. `habits` if someone has asked. */
async function askAgain(
  pair: Pair,
  follow: FollowRow,
  { binding, complete }: Evidence,
  habits?: Habits,
): Promise<void> {
  if (binding) return askAnew(pair, follow);
  if (!habits || (await doubtOf(pair, "lost_follow"))?.step === "cut") return;
  if (!complete && pair.target.locked) {
    await warn(pair, "unchecked");
    // Without a cause, the owner is not asked to approve a follower twice.
    if (!habits.ignoresRepeats) return;
  }
  await sendFollow(pair, follow.uri ?? undefined);
  const unlisted = complete || habits.hidesContacts;
  if (unlisted || habits.ignoresRepeats)
    await openDoubt(pair, "lost_follow", unlisted ? "unlisted" : "unchecked");
}

/** Under the ids that the ledger remembers. Some servers refuse an Undo whose Follow has none. */
async function undoPastFollows(pair: Pair): Promise<void> {
  const { work, source, target } = pair;
  const past = await work.tx.query
    .selectFrom("outgoing")
    .select("activity_uri")
    .where("object_uri", "=", target.uri)
    .where("sender", "=", source.uri)
    .where("type", "=", "Follow")
    .orderBy("id", "desc")
    .limit(MAX_PAST_IDS)
    .execute();
  const uris =
    past.length > 0 ? past.map((row) => row.activity_uri) : [`${source.uri}#forgotten-follow`];
  for (const uri of uris) await sendUndoFollow(pair, uri);
}

export function localFollows(
  on: Queryable,
  remoteId: Id,
): Promise<{ uri: string; accepted: boolean }[]> {
  return on.query
    .selectFrom("follows")
    .innerJoin("accounts", "accounts.id", "follows.follower_id")
    .select(["accounts.uri", "accepted"])
    .where("followed_id", "=", remoteId)
    .execute();
}
