// The ids that an app chooses for what it posts.

import { invalid, isFinal, KithError } from "../../../base/errors.js";
import type { Json, JsonObject } from "../../../base/json.js";
import { parseUrl } from "../../../base/text/domain.js";
import { quoted } from "../../../base/text/excerpt.js";
import { hasType, objectOf } from "../../vocabulary/values.js";
import { ACTOR_COLLECTIONS, OBJECT_COLLECTIONS } from "../collections.js";
import type { Core } from "../core.js";
import { requireIds } from "../inbox/check.js";
import { boxAt, sharedInboxOf } from "../paths.js";
import type { StoreWriter } from "../store.js";
import { getOne } from "../store.js";

const COLLECTION_NAMES = [...ACTOR_COLLECTIONS, ...OBJECT_COLLECTIONS];

/** A path or a URL on this origin, in the form in which other servers will ask for it. */
export function ownId(core: Pick<Core, "origin" | "paths">, given: Json): string {
  const text = typeof given === "string" ? given : JSON.stringify(given);
  const url = /^(?:https?:\/)?\//.test(text) ? parseUrl(text, core.origin) : undefined;
  const refuse = (why: string): KithError => invalid(`The id ${quoted(text)} ${why}`);
  if (url?.origin !== core.origin) throw refuse(`must be a path, or a URL on ${core.origin}`);
  const id = core.origin + url.pathname;
  if (id !== url.href) throw refuse("must have no query and no fragment");
  if (url.pathname === "/") throw refuse("must have a path");
  if (
    COLLECTION_NAMES.includes(id.slice(id.lastIndexOf("/") + 1)) ||
    boxAt(core, id) ||
    id === sharedInboxOf(core)
  )
    throw refuse("is the address of a collection");
  requireIds(id);
  return id;
}

export async function requireFreeIds(store: StoreWriter, chosen: string[]): Promise<void> {
  if (chosen.length === 0) return;
  await store.lock?.(...chosen);
  const taken = chosen[0] === chosen[1] ? chosen[0] : (await store.get(chosen))[0]?.id;
  if (taken)
    throw new KithError(
      409,
      "id_taken",
      `${taken} is taken, by something that may since have been deleted`,
    );
}

export function isPath(id: Json): boolean {
  return typeof id === "string" && id.startsWith("/");
}

/** Apps send copies of documents, ids and all. Only a path is sure to be meant, so another id gives way where it must. */
export async function withUsableIds(core: Core, activity: JsonObject): Promise<JsonObject> {
  async function usable(document: JsonObject): Promise<JsonObject> {
    const { id, ...rest } = document;
    if (id == null || isPath(id)) return document;
    try {
      return (await getOne(core.store, ownId(core, id))) ? rest : document;
    } catch (error) {
      if (isFinal(error)) return rest;
      throw error;
    }
  }
  const object = hasType(activity, "Create") && objectOf(activity.object);
  return usable(object ? { ...activity, object: await usable(object) } : activity);
}
