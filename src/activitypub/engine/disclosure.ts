// The gate for documents that leave the engine, in an answer or a delivery.

import { isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { hasType, idOf, idsOf, typeOf } from "../vocabulary/values.js";
import { isActivity, isActor, isPost } from "../vocabulary/vocabulary.js";
import type { Core } from "./core.js";
import { authorOf, isDeleted, isTombstone } from "./documents.js";
import { getBounded } from "./loading.js";
import type { Document, StoreReader } from "./store.js";

/** How many embedded objects of one document are looked up. Any more are only named. */
const MAX_EMBEDDED = 1000;

interface Reading {
  store: StoreReader;
  /** An actor, or anyone at all. */
  reader: string | undefined;
  /** The ids that have been checked already. */
  cleared?: string[];
}

/**
 * The documents without any copy, at any depth, of a stored one that the reader may not read or
 * that has been deleted. Such a copy gives way to its id, whoever put it there.
 */
export async function withoutUnreadable(
  core: Core,
  { store, reader, cleared = [] }: Reading,
  documents: Document[],
): Promise<Document[]> {
  const embedded = documents.map((document) => [...embeddedIds(document, new Set())]);
  const asked = new Set(embedded.flatMap((ids) => ids.slice(0, MAX_EMBEDDED)));
  for (const id of cleared) asked.delete(id);
  if (asked.size === 0) return documents;
  const { documents: found, rest } = await getBounded(store, [...asked]);
  const stored = new Map(found.map((each) => [each.id, each]));

  const doubted = documents.map((outer, index) =>
    (embedded[index] ?? []).flatMap((id) => {
      const each = stored.get(id);
      if (!each || isActor(each)) return [];
      // An Undo quotes its actor's own activity, which often has no audience at all.
      const quoted = isActivity(each) && authorOf(each) === authorOf(outer);
      return !isDeleted(each) && quoted ? [] : each;
    }),
  );
  const standing = [...new Set(doubted.flat())].filter((each) => !isDeleted(each));
  const readable = await core.steps.readable({ store, viewer: reader, documents: standing });
  const allowed = new Set(readable.map(({ id }) => id));

  return documents.map((document, index) => {
    const refused = (doubted[index] ?? []).map(({ id }) => id).filter((id) => !allowed.has(id));
    const hidden = new Set([...refused, ...rest, ...(embedded[index] ?? []).slice(MAX_EMBEDDED)]);
    return hidden.size === 0 ? document : (withinObject(document, hidden) as Document);
  });
}

/** An activity as it is kept: an object that lives on by itself is named, so no old copy lingers. */
export async function withoutCopies(store: StoreReader, given: Document): Promise<Document> {
  const ids = hasType(given, "Create", "Update", "Announce") ? idsOf(given.object) : [];
  const object = ids.length > 1 ? ids : ids[0];
  const activity = object ? { ...given, object } : given;
  const posts = [...embeddedIds(activity, new Set(), isPost)];
  if (posts.length === 0) return activity;
  const { documents, rest } = await getBounded(store, posts.slice(0, MAX_EMBEDDED));
  const copied = [...documents.map(({ id }) => id), ...rest, ...posts.slice(MAX_EMBEDDED)];
  return withinObject(activity, new Set(copied)) as Document;
}

function embeddedIds(
  parent: JsonObject,
  ids: Set<string>,
  counts: (object: JsonObject) => boolean = () => true,
): Set<string> {
  const visit = (value: Json | undefined): void => {
    if (Array.isArray(value)) for (const item of value) visit(item);
    if (!isJsonObject(value)) return;
    if (typeof value.id === "string" && counts(value)) ids.add(value.id);
    embeddedIds(value, ids, counts);
  };
  // Of an object with very many keys, this is several times quicker than Object.values.
  for (const key of Object.keys(parent)) visit(parent[key]);
  return ids;
}

function withinObject(object: JsonObject, hidden: Set<string>): JsonObject {
  return Object.fromEntries(
    Object.entries(object).map(([name, value]) => [name, value && without(value, hidden)]),
  );
}

function without(value: Json, hidden: Set<string>): Json {
  if (Array.isArray(value)) return value.map((item) => without(item, hidden));
  if (!isJsonObject(value)) return value;
  const { id } = value;
  if (typeof id !== "string" || !hidden.has(id)) return withinObject(value, hidden);
  if (isTombstone(value)) return bareTombstone({ ...value, id });
  // An Accept must still say which Follow it answers.
  if (!isActivity(value)) return id;
  return { id, type: typeOf(value), actor: idOf(value.actor), object: idOf(value.object) };
}

export function bareTombstone({ id, type, formerType, deleted }: Document): Document {
  return { id, type, formerType, deleted };
}
