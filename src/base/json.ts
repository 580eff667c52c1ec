export type Json = string | number | boolean | null | Json[] | JsonObject;

/** `undefined` is allowed so that optional properties can be written inline; it is never stored. */
export interface JsonObject {
  [property: string]: Json | undefined;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The list itself, and no copy of it, if no item changes. */
export function mapItems(items: Json[], change: (item: Json) => Json): Json[] {
  let result = items;
  items.forEach((item, index) => {
    const changed = change(item);
    if (changed === item) return;
    if (result === items) result = [...items];
    result[index] = changed;
  });
  return result;
}
