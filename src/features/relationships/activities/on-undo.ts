import type { Outcome } from "../../../activitypub/engine/handlers.js";
import { rememberWithdrawn, type Undone } from "../../../activitypub/engine/inbox/undo.js";
import { idOf } from "../../../activitypub/vocabulary/values.js";
import { dropBlock } from "../commands/blocking.js";
import { endFollow } from "../follows.js";
import { blockOf, followOf } from "../rows.js";
import type { Pair } from "../work.js";
import type { Inbound } from "./inbound.js";
import { placeInSequence } from "./sequence.js";

/** The pair's source takes back its Follow or its Block of the local target. */
export async function onUndo(pair: Pair, inbound: Inbound, undone: Undone): Promise<Outcome> {
  const isFollow = undone.type === "Follow";
  const standing = await placeInSequence(pair, isFollow ? "follow" : "block", inbound.activity);
  if (standing === "overtaken" || standing === "repeated") return "ignored";
  const follow = isFollow ? await followOf(pair) : undefined;
  const current = follow ?? (isFollow ? undefined : await blockOf(pair));

  const id = idOf(undone.activity);
  if (isFollow && !follow) await pair.work.hooks.undoneAgain.run(pair, id);
  if (standing === "unnumbered") {
    const inForce = current !== undefined && current.uri === id;
    if (!undone.known && !inForce && !inbound.repeat) await rememberWithdrawn(inbound);
    // A late Undo must not end what came after it. Its own id says nothing, as servers reuse those.
    if (!inForce && undone.known) return "ignored";
  }
  if (!current) return "ignored";
  inbound.object = undone.activity;
  await (follow ? endFollow(pair, follow, "follower") : dropBlock(pair));
  return "applied";
}
