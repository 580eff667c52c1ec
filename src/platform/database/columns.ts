/// <reference lib="es2024.string" />
import type { ColumnType } from "kysely";

declare const encoded: unique symbol;
export type EncodedJson<Value> = string & { readonly [encoded]: Value };

/** Read as a value; written through `toJson`. */
export type JsonColumn<Value> = ColumnType<Value, EncodedJson<Value>, EncodedJson<Value>>;
export type NullableJsonColumn<Value> = ColumnType<
  Value | null,
  EncodedJson<Value> | null | undefined,
  EncodedJson<Value> | null
>;

// JSONB refuses NUL and lone surrogates, so they are stored as this noncharacter and four digits.
const MARK = "\uffff";
const UNSTORABLE = /\\\\|\\u(0000|d[89a-f][\da-f]{2})|\uffff/g;
const MAY_BE_UNSTORABLE = /\\u(?:0000|d)|\uffff/;
const MARKED = /\uffff([\da-f]{4})/g;

export function toJson<Value>(value: Value): EncodedJson<Value> {
  const text = JSON.stringify(value ?? null);
  if (!MAY_BE_UNSTORABLE.test(text)) return text as EncodedJson<Value>;
  return text.replace(UNSTORABLE, (match, digits = "ffff") =>
    match === "\\\\" ? match : MARK + digits,
  ) as EncodedJson<Value>;
}

export function fromJson(text: string): unknown {
  return JSON.parse(text.includes(MARK) ? text.replace(MARKED, "\\u$1") : text);
}

/** PostgreSQL refuses NUL in text, and UTF-8 has no lone surrogates. Both become U+FFFD. */
export function storableText(text: string): string {
  return (text.includes("\0") ? text.replaceAll("\0", "\ufffd") : text).toWellFormed();
}
