import type pg from "pg";
import type { PostgresAddress } from "../settings/libpq/destination.js";

/** Another program's PostgreSQL database, as it was at one moment. Every `bigint` is read as text, and every time in milliseconds. */
export interface ForeignDatabase {
  rows<Row>(sql: string, parameters?: unknown[]): Promise<Row[]>;
  /** For a result that is too large to hold. One at a time. */
  batches<Row>(sql: string, size: number): AsyncIterable<Row[]>;
}

const LAST_TIME = Date.UTC(9999, 11, 31);

/** The transaction is read-only, so nothing that `work` sends can change it. */
export async function readForeign<Result>(
  address: PostgresAddress,
  work: (database: ForeignDatabase) => Promise<Result>,
): Promise<Result> {
  const [{ default: driver }, { inDirectTransaction }] = await Promise.all([
    import("pg"),
    import("./postgres/connection.js"),
  ]);
  const types = new driver.TypeOverrides();
  types.setTypeParser(driver.types.builtins.TIMESTAMP, timeOf);

  return inDirectTransaction(address, async ({ client }) => {
    const rows = async <Row>(text: string, values?: unknown[]): Promise<Row[]> =>
      (await client.query({ text, values, types } as pg.QueryConfig)).rows;
    await client.query(`set transaction isolation level repeatable read, read only;
      set local datestyle = iso; set local cursor_tuple_fraction = 1; set local jit = off;
      set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`);
    return work({
      rows,
      async *batches<Row>(sql: string, size: number): AsyncIterable<Row[]> {
        await client.query(`declare batches no scroll cursor for ${sql}`);
        for (;;) {
          const batch = await rows<Row>(`fetch ${size} batches`);
          if (batch.length === 0) break;
          yield batch;
        }
        await client.query("close batches");
      },
    });
  });
}

/** In UTC, as Rails stores it. Other servers have sent years that no date can hold. */
function timeOf(text: string): number {
  if (text.startsWith("-") || text.endsWith("BC")) return 0;
  const time = Date.parse(`${text.replace(" ", "T")}Z`);
  return Number.isNaN(time) ? LAST_TIME : Math.min(time, LAST_TIME);
}
