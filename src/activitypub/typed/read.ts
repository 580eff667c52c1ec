import type { Json, JsonObject } from "../../base/json.js";
import { isJsonObject } from "../../base/json.js";
import { normalize } from "../vocabulary/normalize.js";
import { idOf, listOf, typeOf } from "../vocabulary/values.js";
import { isOfKind } from "./check.js";
import { TYPE_NAMES } from "./names.js";
import { KINDS } from "./properties.js";
import type { AnyObject } from "./types.js";

/**
 * Anyone's document, made to keep the promise of its type: a value of the wrong kind is left out,
 * and an embedded object of an unknown type gives way to its id. Undefined if its own type is unknown.
 */
export function readTyped(document: JsonObject | undefined): AnyObject | undefined {
  const typed = document && conform(normalize(document));
  return typed?.type === undefined ? undefined : (typed as AnyObject);
}

function conform(document: JsonObject): JsonObject | undefined {
  const type = typeOf(document);
  if (document.type != null && !TYPE_NAMES.has(type ?? "")) return undefined;
  const entries = Object.entries(document).flatMap(
    ([name, value]): [string, Json | undefined][] => {
      const kind = KINDS.get(name);
      if (name === "type") return type ? [[name, type]] : [];
      if (value == null) return [];
      if (kind !== "refs") return !kind || isOfKind(kind, value) ? [[name, value]] : [];
      const references = listOf(value).flatMap((each): Json[] => {
        const kept = isJsonObject(each) ? (conform(each) ?? idOf(each)) : each;
        return typeof kept === "string" || isJsonObject(kept) ? [kept] : [];
      });
      if (Array.isArray(value)) return [[name, references]];
      return references.length > 0 ? [[name, references[0]]] : [];
    },
  );
  return Object.fromEntries(entries);
}
