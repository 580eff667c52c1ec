import type { JsonObject } from "../../base/json.js";
import { ACTOR_COLLECTIONS, collectionLinks } from "./collections.js";
import type { Document } from "./store.js";

/** A local actor's document, with its collections where the engine serves them. */
export function actorDocument(id: string, properties: JsonObject = {}): Document {
  return {
    id,
    type: "Person",
    ...collectionLinks(id, ACTOR_COLLECTIONS),
    endpoints: { sharedInbox: new URL("/inbox", id).href },
    ...properties,
  };
}
