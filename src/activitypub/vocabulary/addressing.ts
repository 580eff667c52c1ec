import { isJsonObject, type Json, type JsonObject, mapItems } from "../../base/json.js";
import { idsOf } from "./values.js";
import { isPublic, PUBLIC } from "./vocabulary.js";

export const ADDRESSING = ["to", "bto", "cc", "bcc", "audience"] as const;

/** Everyone named in the given addressing fields, once each, with Public spelled in full. */
export function recipientsOf(
  document: JsonObject,
  fields: readonly string[] = ADDRESSING,
): string[] {
  const ids = new Set<string>();
  for (const field of fields)
    for (const id of idsOf(document[field])) ids.add(isPublic(id) ? PUBLIC : id);
  return [...ids];
}

/** Prefixed spellings too, since `normalize` leaves unknown properties' values alone. */
const BLIND_FIELD = /^(?:as:|https?:\/\/www\.w3\.org\/ns\/activitystreams#)?(?:bto|bcc)$/;

/** The document without `bto` and `bcc`, at any depth. One that has neither is returned itself. */
export function withoutBlindRecipients(document: JsonObject): JsonObject {
  let result = document;
  for (const key of Object.keys(document)) {
    const value = document[key];
    const isBlind = BLIND_FIELD.test(key);
    const kept = value && !isBlind ? withoutBlindValues(value) : value;
    if (isBlind ? value === undefined : kept === value) continue;
    if (result === document) result = { ...document };
    if (isBlind) delete result[key];
    else result[key] = kept;
  }
  return result;
}

function withoutBlindValues(value: Json): Json {
  if (Array.isArray(value)) return mapItems(value, withoutBlindValues);
  return isJsonObject(value) ? withoutBlindRecipients(value) : value;
}
