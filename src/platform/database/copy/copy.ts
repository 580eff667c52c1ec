import { systemClock } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Config, Environment } from "../../settings/config.js";
import { parseConnectionString } from "../../settings/libpq/connection-string.js";
import { refuseNewerSchema } from "../migrate.js";
import { LISTENER_LIFETIME } from "../schema/system.js";
import type { Connection } from "../sqlite/connection.js";
import { refuseInMemory } from "./installation.js";
import { fillPostgres } from "./postgres.js";
import { readSqlite } from "./sqlite.js";
import { type Progress, type TableSummary, transfer } from "./transfer.js";

export interface CopyOptions {
  /** The SQLite database in its `dataDir` is the source, and is left as it is. */
  config: Pick<Config, "dataDir" | "inMemory">;
  /** Of a PostgreSQL database that is empty, or has no account. */
  url: string;
  /** Its PG* variables fill in what `url` leaves out. */
  env?: Environment;
  onProgress?(progress: Progress): void;
}

/** Copies everything or nothing. Media stays where it is. */
export async function copyToPostgres({
  config,
  url,
  env,
  onProgress,
}: CopyOptions): Promise<TableSummary[]> {
  parseConnectionString(url, "The destination");
  refuseInMemory(config);
  return readSqlite(config.dataDir, "write", (source, connection) => {
    refuseNewerSchema(source.version, "The database");
    refuseWhileServing(connection);
    return fillPostgres({ url, variables: env }, source.version, (target) =>
      transfer(source, target, onProgress),
    );
  });
}

/** Whatever a server wrote after the copy would be left behind. */
function refuseWhileServing({ execute }: Connection): void {
  const since = systemClock.now() - LISTENER_LIFETIME;
  if (execute("select 1 from event_listeners where seen_at > ?", [since]).rows.length === 0) return;
  const message = "Kith is running on this database. Stop it first; if it crashed, wait a minute.";
  throw new KithError(409, "still_serving", message);
}
