import type { Outcome } from "../../../activitypub/engine/handlers.js";
import type { Change } from "../../../activitypub/engine/steps.js";
import { accountByUri } from "../../accounts/index.js";
import type { SqlWriter } from "../../federation/index.js";
import type { RelationshipsContext } from "../context.js";
import type { PairLock } from "../locks.js";
import { lockPair, type Pair, within } from "../work.js";

export type Inbound = Change<SqlWriter>;

/** Runs `apply` on the pair of an activity's remote actor and the local account that it is about. */
export async function fromActorTo(
  context: RelationshipsContext,
  { store: { tx }, actor }: Inbound,
  localUri: string | undefined,
  apply: (pair: Pair) => Promise<Outcome>,
  lock?: PairLock,
): Promise<Outcome> {
  const [source, target] = await Promise.all([accountByUri(tx, actor), accountByUri(tx, localUri)]);
  if (!source || !target?.local || source.deleted || target.deleted) return "ignored";
  return within(context, tx, async (work) => apply(await lockPair({ work, source, target }, lock)));
}
