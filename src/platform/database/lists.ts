import {
  type AliasedRawBuilder,
  type Expression,
  type RawBuilder,
  type SqlBool,
  sql,
} from "kysely";
import type { Id } from "../../base/ids.js";
import { byDialect } from "./dialects.js";

/** `column in (...values)`, as one statement with one parameter however many values there are. */
export function oneOf(
  column: string | Expression<unknown>,
  values: readonly (string | number)[],
): RawBuilder<SqlBool> {
  const subject = typeof column === "string" ? sql.ref(column) : sql`(${column})`;
  const list = sql.val(values);
  return byDialect({
    // The plus sign lets the subject's type decide how the two are compared.
    sqlite: sql`(${subject} in (select +value from json_each(${list})))`,
    postgres: sql`(${subject} = any(${list}))`,
  });
}

/** The same for a few ids on a hot path. PostgreSQL plans anew at every run when it can count a short list. */
export function oneOfIds(column: string, ids: readonly Id[]): RawBuilder<SqlBool> {
  return byDialect({
    sqlite: oneOf(column, ids),
    postgres: sql`(${sql.ref(column)} = any((select ${sql.val(ids)}::bigint[])::bigint[]))`,
  });
}

/** A table with a row for each object in a JSON array, so that one statement can insert them all. */
export function itemsOf(json: string): AliasedRawBuilder<object, "item"> {
  return byDialect<object>({
    sqlite: sql`json_each(${json})`,
    postgres: sql`json_array_elements(${json}::json)`,
  }).as("item");
}

/** A text property of each of `itemsOf`'s objects. */
export function itemField(name: string): AliasedRawBuilder<string, string> {
  return sql<string>`(item.value ->> ${sql.lit(name)})`.as(name);
}
