import { idOf } from "../../activitystreams/values.js";
import { isActivity } from "../../activitystreams/vocabulary.js";
import { replaceStance } from "../bookkeeping.js";
import { type Core, isLocal } from "../core.js";
import { authorOf, isTombstone, mayRead, saveRemote } from "../documents.js";
import type { Outcome } from "../handlers.js";
import type { Change } from "../steps.js";
import { type Document, getOne, type StoreWriter } from "../store.js";
import { enqueue } from "../task.js";

const COLLECTED_IN: Record<string, string> = { Like: "likes", Announce: "shares" };

export async function like(core: Core, change: Change): Promise<Outcome> {
  return change.local ? "applied" : react(core, change);
}

export async function announce(core: Core, change: Change): Promise<Outcome> {
  const { store, object, actor, local, context } = change;
  if (local) return "applied";
  if (!object) return "ignored";
  if (isActivity(object)) {
    const inner = idOf(object.actor);
    // An Announce of an Announce could go round for ever.
    if (inner === undefined || isLocal(core, inner) || object.type === "Announce") return "ignored";
    await enqueue(store, {
      kind: "receive",
      arrival: { body: JSON.stringify(object), signer: actor, context },
    });
    return "applied";
  }
  if (authorOf(object) === actor && !(await getOne(store, idOf(object)))) {
    if (!(await saveRemote(core, store, object as Document))) return "ignored";
  }
  return react(core, change);
}

/** Counts a Like or an Announce once per actor, if the actor may see the object. */
export async function react(
  core: Core,
  { store, activity, type, actor, object }: Change,
): Promise<Outcome> {
  const target = await getOne(store, idOf(object));
  if (!target || isTombstone(target)) return "ignored";
  const decidedHere = isLocal(core, target.id) || isLocal(core, actor);
  if (decidedHere && !(await mayRead(core, store, actor, target))) return "ignored";
  const activityId = activity.id ?? actor;
  const previous = await replaceStance(store, { type, actor, object: target.id }, activityId);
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
