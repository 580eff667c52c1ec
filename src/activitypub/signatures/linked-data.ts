// RsaSignature2017, without which Mastodon forwards nothing. Kith makes these and never checks one.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { isoTime } from "../../base/clock.js";
import { isJsonObject, type Json, type JsonObject } from "../../base/json.js";
import { listOf } from "../vocabulary/values.js";
import { ACTIVITY_STREAMS } from "../vocabulary/vocabulary.js";
import { signBytes } from "./algorithms.js";
import type { SigningKey } from "./keys.js";

const SECURITY = "https://w3id.org/security/v1";
/** Written out in full, as Mastodon cannot read the prefix `sec` in a type. */
const SEC = "https://w3id.org/security#";

/**
 * Mastodon compacts what is signed. It would have to fetch these first, and the activity would fail
 * if it could not, so their terms are given in place.
 */
const INLINED = new Map<Json, JsonObject>([
  ["https://w3id.org/security/data-integrity/v1", {}],
  [
    "https://www.w3.org/ns/did/v1",
    { assertionMethod: { "@id": `${SEC}assertionMethod`, "@type": "@id", "@container": "@set" } },
  ],
  [
    "https://w3id.org/security/multikey/v1",
    {
      Multikey: `${SEC}Multikey`,
      controller: { "@id": `${SEC}controller`, "@type": "@id" },
      publicKeyMultibase: { "@id": `${SEC}publicKeyMultibase`, "@type": `${SEC}multibase` },
    },
  ],
]);

// The work is done on the main thread, and parts that look alike can make it grow without end.
const MAX_VALUES = 1000;
const MAX_DEEP_ITERATIONS = 200;

/** As much of the jsonld package as is used here. */
interface Processor {
  expand(document: Json, options: object): Promise<Json[]>;
  canonize(document: Json, options: object): Promise<string>;
}

const require = createRequire(import.meta.url);

/**
 * The activity with a Linked Data signature in place of its integrity proof. It cannot have both:
 * for a `proof` that is defined Mastodon drops the signature, and for one that is not Fedify does.
 * Throws if it is too large, names a context that is not bundled, or uses a term that none defines.
 */
export async function withLinkedDataSignature(
  { proof: _, signature: __, ...activity }: JsonObject,
  key: SigningKey,
  now: number,
): Promise<JsonObject> {
  if (countValues(activity) > MAX_VALUES) throw new Error(`It has over ${MAX_VALUES} values`);
  const document: JsonObject = { ...activity, "@context": inlined(activity["@context"]) };
  if (isJsonObject(document.object)) {
    // JSON-LD reads a Tombstone's "Note" as a relative URL, which cannot be signed.
    const { formerType: _, ...object } = document.object;
    document.object = object;
  }
  const options = { creator: key.id, created: isoTime(now).replace(/\.\d+/, "") };
  const hashes = (await hashOf({ "@context": SECURITY, ...options })) + (await hashOf(document));
  const signatureValue = (await signBytes(Buffer.from(hashes), key.privateKey)).toString("base64");
  return { ...document, signature: { type: "RsaSignature2017", ...options, signatureValue } };
}

function inlined(context: Json | undefined): Json[] {
  const entries = listOf(context);
  const terms: JsonObject = Object.assign({}, ...entries.map((entry) => INLINED.get(entry)));
  const kept = entries.filter((entry) => !INLINED.has(entry));
  return Object.keys(terms).length > 0 ? [...kept, terms] : kept;
}

async function hashOf(document: JsonObject): Promise<string> {
  // Loaded only now: it takes some 20 MB.
  const jsonld: Processor = require("jsonld");
  // Safe mode throws for whatever the signature would not cover.
  const expanded = await jsonld.expand(document, { documentLoader: loadContext, safe: true });
  requirePlain(expanded);
  const quads = await jsonld.canonize(expanded, {
    skipExpansion: true,
    safe: true,
    format: "application/n-quads",
    canonizeOptions: { algorithm: "RDFC-1.0", maxDeepIterations: MAX_DEEP_ITERATIONS },
  });
  return createHash("sha256").update(quads).digest("hex");
}

async function loadContext(url: string): Promise<object> {
  const document: Json | undefined =
    url === ACTIVITY_STREAMS
      ? require("activitystreams-context")
      : url === SECURITY
        ? require("security-context").contexts.get(url)
        : undefined;
  if (!document) throw new Error(`The context ${url} is not bundled`);
  // The tag lets jsonld keep what it has made of the context.
  return { documentUrl: url, document: structuredClone(document), tag: "static" };
}

/** Mastodon acts on what it has compacted, where an undefined term may have lost its name. */
function requirePlain(value: Json | undefined): void {
  if (Array.isArray(value)) for (const item of value) requirePlain(item);
  if (!isJsonObject(value)) return;
  for (const [name, inner] of Object.entries(value)) {
    const terms = name === "@type" ? listOf(inner).map(String) : [name];
    const unknown = terms.find((term) => term.startsWith("_:"));
    if (unknown) throw new Error(`No context defines ${unknown.slice(2)}`);
    // Mastodon and Fedify take no signed document with these.
    if (["@graph", "@included", "@reverse"].includes(name)) throw new Error(`It uses ${name}`);
    requirePlain(inner);
  }
}

function countValues(value: Json | undefined): number {
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce((total: number, inner) => total + countValues(inner), 1);
}
