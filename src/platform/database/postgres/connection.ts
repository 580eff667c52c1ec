import pg from "pg";
import { SECOND } from "../../../base/clock.js";
import { KithError, messageOf } from "../../../base/errors.js";
import type { PostgresConfig } from "../../settings/config.js";
import { fromJson, storableText } from "../columns.js";
import type { Outcome, Session } from "../driver.js";

const CONNECT_TIMEOUT = 5 * SECOND;
const { INT8, NUMERIC, JSON: PLAIN_JSON, JSONB } = pg.types.builtins;

export type PostgresAddress = Pick<PostgresConfig, "url" | "directUrl">;

function parseNumber(text: string): number | string {
  const number = Number(text);
  return number > Number.MAX_SAFE_INTEGER ? text : number;
}

const types = new pg.TypeOverrides();
for (const type of [INT8, NUMERIC]) types.setTypeParser(type, parseNumber);
for (const type of [PLAIN_JSON, JSONB]) types.setTypeParser(type, fromJson);

/** What the URL leaves out, TLS included, comes from the PG* variables. */
export function clientOptions(url: string | undefined): pg.ClientConfig {
  return {
    connectionString: url,
    fallback_application_name: "kith",
    connectionTimeoutMillis: CONNECT_TIMEOUT,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10 * SECOND,
    types,
  };
}

export function directOptions({ url, directUrl }: PostgresAddress): pg.ClientConfig {
  return clientOptions(directUrl ?? url);
}

/** A lost connection also fails its query, which is where it is dealt with. */
function ignore(): void {}

export function createPool(options: pg.PoolConfig): pg.Pool {
  return new pg.Pool(options)
    .on("error", ignore)
    .on("connect", (client) => client.on("error", ignore));
}

/** A connection of its own, past PgBouncer and without a statement time-out. */
export async function connectDirectly(config: PostgresAddress): Promise<pg.Client> {
  let client: pg.Client | undefined;
  try {
    client = new pg.Client(directOptions(config)).on("error", ignore);
    await client.connect();
    return client;
  } catch (cause) {
    await client?.end();
    throw cannotConnect(cause, client && `${client.host}:${client.port}`);
  }
}

export function cannotConnect(cause: unknown, address?: string): KithError {
  const reason = messageOf(cause instanceof AggregateError ? cause.errors[0] : cause);
  const hint = reason.includes("unsupported startup parameter")
    ? ". Behind PgBouncer, set the direct URL as well."
    : "";
  const message = `Cannot connect to PostgreSQL${address ? ` at ${address}` : ""}: ${reason}${hint}`;
  return new KithError(503, "database_unavailable", message, { cause });
}

export interface DirectSession extends Session {
  readonly client: pg.Client;
}

/** One transaction on a direct connection, for long work such as migrations and bulk loads. */
export async function inDirectTransaction<Result>(
  config: PostgresAddress,
  work: (session: DirectSession) => Promise<Result>,
): Promise<Result> {
  const client = await connectDirectly(config);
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

export function encode(value: unknown): unknown {
  if (typeof value === "string") return storableText(value);
  return Array.isArray(value) ? value.map(encode) : value;
}

export function toOutcome({ command, rowCount, rows }: pg.QueryResult): Outcome {
  return command === "SELECT" ? { rows } : { rows, numAffectedRows: BigInt(rowCount ?? 0) };
}
