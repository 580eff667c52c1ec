import { KithError } from "../../../base/errors.js";
import type { Json, JsonObject } from "../../../base/json.js";
import {
  hasType,
  idOf,
  idsOf,
  isHttpUrl,
  listOf,
  objectOf,
  sameOrigin,
  typeOf,
} from "../../vocabulary/values.js";
import { isActivity } from "../../vocabulary/vocabulary.js";
import { type Core, isLocal } from "../core.js";
import type { Activity } from "../steps.js";
import { getOne } from "../store.js";

/** Ids are keys in stores, and databases limit the size of those. */
export const MAX_ID_LENGTH = 800;
const MAX_IDS = 1000;

const NEED_OBJECT = new Set([
  "Create",
  "Update",
  "Delete",
  "Follow",
  "Accept",
  "Reject",
  "Add",
  "Remove",
  "Like",
  "Announce",
  "Undo",
  "Block",
  "Flag",
]);
const CHANGE_THEIR_OBJECT = new Set(["Create", "Update", "Delete", "Undo"]);

export interface Checked {
  activity: Activity;
  type: string;
  actor: string;
  /** What it changes, so that changes to one thing can be kept apart. */
  subject: string;
}

export function malformed(message: string): KithError {
  return new KithError(400, "malformed_activity", message);
}

export function requireParts(activity: JsonObject, type: string): void {
  if (NEED_OBJECT.has(type) && listOf(activity.object).length === 0) {
    throw malformed(`${type} needs an object`);
  }
  if ((type === "Add" || type === "Remove") && idOf(activity.target) === undefined) {
    throw malformed(`${type} needs a target`);
  }
  const inner = objectOf(activity.object)?.object;
  for (const part of [activity.id, activity.actor, activity.object, activity.target, inner]) {
    requireIds(part);
  }
}

/** The ids in a value, if a store can be asked to keep them. */
export function requireIds(value: Json | undefined): string[] {
  const ids = idsOf(value);
  if (ids.length > MAX_IDS) throw malformed(`A list of ids is over the limit of ${MAX_IDS}`);
  if (ids.some((id) => Buffer.byteLength(id) > MAX_ID_LENGTH)) {
    throw malformed(`An id is longer than the limit of ${MAX_ID_LENGTH} bytes`);
  }
  return ids;
}

export function subjectOf(activity: Activity, type: string, actor: string): string {
  return (CHANGE_THEIR_OBJECT.has(type) ? idOf(activity.object) : activity.id) ?? actor;
}

/** An activity of ours that another server has forwarded back. It has had its effect here. */
export async function isEcho(core: Core, document: JsonObject): Promise<boolean> {
  const { id } = document;
  if (typeof id !== "string" || !isLocal(core, id)) return false;
  const sent = await getOne(core.store, id);
  return isActivity(sent) && idOf(sent?.actor) === idOf(document.actor);
}

/** Refuses what cannot be an activity from another server. */
export function checkActivity(core: Core, document: JsonObject): Checked {
  const type = typeOf(document);
  if (type === undefined) throw malformed("The document has no type");
  if (!isActivity(document)) throw malformed(`An inbox takes activities, and ${type} is not one`);
  const actor = idOf(document.actor);
  if (!isHttpUrl(actor)) throw malformed("The activity needs an actor whose id is a URL");
  if (document.id != null && typeof document.id !== "string")
    throw malformed("id must be a string");
  requireParts(document, type);
  if (isLocal(core, actor)) {
    throw new KithError(
      401,
      "forged_activity",
      "An actor of this server cannot post from outside it",
    );
  }
  // An activity may go without an id. One that is no URL belongs to nobody, so it counts as none.
  // So does the id that snac makes from our actor's when it withdraws a request.
  const named = isHttpUrl(document.id) && !(type === "Undo" && isLocal(core, document.id));
  if (named && !sameOrigin(document.id, actor)) {
    throw new KithError(401, "forged_activity", "The activity's id is not on its actor's server");
  }
  const activity = (named ? document : { ...document, id: undefined }) as Activity;
  return { activity, type, actor, subject: subjectOf(activity, type, actor) };
}

/** An actor's Delete of itself. */
export function isFarewell(activity: JsonObject): boolean {
  return hasType(activity, "Delete") && idOf(activity.object) === idOf(activity.actor);
}
