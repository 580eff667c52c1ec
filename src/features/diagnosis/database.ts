import { statfs } from "node:fs/promises";
import { KithError, messageOf } from "../../base/errors.js";
import { withSnapshot } from "../../platform/database/copy/installation.js";
import { refuseNewerSchema, SCHEMA_VERSION } from "../../platform/database/migrate.js";
import { type Basics, type OpenPlatform, openPlatform, storedNames } from "../../platform/open.js";
import { type Finding, findingsOn } from "./finding.js";

const { ok, warning, failed } = findingsOn("database");
const LOW_SPACE_MB = 500;

const REMEDIES: Record<string, string> = {
  no_installation:
    "Give this command the server's KITH_DATA_DIR or DATABASE_URL. On a new installation, run `kith serve` first.",
  schema_too_new: "Install the version of Kith that the other nodes run, or a later one.",
};
const MEND_SQLITE =
  "Check that the disk has room, and run this as the user that runs the server. If the file is damaged, move it away and use `kith restore`.";
const MEND_POSTGRES =
  "Check that PostgreSQL is running and takes writes, and that DATABASE_URL or the PG* variables are right. Behind PgBouncer, set DATABASE_DIRECT_URL too.";

/** Returns the installation, open and under its own origin, if its database is fit to use. */
export async function* checkDatabase(
  basics: Basics,
): AsyncGenerator<Finding, OpenPlatform | undefined> {
  const { config } = basics;
  const name = config.postgres ? "PostgreSQL" : `SQLite in ${config.dataDir}`;
  try {
    const version = await withSnapshot(config, async (snapshot) => snapshot.version);
    refuseNewerSchema(version, "The database");
    if (version < SCHEMA_VERSION) {
      const text = `${name} has schema version ${version}, and this program needs ${SCHEMA_VERSION}`;
      yield failed(text, "Take a backup, then restart `kith serve`, which migrates it.");
      return undefined;
    }
    yield* checkSpace(config.dataDir);
    const names = await storedNames(basics);
    // Opening it writes to it.
    const platform = await openPlatform({ ...basics, config: { ...config, ...names } });
    yield ok(`${name} can be read and written, at schema version ${version}`);
    return platform;
  } catch (error) {
    const known = error instanceof KithError ? REMEDIES[error.code] : undefined;
    yield failed(messageOf(error), known ?? (config.postgres ? MEND_POSTGRES : MEND_SQLITE));
    return undefined;
  }
}

async function* checkSpace(dataDir: string): AsyncGenerator<Finding, void> {
  const disk = await statfs(dataDir).catch(() => undefined);
  const free = disk ? Math.floor((disk.bavail * disk.bsize) / 2 ** 20) : Infinity;
  if (free >= LOW_SPACE_MB) return;
  yield warning(
    `Only ${free} MB are free on the disk of ${dataDir}`,
    "Make room, or lower KITH_MEDIA_CACHE_MB and KITH_REMOTE_RETENTION_DAYS.",
  );
}
