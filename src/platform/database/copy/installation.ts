import { KithError } from "../../../base/errors.js";
import type { Config } from "../../settings/config.js";
import type { Snapshot, Target } from "./snapshot.js";
import { fillSqlite, readSqlite } from "./sqlite.js";

/** Or else the file in the data folder would be taken for it. */
export function refuseInMemory({ inMemory }: Pick<Config, "inMemory">): void {
  if (!inMemory) return;
  const message = "A database in memory cannot be examined, copied, backed up or restored";
  throw new KithError(409, "database_in_memory", message);
}

/** Lends `work` a consistent view of the configured database, without holding up its writers. */
export async function withSnapshot<Result>(
  config: Config,
  work: (snapshot: Snapshot) => Promise<Result>,
): Promise<Result> {
  refuseInMemory(config);
  if (!config.postgres) return readSqlite(config.dataDir, "read", work);
  const { readPostgres } = await import("./postgres.js");
  return readPostgres(config.postgres, work);
}

/** Creates the configured database at schema `version`, and keeps it only if `work` succeeds. */
export async function withNewDatabase<Result>(
  config: Config,
  version: number,
  work: (target: Target) => Promise<Result>,
): Promise<Result> {
  refuseInMemory(config);
  if (!config.postgres) return fillSqlite(config.dataDir, version, work);
  const { fillPostgres } = await import("./postgres.js");
  return fillPostgres(config.postgres, version, work);
}
