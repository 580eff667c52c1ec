import type { JsonObject } from "../../../base/json.js";
import { hasType, idOf, objectOf, sameOrigin, typeOf } from "../../vocabulary/values.js";
import { isActivity, isActor } from "../../vocabulary/vocabulary.js";
import { currentStance, withdrawnBy } from "../bookkeeping.js";
import { authorOf } from "../documents.js";
import type { Outcome } from "../handlers.js";
import type { Change } from "../steps.js";
import { getOne, type StoreReader } from "../store.js";
import { endFollow, undoAccept } from "./follows.js";
import { notOwner } from "./object.js";
import { unreact } from "./reactions.js";
import { isProvenCopy } from "./repeats.js";

/** Each of these has an activity of its own to reverse it, or cannot be reversed. */
export const IRREVERSIBLE: ReadonlySet<string> = new Set([
  "Create",
  "Update",
  "Delete",
  "Add",
  "Remove",
  "Undo",
]);

/** The engine knows which of these are in force, so an Undo of one is judged by that. */
const STANCES = ["Follow", "Like", "Announce"];

export interface Undone {
  activity: JsonObject;
  type: string;
  objectId?: string;
  /** It has arrived before, under this id. */
  known: boolean;
}

/** What an Undo takes back: the stored activity, or else the embedded one. Only one's own will do. */
export async function findUndone({
  store,
  activity,
  actor,
  local,
}: Change): Promise<Undone | undefined> {
  const stored = await getOne(store, idOf(activity.object));
  // snac withdraws a request with an Undo of the account itself.
  if (!local && stored && isActor(stored)) {
    const follow = { type: "Follow", actor, object: stored.id };
    return { activity: follow, type: "Follow", objectId: stored.id, known: false };
  }
  const embedded = objectOf(activity.object);
  // What is embedded comes first, as a server may use one id for all its follows.
  const undone = embedded?.type && embedded.object ? embedded : (stored ?? embedded);
  if (stored && authorOf(stored) !== actor) throw notOwner(stored.id);
  if (undone && (idOf(undone.actor) ?? actor) !== actor)
    throw notOwner(idOf(undone) ?? "The activity");
  const type = undone && typeOf(undone);
  if (!undone || !type || !isActivity({ ...undone, actor })) return undefined;
  const objectId = type === "Announce" ? await sharedBy(store, undone) : idOf(undone.object);
  return { activity: undone, type, objectId, known: stored !== undefined };
}

export function isActivityOf(actor: string, document: JsonObject): boolean {
  return isActivity(document) && authorOf(document) === actor;
}

/** A group's Announce of a Create shared the post that was created. */
export async function sharedBy(
  store: StoreReader,
  announce: JsonObject,
): Promise<string | undefined> {
  const announced = objectOf(announce.object) ?? (await getOne(store, idOf(announce.object)));
  return idOf(hasType(announced, "Create") ? announced?.object : announce.object);
}

/** Remembers an Undo, so that its activity does nothing if it comes later. Says whether that is news. */
export async function rememberWithdrawn({ store, activity, actor }: Change): Promise<boolean> {
  const id = idOf(activity.object);
  return id !== undefined && sameOrigin(id, actor) && store.add(withdrawnBy(actor), id);
}

export async function undo(change: Change): Promise<Outcome> {
  if (change.local) return "applied";
  const undone = await findUndone(change);
  if (undone && IRREVERSIBLE.has(undone.type)) return "ignored";
  if (await isProvenCopy(change)) return "ignored";
  if (!undone?.known) await rememberWithdrawn(change);
  if (!undone) return "ignored";
  change.object = undone.activity;
  if (undone.known && undone.type !== "Accept" && !STANCES.includes(undone.type)) {
    // Of any other type, all that can be known is whether it has been undone before.
    return (await rememberWithdrawn(change)) || !change.repeat ? "applied" : "ignored";
  }
  return reverse(change, undone);
}

export async function reverse(
  change: Change,
  { activity, type, objectId, known }: Undone,
): Promise<Outcome> {
  const { store, actor, repeat } = change;
  if (type === "Accept") return undoAccept(change, activity);
  if (objectId === undefined || !STANCES.includes(type)) {
    return repeat ? "ignored" : "applied";
  }
  const current = await currentStance(store, { type, actor, object: objectId });
  const superseded = known && current !== activity.id;
  if (current === undefined || superseded) return "ignored";
  if (type !== "Follow") return unreact(store, type, actor, objectId);
  await endFollow(store, actor, objectId);
  return "applied";
}
