import { idOf, objectOf } from "../../vocabulary/values.js";
import { isActivity } from "../../vocabulary/vocabulary.js";
import { currentStance, replaceStance } from "../bookkeeping.js";
import { type Core, isLocal } from "../core.js";
import { authorOf, isTombstone, mayRead, saveRemote } from "../documents.js";
import type { Outcome } from "../handlers.js";
import type { Change } from "../steps.js";
import { type Document, getOne, type StoreWriter } from "../store.js";
import { relay } from "./relay.js";
import { isProvenCopy } from "./repeats.js";

const COLLECTED_IN: Record<string, string> = { Like: "likes", Announce: "shares" };

export async function like(core: Core, change: Change): Promise<Outcome> {
  return change.local ? "applied" : react(core, change);
}

export async function announce(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, object, actor, local } = change;
  if (local) return "applied";
  if (!object) return "ignored";
  if (isActivity(object)) return relay(core, change, object);
  const embedded = objectOf(activity.object);
  if (embedded && isActivity(embedded)) {
    const outcome = await relay(core, change, embedded);
    // A forum relays every comment, and those would flood its followers.
    if (idOf(object.inReplyTo) !== undefined) return outcome;
    return (await react(core, change)) === "applied" ? "applied" : outcome;
  }
  if (authorOf(object) === actor && !(await getOne(store, idOf(object)))) {
    if (!(await saveRemote(core, store, object as Document))) return "ignored";
  }
  return react(core, change);
}

/** Counts a Like or an Announce once per actor, if the actor may see the object. */
export async function react(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, type, actor, object, repeat } = change;
  const target = await getOne(store, idOf(object));
  if (!target || isTombstone(target)) return "ignored";
  const stance = { type, actor, object: target.id };
  if (repeat && ((await currentStance(store, stance)) || (await isProvenCopy(change))))
    return "ignored";
  const decidedHere = isLocal(core, target.id) || isLocal(core, actor);
  if (decidedHere && !(await mayRead(core, store, actor, target))) return "ignored";
  const activityId = activity.id ?? actor;
  const previous = await replaceStance(store, stance, activityId);
  if (isLocal(core, target.id)) {
    const collection = `${target.id}/${COLLECTED_IN[type]}`;
    if (previous) await store.remove(collection, previous);
    await store.add(collection, activityId);
  }
  return "applied";
}

export async function unreact(
  store: StoreWriter,
  type: string,
  actor: string,
  object: string,
): Promise<Outcome> {
  const previous = await replaceStance(store, { type, actor, object }, undefined);
  if (previous === undefined) return "ignored";
  await store.remove(`${object}/${COLLECTED_IN[type]}`, previous);
  return "applied";
}
