import { isJsonObject, type Json, type JsonObject, mapItems } from "../../base/json.js";
import { type Context, DEFAULT_CONTEXT, extendContext, usualName } from "./context.js";
import { KNOWN_PROPERTIES, KNOWN_TYPES } from "./terms.js";

const TYPE_BY_LOWER_CASE = new Map([...KNOWN_TYPES].map((type) => [type.toLowerCase(), type]));

/**
 * Spells known properties and types the usual way. What Kith does not know stays exactly as it
 * came, and a document that needs no change is returned itself.
 */
export function normalize(document: JsonObject): JsonObject {
  return normalizeObject(document, DEFAULT_CONTEXT);
}

function normalizeObject(object: JsonObject, outer: Context): JsonObject {
  const context = extendContext(outer, object["@context"]);
  let result = object;
  for (const key of Object.keys(object)) {
    const value = object[key];
    const name = KNOWN_PROPERTIES.has(key) ? key : usualName(key, context);
    if (value === undefined || name === undefined || !KNOWN_PROPERTIES.has(name)) continue;
    // When a property comes in two spellings, the usual one is believed.
    if (name !== key && result[name] !== undefined) continue;

    const normal = name.endsWith("Map") ? value : normalizeValue(name, value, context);
    if (name === key && normal === value) continue;
    if (result === object) result = { ...object };
    if (name !== key) delete result[key];
    result[name] = normal;
  }
  return result;
}

function normalizeValue(property: string, value: Json, context: Context): Json {
  if (typeof value === "string") {
    return property === "type" || property === "formerType" ? usualType(value, context) : value;
  }
  if (Array.isArray(value))
    return mapItems(value, (item) => normalizeValue(property, item, context));
  if (!isJsonObject(value)) return value;
  const wrapped = value["@value"] ?? value["@list"] ?? value["@set"];
  return wrapped === undefined
    ? normalizeObject(value, context)
    : normalizeValue(property, wrapped, context);
}

function usualType(type: string, context: Context): string {
  if (KNOWN_TYPES.has(type)) return type;
  const name = usualName(type, context) ?? type;
  return TYPE_BY_LOWER_CASE.get(name.toLowerCase()) ?? type;
}
