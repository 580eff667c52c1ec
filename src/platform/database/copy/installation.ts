import type { Config } from "../../settings/config.js";
import type { Snapshot, Target } from "./snapshot.js";
import { fillSqlite, readSqlite } from "./sqlite.js";

/** Lends `work` a consistent view of the configured database, without holding up its writers. */
export async function withSnapshot<Result>(
  config: Config,
  work: (snapshot: Snapshot) => Promise<Result>,
): Promise<Result> {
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
  if (!config.postgres) return fillSqlite(config.dataDir, version, work);
  const { fillPostgres } = await import("./postgres.js");
  return fillPostgres(config.postgres, version, work);
}
