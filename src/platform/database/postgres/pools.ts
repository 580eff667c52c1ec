import type pg from "pg";
import { SECOND } from "../../../base/clock.js";
import type { Metrics } from "../../../base/metrics.js";
import type { PostgresConfig } from "../../settings/config.js";
import { destinationsOf } from "../../settings/libpq/destination.js";
import { timeoutIn } from "../../settings/libpq/session.js";
import { databaseUnavailable, measurePool } from "../driver.js";
import type { StatementLog } from "../statement-log.js";
import { createPool } from "./pool.js";

/** How long after the statement time-out a silent server is given up on. */
const ANSWER_GRACE = 2 * SECOND;
/** Ends the transaction of a node that froze or lost its network, and so frees its locks. */
const IDLE_TRANSACTION_TIMEOUT = 30 * SECOND;

export interface Lease {
  readonly client: pg.PoolClient;
  /** Why the connection must not be used again. */
  fault?: unknown;
}

export interface Pools {
  /** The statements that begin a transaction. */
  readonly begin: string[];
  /** The most connections that can be in a transaction. */
  readonly writers: number;
  use<Result>(access: "read" | "write", work: (lease: Lease) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** Reads have a pool of their own, or transactions that read could hold every connection. */
export function openPools(
  config: PostgresConfig,
  metrics: Metrics,
  statementLog?: StatementLog,
): Pools {
  const { directUrl, poolSize } = config;
  const { pooled } = destinationsOf(config);
  const statementTimeout =
    timeoutIn(pooled.session, "statement_timeout") ?? config.statementTimeout;
  const idleTimeout =
    timeoutIn(pooled.session, "idle_in_transaction_session_timeout") ?? IDLE_TRANSACTION_TIMEOUT;
  const limits = [
    `statement_timeout=${statementTimeout}`,
    `idle_in_transaction_session_timeout=${idleTimeout}`,
  ];

  function open(max: number, readOnly: boolean): pg.Pool {
    return createPool(pooled, Math.max(max, 1), {
      queryTimeout: statementTimeout && statementTimeout + ANSWER_GRACE,
      statementLog,
      // Behind PgBouncer a session is shared, so it gets no settings.
      ...(!directUrl && { settings: [...limits, "jit=off"], readOnly }),
    });
  }

  const pools = {
    read: open(Math.ceil(poolSize / 2), true),
    write: open(Math.floor(poolSize / 2), false),
  };
  for (const [access, pool] of Object.entries(pools)) {
    measurePool(metrics, access, () => ({
      open: pool.totalCount,
      busy: pool.totalCount - pool.idleCount,
      waiting: pool.waitingCount,
    }));
  }

  return {
    writers: pools.write.options.max,
    begin: ["begin", ...(directUrl ? limits.map((limit) => `set local ${limit}`) : [])],
    async use(access, work) {
      const client = await pools[access].connect().catch((cause) => {
        throw databaseUnavailable(cause);
      });
      const lease: Lease = { client };
      try {
        return await work(lease);
      } finally {
        client.release(lease.fault !== undefined);
      }
    },
    async close() {
      await Promise.all(Object.values(pools).map((pool) => pool.ending || pool.end()));
    },
  };
}
