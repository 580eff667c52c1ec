import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Logger } from "../../../base/log.js";
import type { Metrics } from "../../../base/metrics.js";
import type { PostgresConfig } from "../../settings/config.js";
import { type Driver, databaseUnavailable, type Outcome, type Session } from "../driver.js";
import { holdsIds, SERIAL_TABLES } from "../id-columns.js";
import { migrate } from "../migrate.js";
import { statementLogOf } from "../statement-log.js";
import { encode, inDirectTransaction, toOutcome } from "./connection.js";
import { type Lease, openPools } from "./pools.js";

const SLOW_QUERY = SECOND / 2;
const MAX_ATTEMPTS = 8;
const MAX_NAMED_STATEMENTS = 1000;
/** A statement with more is a bulk insert, whose text is seldom seen twice. */
const MAX_NAMED_PARAMETERS = 64;

/** Deadlock and serialisation failure. */
const CONFLICT = /^(40P01|40001)$/;
/** The connection is lost or out of resources, or the server is stopping. */
const SERVER_AWAY = /^(08|53|57P|58|25P03)/;
const TIMED_OUT = "57014";

const SERIAL_OIDS = "select oid from pg_class where relname::text = any($1)";

export async function openPostgres(
  config: PostgresConfig,
  log: Logger,
  metrics: Metrics,
): Promise<Driver> {
  const statementLog = statementLogOf(log);
  await inDirectTransaction(config, migrate, statementLog);
  const pools = openPools(config, metrics, statementLog);
  const names = new Map<string, string>();
  const serialTables = new Set<number>();

  function nameOf(sql: string, parameters: readonly unknown[]): string | undefined {
    if (config.directUrl || parameters.length > MAX_NAMED_PARAMETERS) return undefined;
    if (!names.has(sql) && names.size < MAX_NAMED_STATEMENTS) names.set(sql, `kith${names.size}`);
    return names.get(sql);
  }

  async function send(lease: Lease, query: pg.QueryConfig): Promise<pg.QueryResult> {
    if (lease.fault) throw databaseUnavailable(lease.fault);
    const started = performance.now();
    try {
      return await lease.client.query(query);
    } catch (error) {
      throw translate(error, lease);
    } finally {
      const milliseconds = Math.round(performance.now() - started);
      if (milliseconds >= SLOW_QUERY) log.warn({ sql: query.text, milliseconds }, "Slow query");
    }
  }

  async function execute(lease: Lease, sql: string, values: readonly unknown[]): Promise<Outcome> {
    const query = { text: sql, values: values.map(encode), name: nameOf(sql, values) };
    return toOutcome(withIdsAsText(await send(lease, query), serialTables));
  }

  async function attempt<Result>(
    lease: Lease,
    work: (session: Session) => Promise<Result>,
  ): Promise<Result> {
    try {
      await send(lease, { text: pools.begin });
      const result = await work({
        dialect: "postgres",
        execute: (sql, values) => execute(lease, sql, values),
        script: async (text) => void (await send(lease, { text })),
      });
      const { command } = await send(lease, { text: "commit" });
      if (command === "COMMIT") return result;
      throw new Error("The transaction was rolled back: a statement failed outside a savepoint");
    } catch (error) {
      await send(lease, { text: "rollback" }).catch((fault) => {
        lease.fault ??= fault;
      });
      throw error;
    }
  }

  const driver: Driver = {
    dialect: "postgres",
    capacity: pools.writers,
    read: (sql, values) => pools.use("read", (lease) => execute(lease, sql, values)),
    async write(work) {
      for (let attempts = 1; ; attempts++) {
        try {
          return await pools.use("write", (lease) => attempt(lease, work));
        } catch (error) {
          if (!(error instanceof pg.DatabaseError && CONFLICT.test(error.code ?? ""))) throw error;
          if (attempts === MAX_ATTEMPTS) throw databaseUnavailable(error);
          await sleep(Math.random() * 5 * 2 ** attempts);
        }
      }
    },
    close: pools.close,
  };

  try {
    const { rows } = await driver.read(SERIAL_OIDS, [SERIAL_TABLES]);
    for (const { oid } of rows as { oid: number }[]) serialTables.add(oid);
  } catch (error) {
    await pools.close();
    // At the start it is the operator who reads it, and may know why.
    const { cause } = error as Error;
    throw cause instanceof KithError ? cause : error;
  }
  return driver;
}

function withIdsAsText(result: pg.QueryResult, serialTables: Set<number>): pg.QueryResult {
  for (const { name, tableID } of result.rows.length > 0 ? result.fields : []) {
    if (!holdsIds(name, serialTables.has(tableID))) continue;
    for (const row of result.rows) if (typeof row[name] === "number") row[name] = String(row[name]);
  }
  return result;
}

/** Turns what is no fault of the statement into a 503, and marks a connection that is spoilt. */
function translate(error: unknown, lease: Lease): unknown {
  if (error instanceof TypeError) return error;
  if (error instanceof pg.DatabaseError) {
    // These quote the row, which may hold a secret, and the error may be logged.
    error.detail = error.where = undefined;
    if (error.code === TIMED_OUT) return databaseUnavailable(error);
    // Another node's migration has changed what a prepared statement returns.
    const outdated = error.routine === "RevalidateCachedQuery";
    if (!outdated && !SERVER_AWAY.test(error.code ?? "")) return error;
  }
  lease.fault = error;
  return databaseUnavailable(error);
}
