import { withdrawnBy } from "../../../activitypub/engine/bookkeeping.js";
import type { Outcome } from "../../../activitypub/engine/handlers.js";
import { storeBlock } from "../commands/blocking.js";
import { endFollow, leave } from "../follows.js";
import { followOf } from "../rows.js";
import { type Pair, reversed } from "../work.js";
import { sendAnswer } from "./answers.js";
import type { Inbound } from "./inbound.js";
import { placeInSequence } from "./sequence.js";

/** The pair's source blocks its local target. */
export async function onBlock(pair: Pair, inbound: Inbound): Promise<Outcome> {
  const { store, activity, actor, repeat } = inbound;
  const standing = await placeInSequence(pair, "block", activity);
  if (standing === "overtaken" || standing === "repeated") return "ignored";
  // Without a number, a late copy looks the same, and would start a block that nobody can lift.
  if (repeat && standing === "unnumbered") return "ignored";

  const theirs = await followOf(pair);
  if (theirs) await endFollow(pair, theirs, "follower");
  // Mastodon keeps a request through its user's Block, and our Accept of it may be on its way.
  pair.work.answersRemote = true;
  if (theirs && standing === "unnumbered") await sendAnswer(pair, "Reject", theirs.uri);
  // With an Undo, since our Follow may be on its way and arrive after the block has been lifted.
  await leave(reversed(pair));
  const undone = activity.id !== undefined && (await store.remove(withdrawnBy(actor), activity.id));
  if (!undone) await storeBlock(pair, { uri: activity.id });
  return "applied";
}
