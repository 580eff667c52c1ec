import { KithError, messageOf } from "../core/errors.js";
import { isJsonObject, type JsonObject } from "../core/json.js";

export const MAX_DOCUMENT_BYTES: number = 1024 * 1024;
export const MAX_DOCUMENT_DEPTH = 64;

const utf8 = new TextDecoder("utf-8", { fatal: true });
/** `__proto__`, or one of its characters written as an escape. */
const MAY_NAME_PROTOTYPE = /__proto__|\\u00(?:5f|6f|7[024])/i;

/** Reads untrusted JSON. `__proto__` keys are dropped, so that any later copy or merge is safe. */
export function parseDocument(source: Uint8Array | string): JsonObject {
  if (Buffer.byteLength(source) > MAX_DOCUMENT_BYTES) {
    throw new KithError(413, "document_too_large", "The document is over the limit of 1 MB");
  }
  const text = typeof source === "string" ? source.replace(/^\uFEFF/, "") : decode(source);
  if (nestsTooDeeply(text)) {
    throw malformed(`nests deeper than the limit of ${MAX_DOCUMENT_DEPTH} levels`);
  }
  const document = parseJson(text);
  if (!isJsonObject(document)) throw malformed("must be a JSON object");
  return document;
}

function decode(bytes: Uint8Array): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw malformed("is not valid UTF-8");
  }
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length && depth <= MAX_DOCUMENT_DEPTH; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth--;
  }
  return depth > MAX_DOCUMENT_DEPTH;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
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
