import type pg from "pg";
import { destinationsOf, type PostgresAddress } from "../../settings/libpq/destination.js";
import { storableText } from "../columns.js";
import type { Outcome, Session } from "../driver.js";
import type { StatementLog } from "../statement-log.js";
import { dial } from "./dial.js";

/** The key of an advisory lock that every running Kith shares, so that a restore can tell. */
export const SERVING_LOCK = "hashtextextended('kith:serving ' || current_schema(), 0)";

/** A connection of its own, past PgBouncer and without Kith's statement time-out. */
export async function connectDirectly(
  config: PostgresAddress,
  statementLog?: StatementLog,
): Promise<pg.Client> {
  return dial(destinationsOf(config).direct, { statementLog });
}

export interface DirectSession extends Session {
  readonly client: pg.Client;
}

/** One transaction on a direct connection, for long work such as migrations and bulk loads. */
export async function inDirectTransaction<Result>(
  config: PostgresAddress,
  work: (session: DirectSession) => Promise<Result>,
  statementLog?: StatementLog,
): Promise<Result> {
  const client = await connectDirectly(config, statementLog);
  try {
    await client.query("begin");
    const result = await work({
      dialect: "postgres",
      client,
      execute: async (sql, parameters) =>
        toOutcome(await client.query(sql, parameters.map(encode))),
      script: async (sql) => void (await client.query(sql)),
    });
    await client.query("commit");
    return result;
  } finally {
    await client.end();
  }
}

function encode(value: unknown): unknown {
  if (typeof value === "string") return storableText(value);
  return Array.isArray(value) ? value.map(encode) : value;
}

function toOutcome({ command, rowCount, rows }: pg.QueryResult): Outcome {
  return command === "SELECT" ? { rows } : { rows, numAffectedRows: BigInt(rowCount ?? 0) };
}
