import type pg from "pg";
import { SECOND } from "../../../base/clock.js";
import type { Metrics } from "../../../base/metrics.js";
import type { PostgresConfig } from "../../settings/config.js";
import { databaseUnavailable, measurePool } from "../driver.js";
import { clientOptions, createPool } from "./connection.js";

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
  /** The SQL that begins a transaction. */
  readonly begin: string;
  /** The most connections that can be in a transaction. */
  readonly writers: number;
  use<Result>(access: "read" | "write", work: (lease: Lease) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** Reads have a pool of their own, or transactions that read could hold every connection. */
export function openPools(config: PostgresConfig, metrics: Metrics): Pools {
  const { url, directUrl, poolSize, statementTimeout } = config;
  const limits = [
    `statement_timeout=${statementTimeout}`,
    `idle_in_transaction_session_timeout=${IDLE_TRANSACTION_TIMEOUT}`,
  ];

  function open(max: number, settings: string[]): pg.Pool {
    const options = [process.env.PGOPTIONS ?? "", ...settings.map((setting) => `-c ${setting}`)];
    return createPool({
      ...clientOptions(url),
      max: Math.max(max, 1),
      query_timeout: statementTimeout && statementTimeout + ANSWER_GRACE,
      // Behind PgBouncer a session is shared, so it gets no settings.
      options: directUrl ? undefined : options.join(" ").trim(),
    });
  }

  const session = [...limits, "jit=off"];
  const pools = {
    read: open(Math.ceil(poolSize / 2), [...session, "default_transaction_read_only=on"]),
    write: open(Math.floor(poolSize / 2), session),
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
    begin: ["begin", ...(directUrl ? limits.map((limit) => `set local ${limit}`) : [])].join("; "),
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
