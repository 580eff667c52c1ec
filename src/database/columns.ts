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

export function toJson<Value>(value: Value): EncodedJson<Value> {
  return JSON.stringify(value) as EncodedJson<Value>;
}
