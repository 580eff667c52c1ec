import type { PostgresConfig } from "../../core/config.js";
import {
  createPool,
  directOptions,
  inDirectTransaction,
} from "../../database/postgres/connection.js";

/** Creates or upgrades graphile-worker's schema, one process at a time. */
export function installGraphile(config: PostgresConfig): Promise<void> {
  return inDirectTransaction(config, async (session) => {
    await session.script("select pg_advisory_xact_lock(hashtextextended('kith:graphile', 0))");
    const { Logger, runMigrations } = await import("graphile-worker");
    const pgPool = createPool({ ...directOptions(config), max: 1 });
    try {
      await runMigrations({ pgPool, logger: new Logger(() => () => {}) });
    } finally {
      await pgPool.end();
    }
  });
}
