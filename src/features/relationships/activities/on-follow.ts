import { withdrawnBy } from "../../../activitypub/engine/bookkeeping.js";
import type { Outcome } from "../../../activitypub/engine/handlers.js";
import type { FollowDecision } from "../../../activitypub/engine/steps.js";
import { dropBlock } from "../commands/blocking.js";
import { domainBlockOf } from "../filters.js";
import { changeFollow, considerRequest, insertRequest } from "../follows.js";
import { blockOf, followOf } from "../rows.js";
import { type Pair, reversed } from "../work.js";
import { sendAnswer } from "./answers.js";
import type { Inbound } from "./inbound.js";
import { placeInSequence } from "./sequence.js";

/** The pair's source asks to follow its target. */
export async function onFollow(pair: Pair, inbound: Inbound): Promise<Outcome> {
  const { store, activity, actor, repeat } = inbound;
  const uri = activity.id ?? null;
  pair.work.answersRemote = true;
  const standing = await placeInSequence(pair, "follow", activity);
  if (standing === "overtaken") return "ignored";
  // The marker is used up, so that a server that reuses its id can follow again.
  if (uri && (await store.remove(withdrawnBy(actor), uri))) return "ignored";

  const existing = await followOf(pair);
  if (existing) {
    if (!repeat) await changeFollow(pair, existing, { uri });
    if (existing.accepted) await sendAnswer(pair, "Accept", uri);
    return "ignored";
  }
  if (standing === "repeated" || (repeat && (await blockOf(pair)))) return "ignored";

  const decision = (await isRefused(pair)) ? "reject" : await appDecision(pair);
  if (decision === "reject") {
    await sendAnswer(pair, "Reject", uri);
    return "ignored";
  }
  // Nobody asks to follow an account that they still block: the Undo went astray.
  await dropBlock(pair);
  await considerRequest(pair, await insertRequest(pair, { uri }), decision === "manual");
  return "applied";
}

async function isRefused(pair: Pair): Promise<boolean> {
  const { work, source, target } = pair;
  if (target.movedToId || target.suspendedBy || source.suspendedBy) return true;
  if (source.domainPolicy === "sever" || (await blockOf(reversed(pair)))) return true;
  return (await domainBlockOf(work.tx, target, source)) === "sever";
}

/** By default it goes by the lock on the account. An app can wrap the step. */
function appDecision({ work, source, target }: Pair): Promise<FollowDecision> {
  const { engine, store } = work.federation;
  const parties = { follower: source.uri, followed: target.uri };
  return engine.steps.followPolicy({ store: store.within(work.tx), ...parties });
}
