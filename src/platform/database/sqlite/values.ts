import type Sqlite from "better-sqlite3";
import { isId } from "../../../base/ids.js";
import { fromJson, storableText } from "../columns.js";
import { holdsIds, SERIAL_TABLES } from "../id-columns.js";

const LARGEST_NUMBER = BigInt(Number.MAX_SAFE_INTEGER);
/** The ids of an adopted server are a digit or two shorter than Kith's. */
const SHORTEST_TIMED_ID = 17;

/** SQLite converts text for a column but not for an expression, so ids are bound as integers. */
function looksLikeId(text: string): boolean {
  return text.length >= SHORTEST_TIMED_ID && text[0] !== "0" && isId(text);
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

/** How to read a value, other than null, from a column of a result. */
export function decoderFor({ name, type, table }: Sqlite.ColumnDefinition): Decoder {
  switch (type?.toLowerCase()) {
    case "boolean":
      return Boolean;
    case "json_text":
      return (value) => fromJson(String(value));
    default:
      return holdsIds(name, SERIAL_TABLES.includes(table ?? "")) ? String : decodePlain;
  }
}

function decodePlain(value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  return value > LARGEST_NUMBER ? String(value) : Number(value);
}
