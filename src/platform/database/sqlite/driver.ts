import { closeSync, existsSync, openSync } from "node:fs";
import { KithError, messageOf } from "../../../base/errors.js";
import type { Logger } from "../../../base/log.js";
import type { Metrics } from "../../../base/metrics.js";
import { type Driver, measurePool } from "../driver.js";
import { migrate } from "../migrate.js";
import { type StatementLog, statementLogOf } from "../statement-log.js";
import { trackChanges } from "./changes.js";
import { type Connection, connect, sqliteFile } from "./connection.js";
import { createWriter } from "./group-commit.js";
import { createScratchFolder, removeScratchFolder } from "./scratch.js";
import { refreshStatistics } from "./statistics.js";

const TRANSACTIONS_BETWEEN_ANALYSES = 2000;

/** Nothing is synced, and nothing is left once it is closed. */
export async function openSqliteInMemory(log: Logger, metrics: Metrics): Promise<Driver> {
  const folder = createScratchFolder();
  try {
    const driver = await openSqlite(folder, log, metrics, { durable: false });
    return { ...driver, close: () => driver.close().finally(() => removeScratchFolder(folder)) };
  } catch (error) {
    removeScratchFolder(folder);
    throw error;
  }
}

export async function openSqlite(
  dataDir: string,
  log: Logger,
  metrics: Metrics,
  { durable = true }: { durable?: boolean } = {},
): Promise<Driver> {
  const file = sqliteFile(dataDir);
  const statementLog = statementLogOf(log);
  const connection = connectForWriting(file, statementLog);
  if (!durable) connection.native.pragma("synchronous = off");
  let reader = connect(file, "read", statementLog);
  let untilAnalysis = 0;

  const writer = createWriter(connection, (count) => {
    changes.committed();
    untilAnalysis -= count;
    if (untilAnalysis > 0) return;
    untilAnalysis = TRANSACTIONS_BETWEEN_ANALYSES;
    try {
      if (!refreshStatistics(connection)) return;
      // A connection reads the statistics only when it opens.
      const outdated = reader;
      reader = connect(file, "read", statementLog);
      outdated.native.close();
    } catch (error) {
      log.debug({ err: error }, "The planner's statistics were not refreshed");
    }
  });

  const changes = trackChanges(connection, writer.write);
  measurePool(metrics, "write", writer.use);

  async function close(): Promise<void> {
    await writer.idle();
    reader.native.close();
    connection.native.close();
  }

  try {
    await writer.write(migrate);
  } catch (error) {
    await close();
    throw error;
  }
  return {
    dialect: "sqlite",
    // They run one after another, and share a sync.
    capacity: 64,
    // A commit empties the page cache of every connection but its own, so an idle writer reads faster.
    read: (sql, parameters) =>
      (connection.native.inTransaction ? reader : connection).read(sql, parameters),
    write: writer.write,
    changes,
    close,
  };
}

export function connectForWriting(file: string, statementLog?: StatementLog): Connection {
  try {
    // It holds private keys. SQLite gives its other files the same mode.
    if (!existsSync(file)) closeSync(openSync(file, "a", 0o600));
    return connect(file, "write", statementLog);
  } catch (cause) {
    const message = `Cannot open the database ${file}: ${messageOf(cause)}`;
    throw new KithError(500, "database_unreadable", message, { cause });
  }
}
