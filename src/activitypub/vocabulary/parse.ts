import { KithError, messageOf } from "../../base/errors.js";
import { isJsonObject, type JsonObject } from "../../base/json.js";
import { shapeOfJson } from "../../base/text/json-shape.js";

export const MAX_DOCUMENT_BYTES: number = 1024 * 1024;
const MAX_DOCUMENT_DEPTH = 64;
/** A value costs far more to handle than its bytes. A list of 25,000 followers still fits. */
const MAX_REMOTE_VALUES = 30_000;

const utf8 = new TextDecoder("utf-8", { fatal: true });
/** `__proto__`, or one of its characters written as an escape. */
const MAY_NAME_PROTOTYPE = /__proto__|\\u00(?:5f|6f|7[024])/i;

/** Reads untrusted JSON. `__proto__` keys are dropped, so that any later copy or merge is safe. */
export function parseDocument(source: Uint8Array | string, maxValues = Infinity): JsonObject {
  if (Buffer.byteLength(source) > MAX_DOCUMENT_BYTES) {
    throw new KithError(413, "document_too_large", "The document is over the limit of 1 MB");
  }
  const text = typeof source === "string" ? source.replace(/^\uFEFF/, "") : decode(source);
  const { depth, values } = shapeOfJson(text);
  if (values > maxValues) {
    const message = `The document is over the limit of ${maxValues} values`;
    throw new KithError(413, "document_too_large", message);
  }
  if (depth > MAX_DOCUMENT_DEPTH) {
    throw malformed(`nests deeper than the limit of ${MAX_DOCUMENT_DEPTH} levels`);
  }
  const document = parseJson(text);
  if (!isJsonObject(document)) throw malformed("must be a JSON object");
  return document;
}

/** The same, for what another server sends. */
export function parseRemoteDocument(source: Uint8Array | string): JsonObject {
  return parseDocument(source, MAX_REMOTE_VALUES);
}

function decode(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw malformed("is not valid UTF-8");
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text, MAY_NAME_PROTOTYPE.test(text) ? dropPrototype : undefined);
  } catch (error) {
    throw malformed(`is not valid JSON: ${messageOf(error)}`);
  }
}

function dropPrototype(key: string, value: unknown): unknown {
  return key === "__proto__" ? undefined : value;
}

function malformed(cause: string): KithError {
  return new KithError(400, "malformed_document", `The document ${cause}`);
}
