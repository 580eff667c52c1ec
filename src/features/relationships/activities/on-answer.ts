import type { Outcome } from "../../../activitypub/engine/handlers.js";
import { idOf, objectOf } from "../../../activitypub/vocabulary/values.js";
import { changeFollow, demote, endFollow, establish } from "../follows.js";
import { type FollowRow, followOf } from "../rows.js";
import { type Pair, reversed } from "../work.js";
import type { Inbound } from "./inbound.js";
import { firstId, sendUndoFollow, sentIds, withdrawFollow } from "./messages.js";
import { placeInSequence } from "./sequence.js";

/** The pair's source accepts or rejects the Follow of its local target. */
export async function onAnswer(answering: Pair, inbound: Inbound): Promise<Outcome> {
  const standing = await placeInSequence(answering, "answer", inbound.activity);
  if (standing === "overtaken" || standing === "repeated") return "ignored";
  const pair = reversed(answering);
  const follow = await followOf(pair);
  const named = answeredId(inbound);
  if (!follow) {
    if (inbound.type === "Accept") await undoStrayAccept(pair, named);
    return "ignored";
  }
  const superseded = isSuperseded(inbound, follow);

  if (inbound.type === "Accept") {
    // Some servers answer with the first id that they stored. Where anyone may follow, that will do.
    const forgiven = standing === "unnumbered" && !pair.target.locked;
    if (superseded && !forgiven) return "ignored";
    const held = await noteHeldId(pair, follow, superseded ? undefined : named);
    await (follow.accepted ? pair.work.hooks.acceptedAgain.run(pair) : establish(pair, held));
    return follow.accepted ? "ignored" : "applied";
  }
  if (superseded) return "ignored";
  // A Follow that we sent again may still be on its way, and would start a follow we know nothing of.
  if (follow.accepted || follow.resends > 0) await withdrawFollow(pair, follow);
  await endFollow(pair, follow, "followed");
  return "applied";
}

/** The id of the Follow, if it is one of the follower's own. */
function answeredId({ activity, object }: Inbound): string | undefined {
  const follow = object ?? objectOf(activity.object);
  const id = idOf(follow);
  return id?.startsWith(`${idOf(follow?.actor)}/`) ? id : undefined;
}

/** Its server counts a follower who has left, and would go on sending posts for them. */
async function undoStrayAccept(pair: Pair, uri: string | undefined): Promise<void> {
  const { federation, tx } = pair.work;
  await federation.shares.spendAnswer(federation.store.within(tx), pair.target.uri);
  await sendUndoFollow(pair, uri ?? null);
}

/** An Accept says which of a Follow's ids its server holds, and makes the later copies moot. */
async function noteHeldId(pair: Pair, follow: FollowRow, uri?: string): Promise<FollowRow> {
  if (follow.resends === 0) return follow;
  await pair.work.delivery.ledger.forget(pair.work.tx, sentIds(follow));
  const ours = uri !== undefined && follow.uri !== null && firstId(uri) === firstId(follow.uri);
  return ours ? changeFollow(pair, follow, { uri }) : follow;
}

/** It answers a Follow of ours from before the one in force. */
function isSuperseded({ object }: Inbound, { uri }: FollowRow): boolean {
  return typeof object?.id === "string" && uri !== null && firstId(object.id) !== firstId(uri);
}

export async function onUndoAccept(answering: Pair): Promise<Outcome> {
  const pair = reversed(answering);
  const follow = await followOf(pair);
  if (!follow?.accepted) return "ignored";
  await demote(pair, follow);
  return "applied";
}
