import { isJsonObject, type Json } from "../../base/json.js";
import { NAMESPACES } from "./terms.js";
import { listOf } from "./values.js";

/** The terms that a document's inline `@context` defines. Remote contexts are never fetched. */
export interface Context {
  definitions: Map<string, Json | undefined>;
  outer?: Context;
  depth: number;
}

/** Prefixes that peers use undeclared, or declare only in a remote context. */
export const DEFAULT_CONTEXT: Context = {
  definitions: new Map([
    ["as", "https://www.w3.org/ns/activitystreams#"],
    ["ldp", "http://www.w3.org/ns/ldp#"],
    ["litepub", "http://litepub.social/ns#"],
    ["schema", "http://schema.org#"],
    ["sec", "https://w3id.org/security#"],
    ["toot", "http://joinmastodon.org/ns#"],
  ]),
  depth: 0,
};

const TERM_BY_IRI = new Map([
  ["@id", "id"],
  ["@type", "type"],
  ...Object.entries(NAMESPACES).flatMap(([namespace, terms]) =>
    terms.flatMap((term) => [
      [`http://${namespace}${term}`, term] as const,
      [`https://${namespace}${term}`, term] as const,
    ]),
  ),
]);

/** Above any IRI in the table. Without it, one huge definition would be copied at each use. */
const MAX_IRI_LENGTH = 100;
/** Every unknown name is looked for in each context around it. */
const MAX_NESTED_CONTEXTS = 8;

export function extendContext(outer: Context, declared: Json | undefined): Context {
  if (declared === undefined || outer.depth >= MAX_NESTED_CONTEXTS) return outer;
  const definitions: Context["definitions"] = new Map();
  for (const terms of listOf(declared).filter(isJsonObject)) {
    for (const term of Object.keys(terms)) definitions.set(term, terms[term]);
  }
  return definitions.size > 0 ? { definitions, outer, depth: outer.depth + 1 } : outer;
}

/** The usual name for an alias, a prefixed name or a full IRI, when Kith knows what it stands for. */
export function usualName(name: string, context: Context): string | undefined {
  const definition = definitionOf(name, context);
  const iri = iriOf(definition) ?? name;
  const term = TERM_BY_IRI.get(iri) ?? TERM_BY_IRI.get(expandPrefix(iri, context));
  const byLanguage = isJsonObject(definition) && definition["@container"] === "@language";
  return term && byLanguage ? `${term}Map` : term;
}

function expandPrefix(name: string, context: Context): string {
  const colon = name.indexOf(":");
  const namespace = colon > 0 && iriOf(definitionOf(name.slice(0, colon), context));
  return namespace ? namespace + name.slice(colon + 1) : name;
}

function definitionOf(term: string, context: Context): Json | undefined {
  return context.definitions.get(term) ?? (context.outer && definitionOf(term, context.outer));
}

function iriOf(definition: Json | undefined): string | undefined {
  const iri = isJsonObject(definition) ? definition["@id"] : definition;
  return typeof iri === "string" && iri.length <= MAX_IRI_LENGTH ? iri : undefined;
}

export function isDefinedIn(context: Context, term: string): boolean {
  return definitionOf(term, context) !== undefined;
}
