import type { JsonObject } from "../../base/json.js";
import type { AnyObject } from "./types.js";
/**
 * Anyone's document, made to keep the promise of its type: a value of the wrong kind is left out,
 * and an embedded object of an unknown type gives way to its id. Undefined if its own type is unknown.
 */
export declare function readTyped(document: JsonObject | undefined): AnyObject | undefined;
