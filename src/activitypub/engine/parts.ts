// An activity with several objects or targets is taken as one activity for each.

import type { KithError } from "../../base/errors.js";
import type { Json, JsonObject } from "../../base/json.js";
import { idOf, idsOf, listOf, objectOf, typeOf } from "../vocabulary/values.js";
import { malformed } from "./inbox/check.js";
import type { StoreReader } from "./store.js";
import { getOne } from "./store.js";

export const MAX_PARTS = 100;

/** The property that each built-in effect takes only one value of. */
const TAKES_ONE = new Map([
  ..."Create Update Delete Like Announce Follow Block Accept Reject Undo"
    .split(" ")
    .map((type) => [type, "object"] as const),
  ...["Add", "Remove"].map((type) => [type, "target"] as const),
]);

export function hasSeveral(activity: JsonObject): boolean {
  return listOf(activity[TAKES_ONE.get(typeOf(activity) ?? "") ?? ""]).length > 1;
}

/** The activity itself, unless it is about several things. An Undo of such a one undoes each part. */
export async function partsOf<Given extends JsonObject>(
  store: StoreReader,
  activity: Given,
): Promise<Given[]> {
  const parts = split(activity);
  if (typeOf(activity) !== "Undo") return parts;
  const undos: Given[] = [];
  for (const part of parts) {
    const undone = await undoneParts(store, part);
    undos.push(...(undone?.map((object) => ({ ...part, object })) ?? [part]));
    if (undos.length > MAX_PARTS) throw tooMany("Undo");
  }
  return undos;
}

function split<Given extends JsonObject>(activity: Given): Given[] {
  const type = typeOf(activity) ?? "";
  if (type === "Move" && [activity.object, activity.target].some((each) => listOf(each).length > 1))
    throw malformed("Move takes one object and one target");
  const property = TAKES_ONE.get(type);
  if (!property || !hasSeveral(activity)) return [activity];
  const values = listOf(activity[property]);
  const items = property === "target" ? listOf(activity.object).length : 1;
  if (values.length > MAX_PARTS || values.length * items > 10 * MAX_PARTS) throw tooMany(type);
  // Parts of one activity share its id, so it takes their objects to tell them apart.
  const seen = new Set<string>();
  const isNew = (value: Json): boolean =>
    !idOf(value) || seen.size < seen.add(`${idOf(value)} ${idOf(objectOf(value)?.object)}`).size;
  return values.filter(isNew).map((value) => ({ ...activity, [property]: value }));
}

async function undoneParts(store: StoreReader, undo: JsonObject): Promise<Json[] | undefined> {
  const embedded = objectOf(undo.object);
  const stored = await getOne(store, idOf(undo.object));
  // Our own were sent apart, each under an id of its own.
  if (stored && hasSeveral(stored) && idsOf(stored.result).length > 0) return idsOf(stored.result);
  const undone = embedded?.type && embedded.object ? embedded : stored;
  return undone && hasSeveral(undone) ? split(undone) : undefined;
}

function tooMany(type: string): KithError {
  return malformed(`${type} is over the limit of ${MAX_PARTS} objects or targets`);
}
