import { isFarewell } from "../../../activitypub/engine/inbox/check.js";
import { getOne, type StoreReader } from "../../../activitypub/engine/store.js";
import { idOf, idsOf, objectOf, typeOf } from "../../../activitypub/vocabulary/values.js";
import { RELATIONSHIP_TYPES } from "../../../activitypub/vocabulary/vocabulary.js";
import type { JsonObject } from "../../../base/json.js";

/** Such activities have a second share of everything, which a domain's posts cannot use up. */
export async function isAboutRelationship(
  store: StoreReader,
  activity: JsonObject,
): Promise<boolean> {
  if (idsOf(activity.object).length > 1) return false;
  if (typeOf(activity) !== "Undo")
    return isFarewell(activity) || RELATIONSHIP_TYPES.includes(typeOf(activity) ?? "");
  const undone =
    typeOf(objectOf(activity.object)) ?? typeOf(await getOne(store, idOf(activity.object)));
  return undone === undefined || RELATIONSHIP_TYPES.includes(undone);
}

/** Whom an activity about a relationship concerns beside its sender, as far as it says so itself. */
export function partiesTo(activity: JsonObject): string[] {
  const inner = objectOf(activity.object);
  const named = inner?.object ? [inner.actor, inner.object] : [activity.object];
  return named.flatMap((each) => idOf(each) ?? []).filter((id) => id !== idOf(activity.actor));
}
