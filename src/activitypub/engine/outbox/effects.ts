import { KithError } from "../../../base/errors.js";
import { recipientsOf } from "../../vocabulary/addressing.js";
import { hasType, idOf, isHttpUrl, objectOf } from "../../vocabulary/values.js";
import { isActivity, isActor, PUBLIC } from "../../vocabulary/vocabulary.js";
import { blockedBy, currentStance, replaceStance } from "../bookkeeping.js";
import type { Core } from "../core.js";
import { addressingOf } from "../documents.js";
import type { Effect, Outcome } from "../handlers.js";
import { malformed } from "../inbox/check.js";
import { endFollow, establishFollow, followerIn, following } from "../inbox/follows.js";
import { notOwner } from "../inbox/object.js";
import { react } from "../inbox/reactions.js";
import { findUndone, IRREVERSIBLE, isActivityOf, reverse, type Undone } from "../inbox/undo.js";
import type { Change } from "../steps.js";
import { getOne } from "../store.js";
import { changeCollection, create, remove, update } from "./objects.js";
import { postWithin } from "./post.js";

export function outboxEffects(core: Core): Record<string, Effect> {
  return {
    Create: (change) => create(core, change),
    Update: (change) => update(core, change),
    Delete: (change) => remove(core, change),
    Add: (change) => changeCollection(core, change),
    Remove: (change) => changeCollection(core, change),
    Like: (change) => reactTo(core, change),
    Announce: (change) => reactTo(core, change),
    Follow: follow,
    Accept: (change) => answer(core, change),
    Reject: (change) => answer(core, change),
    Block: (change) => block(core, change),
    Undo: undo,
  };
}

export function otherActor({ activity, actor, type }: Change): string {
  const other = idOf(activity.object);
  if (!isHttpUrl(other)) throw malformed(`The object of ${type} must be an actor's id`);
  if (other === actor)
    throw new KithError(403, "self_relationship", `An actor cannot ${type} itself`);
  return other;
}

async function reactTo(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, actor, type } = change;
  const id = idOf(activity.object);
  if (id === undefined) throw malformed(`The object of ${type} needs an id`);
  if ((await react(core, change)) === "ignored")
    throw new KithError(404, "not_found", `There is nothing at ${id}`);
  await requireFitAudience(change);
  if (type === "Like") await store.add(`${actor}/liked`, id);
  // Embedding it could show a private object to the activity's wider audience.
  activity.object = id;
  return "applied";
}

/** Even the id of something private tells that it exists, so it is not named to everyone. */
async function requireFitAudience({ store, activity, actor, type, object }: Change): Promise<void> {
  const audience = recipientsOf(activity);
  const followers = `${actor}/followers`;
  if (!object || !(audience.includes(PUBLIC) || audience.includes(followers))) return;
  const inner = isActivity(object) ? await getOne(store, idOf(object.object)) : undefined;
  for (const each of inner && !isActor(inner) ? [object, inner] : [object]) {
    const theirs = recipientsOf(each);
    if (isActor(each) || theirs.includes(PUBLIC)) continue;
    if (theirs.includes(followers) && !audience.includes(PUBLIC)) continue;
    throw type === "Announce"
      ? new KithError(403, "not_boostable", "Only public and unlisted posts can be boosted")
      : new KithError(403, "not_public", `${each.id} is not public, so a Like of it cannot be`);
  }
}

async function follow(change: Change): Promise<Outcome> {
  const { store, activity, actor } = change;
  await replaceStance(store, following(actor, otherActor(change)), activity.id);
  return "applied";
}

async function answer(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, actor, type } = change;
  const follower = followerIn(change);
  if (follower === undefined) {
    const request = change.object ?? objectOf(activity.object);
    if (hasType(request, "Follow")) throw notOwner(idOf(request) ?? "The Follow");
    // An invitation or an offer can be answered too, and that changes nothing here.
    return "applied";
  }
  if ((await currentStance(store, following(follower, actor))) === undefined) {
    throw new KithError(404, "request_not_found", `${follower} has not asked to follow`);
  }
  await (type === "Accept"
    ? establishFollow(core, store, follower, actor)
    : endFollow(store, follower, actor));
  activity.object = { id: idOf(activity.object), type: "Follow", actor: follower, object: actor };
  return "applied";
}

/** The Recommendation says that a Block is not delivered to its object. */
async function block(core: Core, change: Change): Promise<Outcome> {
  const { store, actor } = change;
  const blocked = otherActor(change);
  await store.add(blockedBy(actor), blocked);
  // The other server must still learn that the follows have ended.
  for (const [type, stance] of [
    ["Undo", following(actor, blocked)],
    ["Reject", following(blocked, actor)],
  ] as const) {
    const id = await currentStance(store, stance);
    if (id === undefined) continue;
    const object = { ...stance, id: id === stance.actor ? undefined : id };
    await postWithin(core, store, actor, { type, object, to: blocked });
  }
  return "sent";
}

/** What a client's Undo names. A Like or a Follow may be described instead, without its id. */
async function requireUndone(change: Change): Promise<Undone> {
  const undone = await findUndone(change);
  if (!undone) throw malformed("The object of Undo must be one of this actor's activities");
  if (IRREVERSIBLE.has(undone.type)) throw malformed(`${undone.type} cannot be undone with Undo`);
  return undone;
}

async function undo(change: Change): Promise<Outcome> {
  const { store, activity, actor } = change;
  const undone = await requireUndone(change);
  const { type, objectId = "" } = undone;
  if (type === "Block") {
    await store.remove(blockedBy(actor), objectId);
    return "sent";
  }
  const current = await currentStance(store, { type, actor, object: objectId });
  const named = await store.get([current ?? idOf(undone.activity) ?? ""]);
  const stored = named.find((each) => isActivityOf(actor, each));
  const outcome = await reverse(change, undone);
  if (outcome === "applied" && type === "Like") await store.remove(`${actor}/liked`, objectId);
  if (!undone.known && stored) Object.assign(activity, addressingOf(stored));
  activity.object = change.object = stored ?? undone.activity;
  return outcome;
}
