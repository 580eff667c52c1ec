import type { Dialect } from "../database.js";

/** What differs between the two databases' DDL. `text`, `bigint`, `integer` and `boolean` do not. */
export interface Ddl {
  dialect: Dialect;
  /** A primary key that holds an `Id`. */
  id: string;
  /** A primary key that the database counts up and never reuses. */
  serial: string;
  json: string;
  /** Text that sorts by its bytes, so that an index can find a prefix. */
  bytewise: string;
  /** Ends a table whose primary key is not one integer, so that SQLite stores it once. */
  clustered: string;
}

/** SQL statements, separated by semicolons. A released migration is never edited. */
export type Migration = (ddl: Ddl) => string;
