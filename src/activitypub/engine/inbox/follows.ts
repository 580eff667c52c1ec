import type { JsonObject } from "../../../base/json.js";
import { hasType, idOf, objectOf } from "../../vocabulary/values.js";
import { isActor } from "../../vocabulary/vocabulary.js";
import {
  currentStance,
  localFollowersOf,
  replaceStance,
  type Stance,
  withdrawnBy,
} from "../bookkeeping.js";
import { membersOf, storedCollection } from "../collections.js";
import { type Core, isLocal } from "../core.js";
import type { Outcome } from "../handlers.js";
import type { Change } from "../steps.js";
import { getOne, type StoreWriter } from "../store.js";

// Follows as the bare engine keeps them: a stance from the Follow on, collections once accepted.

export type Answer = (store: StoreWriter, actor: string, activity: JsonObject) => Promise<unknown>;

export function following(actor: string, object: string): Stance {
  return { type: "Follow", actor, object };
}

/** Says whether the follow is new. */
export async function establishFollow(
  core: Core,
  store: StoreWriter,
  follower: string,
  followed: string,
): Promise<boolean> {
  let added = false;
  if (isLocal(core, followed)) {
    added = await store.add(`${followed}/followers`, follower);
    await store.add(localFollowedBy(follower), followed);
  }
  if (isLocal(core, follower)) {
    added = await store.add(`${follower}/following`, followed);
    await store.add(localFollowersOf(followed), follower);
  }
  return added;
}

async function suspendFollow(
  store: StoreWriter,
  follower: string,
  followed: string,
): Promise<void> {
  await store.remove(`${followed}/followers`, follower);
  await store.remove(localFollowedBy(follower), followed);
  await store.remove(`${follower}/following`, followed);
  await store.remove(localFollowersOf(followed), follower);
}

/** Ends a follow or a request, and says whether there was one. */
export async function endFollow(
  store: StoreWriter,
  follower: string,
  followed: string,
): Promise<boolean> {
  await suspendFollow(store, follower, followed);
  return (await replaceStance(store, following(follower, followed), undefined)) !== undefined;
}

export async function forgetFollows(store: StoreWriter, actor: string): Promise<void> {
  for await (const follower of membersOf(storedCollection(store, localFollowersOf(actor)))) {
    await endFollow(store, follower, actor);
  }
  for await (const followed of membersOf(storedCollection(store, localFollowedBy(actor)))) {
    await endFollow(store, actor, followed);
  }
}

function localFollowedBy(actor: string): string {
  return `local-followed ${actor}`;
}

export async function follow(core: Core, change: Change, answer: Answer): Promise<Outcome> {
  const { store, activity, actor, object, recipients, repeat, local } = change;
  const followed = idOf(object);
  if (!object || !followed || !isActor(object) || !isLocal(core, followed)) return "ignored";
  // The marker is used up, so that a server that reuses its id can follow again.
  if (activity.id && (await store.remove(withdrawnBy(actor), activity.id))) return "ignored";

  const stance = following(actor, followed);
  const known = !local && (await currentStance(store, stance)) !== undefined;
  if (!known || !repeat) await replaceStance(store, stance, activity.id ?? actor);
  const established = await store.contains(`${followed}/followers`, actor);
  const blocked = !recipients.includes(followed);
  const decision = blocked
    ? "reject"
    : established
      ? "accept"
      : await core.steps.followPolicy({ store, follower: actor, followed });
  if (decision !== "manual") {
    const request = { id: activity.id, type: "Follow", actor, object: followed };
    await answer(store, followed, {
      type: decision === "accept" ? "Accept" : "Reject",
      object: request,
    });
  }
  return known || blocked ? "ignored" : "applied";
}

/** The follower that an Accept or Reject is about: by the stored Follow, or else the embedded one. */
export function followerIn({
  activity,
  actor,
  object,
}: Pick<Change, "activity" | "actor" | "object">): string | undefined {
  const request = object ?? objectOf(activity.object);
  if (!request || !hasType(request, "Follow")) return undefined;
  return (idOf(request.object) ?? actor) === actor ? idOf(request.actor) : undefined;
}

export async function answerFollow(core: Core, change: Change): Promise<Outcome> {
  const { store, actor, type, object, local } = change;
  const follower = followerIn(change);
  if (local || !follower) return change.repeat ? "ignored" : "applied";
  const current = await currentStance(store, following(follower, actor));
  if (!isLocal(core, follower) || current === undefined) return "ignored";
  if (object && object.id !== current) return "ignored";
  const changed =
    type === "Accept"
      ? await establishFollow(core, store, follower, actor)
      : await endFollow(store, follower, actor);
  return changed ? "applied" : "ignored";
}

export async function block({ store, activity, actor, repeat }: Change): Promise<Outcome> {
  const blocked = idOf(activity.object);
  // With a target it is a ban from a group, not a block by the actor.
  if (blocked === undefined || activity.target != null) return repeat ? "ignored" : "applied";
  const ended = [await endFollow(store, blocked, actor), await endFollow(store, actor, blocked)];
  return repeat && !ended.includes(true) ? "ignored" : "applied";
}

export async function undoAccept(change: Change, accept: JsonObject): Promise<Outcome> {
  const object = await getOne(change.store, idOf(accept.object));
  const follower = followerIn({ activity: accept, actor: change.actor, object });
  if (!follower) return "ignored";
  if (change.repeat && !(await change.store.contains(`${follower}/following`, change.actor)))
    return "ignored";
  await suspendFollow(change.store, follower, change.actor);
  return "applied";
}
