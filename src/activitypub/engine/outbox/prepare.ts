import { isoTime } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Json, JsonObject } from "../../../base/json.js";
import { ADDRESSING, recipientsOf } from "../../vocabulary/addressing.js";
import { normalize } from "../../vocabulary/normalize.js";
import { hasType, idOf, idsOf, objectOf, typeOf, typesOf } from "../../vocabulary/values.js";
import {
  isActivity,
  isActor,
  isCollection,
  isPublic,
  PUBLIC,
} from "../../vocabulary/vocabulary.js";
import { collectionLinks, OBJECT_COLLECTIONS } from "../collections.js";
import type { Core } from "../core.js";
import { addressingOf, authorOf } from "../documents.js";
import { malformed, requireParts } from "../inbox/check.js";
import type { Document } from "../store.js";
import { ownId } from "./own-ids.js";

export const MAX_RECIPIENTS = 1000;

export interface Prepared {
  activity: Document;
  /** The ids that the app chose, which may be taken. */
  chosen: string[];
}

/** What was posted, as an activity of `actor`. A client's ids give way to ours, and a `trusted` app's stay. */
export async function prepare(
  core: Core,
  actor: string,
  posted: JsonObject,
  trusted = false,
): Promise<Prepared> {
  const { proof: _, signature: __, ...given } = asActivity(normalize(posted));
  const type = typeOf(given) ?? "";
  if (idsOf(given.actor).some((id) => id !== actor)) {
    throw new KithError(403, "not_owner", "The activity's actor is not the owner of this outbox");
  }
  const published = isoTime(core.clock.now());
  const chosen: string[] = [];
  async function idFor(document: JsonObject, kind: "activities" | "objects"): Promise<string> {
    if (!trusted || document.id == null) return core.steps.newId({ actor, kind });
    chosen.push(ownId(core, document.id));
    return String(chosen.at(-1));
  }
  const id = await idFor(given, "activities");
  const activity = { ...given, type: decidedType(given), id, actor, published };
  requireParts(activity, type);
  const prepared =
    type === "Create"
      ? await withNewObject(activity, (object) => idFor(object, "objects"))
      : activity;
  if (recipientsOf(prepared).length > MAX_RECIPIENTS) {
    throw malformed(`An activity may name at most ${MAX_RECIPIENTS} recipients`);
  }
  return { activity: prepared, chosen };
}

export function asActivity(document: JsonObject): JsonObject {
  if (typeOf(document) === undefined) throw malformed("The document has no type");
  const customActivity = document.object != null && !hasType(document, "Relationship");
  if (isActivity(document) || customActivity) return document;
  return { "@context": document["@context"], type: "Create", object: document };
}

/** So that no other server can take it for something that was not checked here. */
function decidedType(document: JsonObject): Json | undefined {
  if (!Array.isArray(document.type)) return document.type;
  const types = typesOf(document);
  return types.length > 1 ? types : types[0];
}

async function withNewObject(
  activity: Document & { actor: string },
  idFor: (object: JsonObject) => Promise<string>,
): Promise<Document> {
  const given = objectOf(activity.object);
  if (!given || typeOf(given) === undefined) {
    throw malformed("Create needs an embedded object with a type");
  }
  if (isActivity(given) || isActor(given))
    throw malformed("Create cannot make an activity or an actor");
  const addressing: JsonObject = {};
  for (const field of ADDRESSING) {
    const ids = [activity[field], given[field]]
      .flatMap(idsOf)
      .map((id) => (isPublic(id) ? PUBLIC : id));
    addressing[field] = ids.length > 0 ? spelled(field, [...new Set(ids)]) : undefined;
  }
  const id = await idFor(given);
  const object = {
    "@context": activity["@context"],
    published: activity.published,
    ...given,
    type: decidedType(given),
    ...addressing,
    ...(isCollection(given) ? {} : collectionLinks(id, OBJECT_COLLECTIONS)),
    id,
    attributedTo: activity.actor,
    actor: undefined,
  };
  return { ...activity, ...addressing, object };
}

/** Adds the recipients that an activity is pointless without, which clients often leave out. */
export function withImpliedRecipients(
  activity: Document,
  type: string,
  object: JsonObject | undefined,
): Document {
  const everyone = { to: [PUBLIC], cc: [`${activity.actor}/followers`] };
  const unaddressed = recipientsOf(activity).length === 0;
  const owner = object && authorOf(object);
  switch (type) {
    case "Follow":
      return including(activity, { to: idOf(activity.object) });
    case "Accept":
    case "Reject":
      return including(activity, { to: owner ?? idOf(objectOf(activity.object)?.actor) });
    case "Like":
      return including(activity, { to: owner });
    case "Announce": {
      const [followers] = everyone.cc;
      const theirs = recipientsOf(object ?? {});
      const isOwnPrivate =
        theirs.includes(`${activity.actor}/followers`) && !theirs.includes(PUBLIC);
      const usual = isOwnPrivate ? { to: followers } : everyone;
      return including(unaddressed ? including(activity, usual) : activity, { cc: owner });
    }
    case "Update":
    case "Delete":
    case "Undo": {
      if (!object) return activity;
      if (isActor(object)) return including(activity, everyone);
      // A new version is for the audience that it names, which may be a smaller one.
      const changes = type === "Update" ? objectOf(activity.object) : undefined;
      return including(activity, addressingOf({ ...object, ...changes }));
    }
    case "Add":
    case "Remove":
      return unaddressed && idOf(activity.target) === `${activity.actor}/featured`
        ? including(activity, everyone)
        : activity;
    default:
      return activity;
  }
}

function including(activity: Document, addressing: JsonObject): Document {
  const named = new Set([activity.actor, ...recipientsOf(activity)]);
  const result = { ...activity };
  for (const field of ADDRESSING) {
    const added = idsOf(addressing[field]).filter((id) => !named.has(id));
    if (added.length > 0) result[field] = spelled(field, [...idsOf(activity[field]), ...added]);
  }
  return result;
}

/** Lemmy cannot read a list in `audience`, nor others a bare URL in the rest. */
function spelled(field: string, ids: string[]): Json {
  return field === "audience" && ids.length === 1 ? String(ids[0]) : ids;
}
