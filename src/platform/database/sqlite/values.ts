import { isId } from "../../../base/ids.js";
import { fromJson, storableText } from "../columns.js";

const LARGEST_NUMBER = BigInt(Number.MAX_SAFE_INTEGER);
const ID_LENGTH = 19;

/** SQLite converts text for a column but not for an expression, so ids are bound as integers. */
function looksLikeId(text: string): boolean {
  return text.length === ID_LENGTH && text[0] !== "0" && isId(text);
}

export function encode(value: unknown): unknown {
  switch (typeof value) {
    case "string":
      return looksLikeId(value) ? BigInt(value) : storableText(value);
    case "number":
      // The driver would bind it as a float.
      return Number.isSafeInteger(value) ? BigInt(value) : value;
    case "boolean":
      return value ? 1n : 0n;
    default:
      return Array.isArray(value) ? `[${value.map(encodeItem).join()}]` : (value ?? null);
  }
}

function encodeItem(item: unknown): string {
  if (typeof item !== "string") return JSON.stringify(item ?? null);
  return looksLikeId(item) ? item : JSON.stringify(storableText(item));
}

export type Decoder = (value: unknown) => unknown;

/** How to read a value, other than null, from a column of this declared type. */
export function decoderFor(type: string | null): Decoder {
  switch (type?.toLowerCase()) {
    case "boolean":
      return Boolean;
    case "json_text":
      return (value) => fromJson(String(value));
    default:
      return decodePlain;
  }
}

function decodePlain(value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  return value > LARGEST_NUMBER ? String(value) : Number(value);
}
