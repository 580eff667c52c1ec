import { sql } from "kysely";
import type { Queryable } from "./database.js";
import { byDialect } from "./dialects.js";

/** Which database this is, and the room that it takes without its write-ahead log. */
export function databaseFacts(
  on: Queryable,
): Promise<{ name: string; version: string; bytes: number }> {
  return on.query
    .selectNoFrom([
      byDialect<string>({ sqlite: sql`'SQLite'`, postgres: sql`'PostgreSQL'` }).as("name"),
      byDialect<string>({
        sqlite: sql`sqlite_version()`,
        postgres: sql`split_part(current_setting('server_version'), ' ', 1)`,
      }).as("version"),
      byDialect<number>({
        sqlite: sql`(select page_count * page_size from pragma_page_count(), pragma_page_size())`,
        postgres: sql`pg_database_size(current_database())`,
      }).as("bytes"),
    ])
    .executeTakeFirstOrThrow();
}
