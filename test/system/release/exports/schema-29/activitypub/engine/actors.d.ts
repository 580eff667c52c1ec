import type { JsonObject } from "../../base/json.js";
import type { Document } from "./store.js";
/** A local actor's document, with its collections where the engine serves them. */
export declare function actorDocument(id: string, properties?: JsonObject): Document;
