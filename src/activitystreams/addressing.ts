import { isJsonObject, type Json, type JsonObject } from "../core/json.js";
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

/** A copy without `bto` and `bcc`, at any depth. */
export function withoutBlindRecipients(document: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(document)
      .filter(([key]) => !BLIND_FIELD.test(key))
      .map(([key, value]) => [key, value && withoutBlindValues(value)]),
  );
}

function withoutBlindValues(value: Json): Json {
  if (Array.isArray(value)) return value.map(withoutBlindValues);
  return isJsonObject(value) ? withoutBlindRecipients(value) : value;
}
