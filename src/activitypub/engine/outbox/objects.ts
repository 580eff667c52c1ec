import { isoTime } from "../../../base/clock.js";
import { invalid, KithError } from "../../../base/errors.js";
import { recipientsOf } from "../../vocabulary/addressing.js";
import { idOf, objectOf } from "../../vocabulary/values.js";
import { isActivity, isActor, isCollection, PUBLIC } from "../../vocabulary/vocabulary.js";
import { ACTOR_COLLECTIONS, findCollection, OBJECT_COLLECTIONS } from "../collections.js";
import { type Core, isLocal } from "../core.js";
import { authorOf, isDeleted, revisionTime, tombstoneFor } from "../documents.js";
import type { Outcome } from "../handlers.js";
import { malformed, requireIds } from "../inbox/check.js";
import { notOwner } from "../inbox/object.js";
import { getBounded } from "../loading.js";
import type { Change } from "../steps.js";
import type { Document } from "../store.js";

/** What the server answers for. An Update leaves these as they are. */
const PROTECTED = new Set([
  "id",
  "type",
  "attributedTo",
  "actor",
  "published",
  "updated",
  "proof",
  "preferredUsername",
  "endpoints",
  "publicKey",
  "assertionMethod",
  ...ACTOR_COLLECTIONS,
  ...OBJECT_COLLECTIONS,
]);

export async function create(core: Core, { store, activity, object }: Change): Promise<Outcome> {
  const document = object as Document;
  if (!isCollection(document)) {
    await core.steps.save({ store, document, activity });
    return "applied";
  }
  // Members are kept apart from the document, as Add and Remove change them.
  const { items, orderedItems, totalItems: _, ...collection } = document;
  await core.steps.save({ store, document: collection, activity });
  for (const item of requireIds(orderedItems ?? items).reverse())
    await store.add(document.id, item);
  return "applied";
}

export async function update(core: Core, change: Change): Promise<Outcome> {
  const { store, activity } = change;
  const previous = ownObject(core, change);
  const patch = objectOf(activity.object);
  if (!patch) throw malformed("Update needs an embedded object with the properties to change");
  const kept = Object.entries(patch).filter(
    ([name, value]) => !PROTECTED.has(name) && value !== undefined,
  );
  const merged = { ...previous, ...Object.fromEntries(kept) };
  const document = {
    ...Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== null)),
    id: previous.id,
    // Receivers order revisions by this, so two in one millisecond must still differ.
    updated: isoTime(Math.max(core.clock.now(), revisionTime(previous) + 1)),
  };
  await core.steps.save({ store, document, previous, activity });
  activity.object = change.object = document;
  return "applied";
}

export async function remove(core: Core, change: Change): Promise<Outcome> {
  const { store, activity, actor } = change;
  const previous = ownObject(core, change);
  const document = tombstoneFor(previous, core.clock.now());
  await core.steps.save({ store, document, previous, activity });
  await store.remove(`${actor}/featured`, previous.id);
  const { id, type, formerType, deleted } = document;
  activity.object = isActor(previous) ? id : { id, type, formerType, deleted };
  return "applied";
}

function ownObject(core: Core, { activity, actor, object, type }: Change): Document {
  const id = idOf(activity.object);
  if (id === undefined) throw malformed(`The object of ${type} needs an id`);
  if (!isLocal(core, id)) throw notOwner(id);
  if (!object) throw new KithError(404, "not_found", `There is nothing at ${id}`);
  if (authorOf(object) !== actor) throw notOwner(id);
  if (isActivity(object)) throw malformed(`An activity cannot be the object of ${type}; use Undo`);
  if (isDeleted(object)) throw new KithError(410, "gone", `${id} has been deleted`);
  return object as Document;
}

export async function changeCollection(
  core: Core,
  { store, activity, actor, type }: Change,
): Promise<Outcome> {
  const target = idOf(activity.target) ?? "";
  const collection = await findCollection(core, store, target);
  if (collection?.owner !== actor) throw notOwner(target);
  if (collection.name !== "featured" && collection.name !== "custom") {
    throw new KithError(
      403,
      "managed_collection",
      `${target} changes only through its own activities`,
    );
  }
  const items = requireIds(activity.object);
  if (items.length === 0) throw malformed(`The object of ${type} needs an id`);
  if (type === "Add" && collection.name === "featured") {
    const { documents } = await getBounded(store, items);
    const open = [PUBLIC, `${actor}/followers`];
    const isDirect = (audience: string[]): boolean =>
      audience.length > 0 && !audience.some((id) => open.includes(id));
    if (documents.some((each) => isDirect(recipientsOf(each))))
      throw invalid("A direct post cannot be pinned");
  }
  for (const item of items)
    await (type === "Add" ? store.add(target, item) : store.remove(target, item));
  return "applied";
}
