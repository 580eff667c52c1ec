// Catches at run time what the types catch for those who use them.

import { invalid } from "../../base/errors.js";
import type { Json, JsonObject } from "../../base/json.js";
import { isJsonObject } from "../../base/json.js";
import { quoted, truncate } from "../../base/text/excerpt.js";
import type { Context } from "../vocabulary/context.js";
import { DEFAULT_CONTEXT, extendContext, isDefinedIn } from "../vocabulary/context.js";
import { KNOWN_PROPERTIES, KNOWN_TYPES } from "../vocabulary/terms.js";
import { listOf, timeOf } from "../vocabulary/values.js";
import type { Kind } from "./properties.js";
import { KINDS } from "./properties.js";

const TAKES: Record<Kind, [string, (value: Json) => boolean]> = {
  text: ["text", (value) => typeof value === "string"],
  time: ["a time in ISO 8601", (value) => typeof value === "string" && timeOf(value) !== undefined],
  map: [
    "text by language",
    (value) =>
      isJsonObject(value) && Object.values(value).every((each) => typeof each === "string"),
  ],
  number: ["a number", (value) => typeof value === "number"],
  boolean: ["true or false", (value) => typeof value === "boolean"],
  refs: [
    "a URL or an object",
    (value) => listOf(value).every((each) => typeof each === "string" || isJsonObject(each)),
  ],
  json: ["JSON", () => true],
};

/** Shorter names are too often one letter from a good word: Vote from Note, game from name. */
const SHORTEST_GUESSED = 6;

export function isOfKind(kind: Kind, value: Json): boolean {
  return TAKES[kind][1](value);
}

/** Refuses a value of the wrong kind, and a name that is one slip from a known one. Its own context may define either. */
export function checkTerms(document: JsonObject, outer: Context = DEFAULT_CONTEXT): void {
  // A remote context may define anything.
  if (listOf(document["@context"]).some((each) => typeof each === "string" && !each.includes("w3")))
    return;
  const context = extendContext(outer, document["@context"]);
  for (const type of listOf(document.type))
    if (
      typeof type === "string" &&
      !isDefinedIn(context, type) &&
      !KNOWN_TYPES.has(type.charAt(0).toUpperCase() + type.slice(1))
    )
      refuseMisspelt(type, KNOWN_TYPES);
  for (const [name, value] of Object.entries(document)) {
    if (value == null || isDefinedIn(context, name)) continue;
    const kind = KINDS.get(name);
    if (!kind && !KNOWN_PROPERTIES.has(name)) refuseMisspelt(name, new Set(KINDS.keys()));
    if (kind === "refs")
      for (const each of listOf(value).filter(isJsonObject)) checkTerms(each, context);
    // JSON-LD lets one value be wrapped, and `value` belongs to any extension that likes.
    if (
      !kind ||
      name === "value" ||
      isOfKind(kind, value) ||
      (typeof value === "object" && kind !== "refs" && kind !== "map" && isWrapped(value))
    )
      continue;
    throw invalid(`${name} must be ${TAKES[kind][0]}, not ${truncate(JSON.stringify(value), 80)}`);
  }
}

function isWrapped(value: Json): boolean {
  return Array.isArray(value) || (isJsonObject(value) && "@value" in value);
}

export function refuseMisspelt(name: string, known: ReadonlySet<string>): void {
  if (known.has(name)) return;
  const meant = [...known].find(
    (each) => each.length >= SHORTEST_GUESSED && isOneSlipFrom(name, each),
  );
  if (meant)
    throw invalid(
      `${quoted(name)} is not in Activity Streams. Write ${meant}, or define it with defineType`,
    );
}

/** A letter dropped or put in, or two swapped. Other slips too often make a word: weight, results. */
function isOneSlipFrom(typed: string, word: string): boolean {
  let at = 0;
  while (at < word.length && typed[at] === word[at]) at++;
  const [a, b] = [typed.slice(at), word.slice(at)];
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return b !== "" && (swapped || a.slice(1) === b || a === b.slice(1));
}
