import { systemClock } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Config } from "../../settings/config.js";
import { refuseNewerSchema } from "../migrate.js";
import { LISTENER_LIFETIME } from "../schema/system.js";
import type { Connection } from "../sqlite/connection.js";
import { fillPostgres } from "./postgres.js";
import { readSqlite } from "./sqlite.js";
import { type Progress, type TableSummary, transfer } from "./transfer.js";

export interface CopyOptions {
  /** The SQLite database in its `dataDir` is the source, and is left as it is. */
  config: Pick<Config, "dataDir">;
  /** Of an empty PostgreSQL database. */
  url: string;
  onProgress?(progress: Progress): void;
}

/** Copies everything or nothing. Media stays where it is. */
export async function copyToPostgres({
  config,
  url,
  onProgress,
}: CopyOptions): Promise<TableSummary[]> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new KithError(
      400,
      "invalid",
      "The destination must be a URL that starts with postgres://",
    );
  }
  return readSqlite(config.dataDir, "write", (source, connection) => {
    refuseNewerSchema(source.version, "The database");
    refuseWhileServing(connection);
    return fillPostgres({ url }, source.version, (target) => transfer(source, target, onProgress));
  });
}

/** Whatever a server wrote after the copy would be left behind. */
function refuseWhileServing({ execute }: Connection): void {
  const since = systemClock.now() - LISTENER_LIFETIME;
  if (execute("select 1 from event_listeners where seen_at > ?", [since]).rows.length === 0) return;
  const message = "Kith is running on this database. Stop it first; if it crashed, wait a minute.";
  throw new KithError(409, "still_serving", message);
}
