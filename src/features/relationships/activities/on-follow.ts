import { withdrawnBy } from "../../../activitypub/engine/bookkeeping.js";
import type { Outcome } from "../../../activitypub/engine/handlers.js";
import type { FollowDecision } from "../../../activitypub/engine/steps.js";
import { HOUR } from "../../../base/clock.js";
import { dropBlock } from "../commands/blocking.js";
import { bars, domainBlockOf, holds } from "../filters.js";
import { changeFollow, considerRequest, insertRequest } from "../follows.js";
import { blockOf, followOf } from "../rows.js";
import { type Pair, reversed } from "../work.js";
import { sendAnswer } from "./answers.js";
import type { Inbound } from "./inbound.js";
import { placeInSequence } from "./sequence.js";

/** This soon after a Block, a Follow is likelier an older one that is being retried. */
const OVERTAKING = HOUR;

/** The pair's source asks to follow its target. */
export async function onFollow(pair: Pair, inbound: Inbound): Promise<Outcome> {
  const { store, activity, actor, repeat } = inbound;
  const uri = activity.id ?? null;
  pair.work.answersRemote = true;
  const standing = await placeInSequence(pair, "follow", activity);
  if (standing === "overtaken") return "ignored";
  // The marker is used up, so that a server that reuses its id can follow again.
  if (uri && (await store.remove(withdrawnBy(actor), uri))) return "ignored";

  const [existing, block] = await Promise.all([followOf(pair), blockOf(pair)]);
  if (existing) {
    if (!repeat) await changeFollow(pair, existing, { uri });
    if (existing.accepted) await sendAnswer(pair, "Accept", uri);
    return "ignored";
  }
  if (standing === "repeated" || (repeat && block)) return "ignored";
  if (block && standing === "unnumbered" && pair.work.clock.now() - block.created_at < OVERTAKING) {
    await sendAnswer(pair, "Reject", uri);
    return "ignored";
  }
  return (await takeRequest(pair, uri)) ? "applied" : "ignored";
}

/** Decides on a new request from the pair's remote source. False if it is refused. */
export async function takeRequest(pair: Pair, uri: string | null): Promise<boolean> {
  const decision = (await isRefused(pair)) ? "reject" : await appDecision(pair);
  if (decision === "reject") {
    await sendAnswer(pair, "Reject", uri);
    return false;
  }
  // Nobody asks to follow an account that they still block: the Undo went astray.
  await dropBlock(pair);
  await considerRequest(pair, await insertRequest(pair, { uri }), decision === "manual");
  return true;
}

async function isRefused(pair: Pair): Promise<boolean> {
  const { work, source, target } = pair;
  if (target.movedToId || target.suspendedBy || source.suspendedBy) return true;
  if (source.domainPolicy === "sever") return true;
  const [block, barred, ofDomain] = await Promise.all([
    blockOf(reversed(pair)),
    holds(work.tx, bars(target.id, source.id)),
    domainBlockOf(work.tx, target, source),
  ]);
  return block !== undefined || barred || ofDomain === "sever";
}

/** By default it goes by the lock on the account. An app can wrap the step. */
function appDecision({ work, source, target }: Pair): Promise<FollowDecision> {
  const { engine, store } = work.federation;
  const parties = { follower: source.uri, followed: target.uri };
  return engine.steps.followPolicy({ store: store.within(work.tx), ...parties });
}
