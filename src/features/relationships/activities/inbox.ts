import type { Effect, Outcome } from "../../../activitypub/engine/handlers.js";
import { blockedSender, WITHDRAWALS } from "../../../activitypub/engine/inbox/admit.js";
import { followerIn } from "../../../activitypub/engine/inbox/follows.js";
import { findUndone } from "../../../activitypub/engine/inbox/undo.js";
import type { StepInput, Steps } from "../../../activitypub/engine/steps.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { idOf } from "../../../activitypub/vocabulary/values.js";
import { RELATIONSHIP_TYPES } from "../../../activitypub/vocabulary/vocabulary.js";
import { accountByUri } from "../../accounts/index.js";
import { relationshipShareOf, type SqlWriter } from "../../federation/index.js";
import type { RelationshipsContext } from "../context.js";
import { domainBlockOf } from "../filters.js";
import { lockAsFollower } from "../locks.js";
import { openPair, type Pair, type Work, within } from "../work.js";
import { sendAnswer } from "./answers.js";
import { fromActorTo, type Inbound } from "./inbound.js";
import { onAnswer, onUndoAccept } from "./on-answer.js";
import { onBlock } from "./on-block.js";
import { onFollow } from "./on-follow.js";
import { onUndo } from "./on-undo.js";

type Next = Effect<SqlWriter>;

/** Puts relationships in the place of the engine's own handling of follows and blocks. */
export function handleInbox(context: RelationshipsContext): void {
  const { engine } = context.federation;
  // A local actor's activity is the result of a command, not the cause of one.
  const remote = (type: string, apply: (inbound: Inbound, next: Next) => Promise<Outcome>): void =>
    engine.inbox.effect(type, async (inbound, next) =>
      inbound.local ? "applied" : apply(inbound, next),
    );

  remote("Follow", async (inbound) => {
    const followed = idOf(inbound.activity.object);
    if (followed === context.federation.instanceActor) return refuseForInstance(context, inbound);
    const apply = (pair: Pair): Promise<Outcome> => onFollow(pair, inbound);
    return fromActorTo(context, inbound, followed, apply, lockAsFollower);
  });

  for (const type of ["Accept", "Reject"]) {
    remote(type, (inbound, next) => {
      const follower = followerIn(inbound);
      if (follower === undefined) return next(inbound);
      return fromActorTo(context, inbound, follower, (pair) => onAnswer(pair, inbound));
    });
  }

  remote("Block", (inbound, next) => {
    // With a target it is a ban from a group, not a block by the actor.
    if (inbound.activity.target != null) return next(inbound);
    const blocked = idOf(inbound.activity.object);
    return fromActorTo(context, inbound, blocked, (pair) => onBlock(pair, inbound));
  });

  remote("Undo", async (inbound, next) => {
    const undone = await findUndone(inbound);
    if (undone?.type === "Accept") {
      const object = await getOne(inbound.store, undone.objectId);
      const follower = followerIn({ activity: undone.activity, actor: inbound.actor, object });
      return inbound.repeat ? "ignored" : fromActorTo(context, inbound, follower, onUndoAccept);
    }
    const ours = undone?.type === "Follow" || (undone?.type === "Block" && !undone.activity.target);
    if (!undone || !ours) return next(inbound);
    const apply = (pair: Pair): Promise<Outcome> => onUndo(pair, inbound, undone);
    return fromActorTo(context, inbound, undone.objectId, apply, lockAsFollower);
  });

  engine.step("admit", (input) => admit(context, input));
}

/** What a personal inbox does with someone whom its owner has blocked. */
async function admit(
  context: RelationshipsContext,
  { activity, type, actor, inboxOwner }: StepInput<Steps["admit"]>,
): Promise<boolean> {
  const { db, config, federation } = context;
  if (inboxOwner === undefined || WITHDRAWALS.has(type)) return true;
  const blocked = { store: federation.store, by: inboxOwner, actor };
  if (!(await federation.engine.steps.isBlocked(blocked))) return true;
  const [owner, sender] = [await accountByUri(db, inboxOwner), await accountByUri(db, actor)];
  if (!owner || !sender) return false;

  // A paused domain is told nothing, and what it does to relationships still counts.
  if ((await domainBlockOf(db, owner, sender)) === "pause")
    return RELATIONSHIP_TYPES.includes(type);
  // Whoever blocks an account goes on blocking it at its new address.
  if (type === "Move") return true;
  if (type === "Follow" && idOf(activity.object) === owner.uri) {
    // Without an answer the request would wait for ever on the other server.
    const reject = async (work: Work): Promise<void> => {
      work.answersRemote = true;
      await sendAnswer(await openPair(work, sender.id, owner.id), "Reject", activity.id ?? null);
    };
    await federation.takeTurn(
      () => db.transaction((tx) => within(context, tx, reject)),
      relationshipShareOf(actor),
      [owner.uri],
    );
  }
  if (config.federateBlocks) throw blockedSender();
  return false;
}

async function refuseForInstance(
  { federation: { engine, instanceActor, shares } }: RelationshipsContext,
  { store, activity, actor }: Inbound,
): Promise<Outcome> {
  await shares.spendAnswer(store, actor);
  await engine.sendWithin(store, {
    id: await engine.steps.newId({ actor: instanceActor, kind: "activities" }),
    type: "Reject",
    actor: instanceActor,
    object: { id: activity.id, type: "Follow", actor, object: instanceActor },
    to: [actor],
  });
  return "ignored";
}
