import { type RawBuilder, sql } from "kysely";
import { byDialect } from "./dialects.js";

/** The bytes of text or JSON in a row's columns, known without loading them into this process. */
export function storedSize(...columns: string[]): RawBuilder<number> {
  const sizes = columns.map((column) =>
    byDialect({
      sqlite: sql`octet_length(${sql.ref(column)})`,
      postgres: sql`octet_length(${sql.ref(column)}::text)`,
    }),
  );
  return sql<number>`(${sql.join(sizes, sql` + `)})`;
}
