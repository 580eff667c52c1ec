import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import type { Config } from "../settings/config.js";
import type { Driver } from "./driver.js";
import { createDatabase, type WatchableDatabase } from "./transactions.js";

interface Dependencies {
  config: Config;
  log: Logger;
  metrics: Metrics;
}

/** Connects and migrates. Only the driver that is needed is loaded. */
export async function openDatabase(deps: Dependencies): Promise<WatchableDatabase> {
  return createDatabase(await openDriver(deps), deps.log, deps.metrics);
}

async function openDriver({ config, log, metrics }: Dependencies): Promise<Driver> {
  if (config.postgres) {
    const { openPostgres } = await import("./postgres/driver.js");
    return openPostgres(config.postgres, log, metrics);
  }
  const { openSqlite, openSqliteInMemory } = await import("./sqlite/driver.js");
  if (config.inMemory) return openSqliteInMemory(log, metrics);
  return openSqlite(config.dataDir, log, metrics);
}
