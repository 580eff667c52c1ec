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
import { type Answer, type Batches, createBatches } from "./batches.js";
import { followLog, type LoggedChanges } from "./changes.js";
import { types } from "./client.js";
import { inDirectTransaction } from "./connection.js";
import { type DecoderFor, Flight, type Passenger, toWire } from "./flight.js";
import { type Lease, openPools } from "./pools.js";

const SLOW_QUERY = SECOND / 2;
const MAX_ATTEMPTS = 8;
const TRANSACTIONS_BETWEEN_PRUNINGS = 2000;
const MAX_NAMED_STATEMENTS = 1000;
/** A statement with more is a bulk insert, whose text is seldom seen twice. */
const MAX_NAMED_PARAMETERS = 64;

/** Deadlock and serialisation failure. */
const CONFLICT = /^(40P01|40001)$/;
/** The connection is lost or out of resources, or the server is stopping. */
const SERVER_AWAY = /^(08|53|57P|58|25P03)/;
const TIMED_OUT = "57014";
const ALREADY_FAILED = "25P02";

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
  const countConflict = metrics.counter(
    "kith_database_conflicts_total",
    "Transactions that were run again after a deadlock",
  );

  function nameOf(sql: string, parameters: readonly unknown[]): string | undefined {
    if (config.directUrl || parameters.length > MAX_NAMED_PARAMETERS) return undefined;
    if (!names.has(sql) && names.size < MAX_NAMED_STATEMENTS) names.set(sql, `kith${names.size}`);
    return names.get(sql);
  }

  const passenger = (sql: string, values: readonly unknown[] = []): Passenger => ({
    sql,
    values: values.map(toWire),
    name: nameOf(sql, values),
  });

  const decoderFor: DecoderFor = ({ name, tableID, dataTypeID }) => {
    const parse = types.getTypeParser(dataTypeID) as unknown as (text: string) => unknown;
    if (!holdsIds(name, serialTables.has(tableID))) return parse;
    return (text) => {
      const value = parse(text);
      return typeof value === "number" ? text : value;
    };
  };

  async function fly(lease: Lease, passengers: Passenger[]): Promise<void> {
    if (lease.fault) throw databaseUnavailable(lease.fault);
    const started = performance.now();
    const logged = statementLog && passengers.map(({ sql }) => statementLog(sql));
    const error = await new Promise((landed) =>
      lease.client.query(new Flight(passengers, decoderFor, landed)),
    );
    for (const ended of logged ?? []) ended();
    const milliseconds = Math.round(performance.now() - started);
    if (milliseconds >= SLOW_QUERY)
      log.warn({ sql: passengers.map(({ sql }) => sql).join("; "), milliseconds }, "Slow query");
    if (error) throw translate(error, lease);
  }

  const flyToRead = (passengers: Passenger[]): Promise<void> =>
    pools.use("read", (lease) => fly(lease, passengers));

  async function read(sql: string, values: readonly unknown[]): Promise<Outcome> {
    const alone = passenger(sql, values);
    await flyToRead([alone]);
    return alone.outcome as Outcome;
  }

  async function attempt<Result>(
    lease: Lease,
    work: (session: Session) => Promise<Result>,
  ): Promise<Result> {
    let failure: unknown;
    const batches = createBatches((passengers) =>
      fly(lease, passengers).catch((error) => {
        // The cause may have been thrown at a statement that travelled with it, and been caught there.
        if (error.code !== ALREADY_FAILED) failure = error;
        throw failure ?? error;
      }),
    );
    const send = async (sql: string, values?: readonly unknown[]): Answer =>
      batches.send(passenger(sql, values));
    async function script(sql: string): Promise<void> {
      if (sql.startsWith("rollback")) await batches.abandon(new Error("It was rolled back"));
      await Promise.all(sql.split("; ").map((each) => send(each)));
    }
    try {
      for (const sql of pools.begin) batches.defer(passenger(sql));
      const result = await work({
        dialect: "postgres",
        execute: send,
        defer: (sql, values) => batches.defer(passenger(sql, values)),
        script,
      });
      if ((await send("commit")).command === "COMMIT") return result;
      if (isConflict(failure) || failure instanceof KithError) throw failure;
      throw new Error("The transaction was rolled back: a statement failed outside a savepoint", {
        cause: failure,
      });
    } catch (error) {
      await script("rollback").catch((fault) => {
        lease.fault ??= fault;
      });
      throw error;
    }
  }

  async function write<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    for (let attempts = 1; ; attempts++) {
      try {
        return await pools.use("write", (lease) => attempt(lease, work));
      } catch (error) {
        if (!isConflict(error)) throw error;
        countConflict();
        if (attempts === MAX_ATTEMPTS) throw databaseUnavailable(error);
        await sleep(Math.random() * 5 * 2 ** attempts);
      }
    }
  }

  let changes: LoggedChanges;
  try {
    const { rows } = await read(SERIAL_OIDS, [SERIAL_TABLES]);
    for (const { oid } of rows as { oid: number }[]) serialTables.add(oid);
    changes = await followLog(read, (sql, values) => write(async (tx) => tx.execute(sql, values)));
    await changes.prune();
  } catch (error) {
    await pools.close();
    // At the start it is the operator who reads it, and may know why.
    const { cause } = error as Error;
    throw cause instanceof KithError ? cause : error;
  }

  let transactions = 0;
  return {
    dialect: "postgres",
    capacity: pools.writers,
    read,
    readTogether() {
      let batches: Batches | undefined;
      return async (sql, values) => {
        batches ??= createBatches(flyToRead);
        return batches.send(passenger(sql, values));
      };
    },
    write(work) {
      if (++transactions % TRANSACTIONS_BETWEEN_PRUNINGS === 0)
        changes.prune().catch((err) => log.debug({ err }, "The change log was not pruned"));
      return write(work);
    },
    changes,
    close: pools.close,
  };
}

function isConflict(error: unknown): boolean {
  return error instanceof pg.DatabaseError && CONFLICT.test(error.code ?? "");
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
