import type { Document } from "../../activitypub/engine/store.js";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { statement, type Transaction } from "../../platform/database/database.js";
import { type Account, accountsByIds, unknownAccount } from "../accounts/index.js";
import type { RelationshipsContext } from "./context.js";
import { addToCounts, type CountChange } from "./counts.js";
import { selfRelationship } from "./errors.js";
import {
  concernsBoth,
  RELATIONSHIP_EVENTS,
  type RelationshipEvent,
  type RelationshipEventType,
} from "./events.js";
import { lockRelationships, type PairLock } from "./locks.js";

export interface QueuedActivity {
  id: string;
  type: string;
}

/** One transaction's changes to relationships, and what they have given rise to so far. */
export interface Work extends RelationshipsContext {
  tx: Transaction;
  emitted: RelationshipEvent[];
  queued: QueuedActivity[];
  /** Follows that have begun or ended, and are counted once the rest has been done. */
  uncounted: CountChange[];
  /** Each of `emitted` with its pair, for the hook that runs after that. */
  unsettled: [RelationshipEvent, Pair][];
  /** What a client posted to its outbox. It stands in for the activity that would be made. */
  posted?: Document;
  /** No member has decided on the answers that it sends, so they are out of the follower's share. */
  answersRemote?: boolean;
}

/** Two accounts, with their relationships locked. Who acts is up to the function that takes it. */
export interface Pair {
  work: Work;
  source: Account;
  target: Account;
}

export async function within<Result>(
  context: RelationshipsContext,
  tx: Transaction,
  run: (work: Work) => Promise<Result>,
): Promise<Result> {
  const work: Work = { ...context, tx, emitted: [], queued: [], uncounted: [], unsettled: [] };
  const result = await run(work);
  // Last, as all who follow an account wait for its counts from here until the commit.
  await addToCounts(tx, work.uncounted, context.clock.now());
  for (const [event, pair] of work.unsettled) await context.hooks.counted.run(tx, event, pair);
  const audible = work.emitted.filter(({ recipients }) => recipients.length > 0);
  if (audible.length > 0) context.events.publish(tx, RELATIONSHIP_EVENTS, audible);
  return result;
}

export async function openPair(
  work: Work,
  sourceId: Id,
  targetId: Id,
  lock?: PairLock,
): Promise<Pair> {
  return lockPair(await loadPair(work, sourceId, targetId), lock);
}

export async function lockPair(
  { work, source, target }: Pair,
  lock: PairLock = lockRelationships,
): Promise<Pair> {
  if (source.id === target.id) throw selfRelationship();
  // Read again, behind the lock: whoever held it may have unlocked, moved or deleted one of them.
  const [, pair] = await Promise.all([
    lock(work.tx, source, target),
    loadPair(work, source.id, target.id),
  ]);
  return pair;
}

async function loadPair(work: Work, sourceId: Id, targetId: Id): Promise<Pair> {
  const [source, target] = await accountsByIds(work.tx, [sourceId, targetId]);
  if (!source || !target) throw unknownAccount();
  return { work, source, target };
}

/** A pair whose source is a local account that is acting on the target. */
export async function openOwnPair(
  work: Work,
  accountId: Id,
  targetId: Id,
  lock?: PairLock,
): Promise<Pair> {
  const pair = await openPair(work, accountId, targetId, lock);
  if (pair.source.deleted || pair.target.deleted) throw unknownAccount();
  if (pair.source.local) return pair;
  throw new KithError(403, "not_local", `${pair.source.handle} is not an account of this server`);
}

export function reversed({ work, source, target }: Pair): Pair {
  return { work, source: target, target: source };
}

const touchPair = statement<{ accountId: Id; targetId: Id; now: number }>()(
  (query, { accountId, targetId, now }) =>
    query
      .insertInto("pairs")
      .values({ account_id: accountId, target_id: targetId, created_at: now, updated_at: now })
      .onConflict((conflict) =>
        conflict.columns(["account_id", "target_id"]).doUpdateSet({ updated_at: now }),
      ),
);

/** Notes that the source's view of the target has changed. */
export async function touch({ work, source, target }: Pair): Promise<void> {
  if (!source.local) return;
  await work.tx.write(touchPair, {
    accountId: source.id,
    targetId: target.id,
    now: work.clock.now(),
  });
}

export async function emit(pair: Pair, type: RelationshipEventType): Promise<void> {
  const { work, source, target } = pair;
  const told = concernsBoth(type) ? [source, target] : [source];
  const recipients = told.filter(({ local }) => local).map(({ id }) => id);
  const event = {
    type,
    sourceId: source.id,
    targetId: target.id,
    recipients,
    at: work.clock.now(),
  };
  await touch(pair);
  // The target's dates must not give a mute away.
  if (!type.includes("muted")) await touch(reversed(pair));
  work.emitted.push(event);
  work.unsettled.push([event, pair]);
  await work.hooks.event.run(work.tx, event, pair);
}
