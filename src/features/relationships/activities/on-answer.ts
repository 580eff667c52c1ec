import type { Outcome } from "../../../activitypub/engine/handlers.js";
import { demote, endFollow, establish } from "../follows.js";
import { type FollowRow, followOf } from "../rows.js";
import { type Pair, reversed } from "../work.js";
import type { Inbound } from "./inbound.js";
import { firstId, sendUndoFollow } from "./messages.js";
import { placeInSequence } from "./sequence.js";

/** The pair's source accepts or rejects the Follow of its local target. */
export async function onAnswer(answering: Pair, inbound: Inbound): Promise<Outcome> {
  const standing = await placeInSequence(answering, "answer", inbound.activity);
  if (standing === "overtaken" || standing === "repeated") return "ignored";
  const pair = reversed(answering);
  const follow = await followOf(pair);
  if (!follow) return "ignored";
  const superseded = isSuperseded(inbound, follow);

  if (inbound.type === "Accept") {
    // Some servers answer with the first id that they stored. Where anyone may follow, that will do.
    const forgiven = standing === "unnumbered" && !pair.target.locked;
    if (follow.accepted || (superseded && !forgiven)) return "ignored";
    await establish(pair, follow);
    return "applied";
  }
  if (superseded) return "ignored";
  // A Follow that we sent again may still be on its way, and would start a follow we know nothing of.
  if (follow.accepted || follow.resends > 0) await sendUndoFollow(pair, follow.uri);
  await endFollow(pair, follow, "followed");
  return "applied";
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
