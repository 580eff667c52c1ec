import { hasType, idOf, idsOf, ownersOf, sameOrigin, timeOf } from "../../vocabulary/values.js";
import { isActivity, isActor } from "../../vocabulary/vocabulary.js";
import { withdrawnBy } from "../bookkeeping.js";
import { type Core, isLocal } from "../core.js";
import {
  authorOf,
  isEarlier,
  isTombstone,
  revisionTime,
  saveRemote,
  tombstoneFor,
} from "../documents.js";
import type { Outcome } from "../handlers.js";
import type { Change } from "../steps.js";
import { type Document, getOne } from "../store.js";
import { forgetFollows } from "./follows.js";
import { notOwner } from "./object.js";

// What a local actor does to an object has been done at the outbox already.

export async function create(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, local } = change;
  if (local) return "applied";
  const object = change.object as Document;
  if (isActor(object) || isTombstone(object)) return "ignored";
  const stored = await getOne(store, object.id);
  if (!stored) return (await saveRemote(core, store, object, activity)) ? "applied" : "ignored";
  if (isTombstone(stored) || authorOf(stored) !== authorOf(object)) return "ignored";
  // It may have been fetched, or updated, before its Create came. Without an id, that is a repeat.
  return activity.id === undefined ? "ignored" : "applied";
}

export async function update(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, actor, local } = change;
  if (local) return "applied";
  const object = change.object as Document;
  const stored = await getOne(store, object.id);
  if (stored && !ownersOf(stored).includes(actor)) throw notOwner(object.id);
  if (isTombstone(object) || (await isOvertaken(core, change, object, stored))) return "ignored";
  if (!(await saveRemote(core, store, object, activity))) return "ignored";
  if (object.id === actor) core.transport.forgetActor?.(actor);
  return "applied";
}

/** Orders the Updates that the object does not date: it has no `updated`, or only its votes differ. */
async function isOvertaken(
  core: Core,
  { store, activity }: Change,
  object: Document,
  stored: Document | undefined,
): Promise<boolean> {
  const sent = timeOf(activity.published);
  const dated = timeOf(object.updated) !== undefined;
  if (sent === undefined || (dated && !hasType(object, "Question"))) return false;
  const edited = dated && revisionTime(object) !== revisionTime(stored ?? {});
  const id = `updated ${object.id}`;
  const latest = (await getOne(store, id))?.time;
  if (typeof latest === "number" && isEarlier(core, sent, latest)) return !edited;
  await store.put({ id, time: sent });
  return false;
}

export async function remove(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, actor, local } = change;
  const id = idOf(activity.object);
  if (local) return "applied";
  if (id === undefined) return "ignored";
  const stored = (await getOne(store, id)) ?? (id === actor ? { id, type: "Person" } : undefined);
  if (!stored) {
    if (sameOrigin(id, actor)) await store.add(withdrawnBy(actor), id);
    return "ignored";
  }
  if (isLocal(core, id) || !sameOrigin(id, actor) || !ownersOf(stored).includes(actor))
    throw notOwner(id);
  if (isTombstone(stored) || isActivity(stored)) return "ignored";
  const document = tombstoneFor(stored, core.clock.now());
  await core.steps.save({ store, document, previous: stored, activity });
  if (id !== actor) return "applied";
  await forgetFollows(store, actor);
  core.transport.forgetActor?.(actor);
  return "applied";
}

/** Keeps a copy of a remote actor's own collection, such as its pinned posts. */
export async function changeCollection({
  store,
  activity,
  actor,
  type,
  local,
}: Change): Promise<Outcome> {
  if (local) return "applied";
  const target = idOf(activity.target);
  if (target === undefined || !sameOrigin(target, actor)) return "ignored";
  const [collection, owner] = [await getOne(store, target), await getOne(store, actor)];
  const owned = collection
    ? ownersOf(collection).includes(actor)
    : idOf(owner?.featured) === target || target.startsWith(`${actor}/`);
  if (!owned) return "ignored";
  for (const item of idsOf(activity.object)) {
    await (type === "Add" ? store.add(target, item) : store.remove(target, item));
  }
  return "applied";
}
