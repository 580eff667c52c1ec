import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { systemClock } from "../../base/clock.js";
import { KithError, messageOf } from "../../base/errors.js";
import { withSnapshot } from "../../platform/database/copy/installation.js";
import type { Snapshot } from "../../platform/database/copy/snapshot.js";
import { syncFolder } from "../../platform/database/copy/sqlite.js";
import { refuseNewerSchema } from "../../platform/database/migrate.js";
import type { Config } from "../../platform/settings/config.js";
import { openStorage, type Storage } from "../media/index.js";
import {
  type AddEntry,
  type BackupSummary,
  FORMAT,
  MANIFEST,
  type Manifest,
  MEDIA,
  TABLES,
  writeArchive,
} from "./archive.js";

/** Writes the database, as it was at one moment, and the media to a new file. Kith may be serving. */
export async function backUp(config: Config, file: string): Promise<BackupSummary> {
  if (existsSync(file)) {
    throw new KithError(409, "file_exists", `${file} exists already. Choose another name.`);
  }
  const storage = await openStorage(config, systemClock);
  const partial = `${file}.${randomUUID()}.partial`;
  try {
    const summary = await writeArchive(partial, async (add) => ({
      rows: await withSnapshot(config, (snapshot) => addTables(snapshot, add)),
      // Second, since a file is stored before the row that names it.
      mediaFiles: await addMedia(storage, add),
    }));
    await rename(partial, file);
    await syncFolder(dirname(file));
    return summary;
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => {});
    if (cause instanceof KithError) throw cause;
    const message = `Cannot back up to ${file}: ${messageOf(cause).replace(partial, file)}`;
    throw new KithError(500, "backup_failed", message, { cause });
  }
}

async function addTables({ version, tables, rows }: Snapshot, add: AddEntry): Promise<number> {
  refuseNewerSchema(version, "The database");
  const manifest: Manifest = { format: FORMAT, version, tables };
  await add({ name: MANIFEST, bytes: Buffer.from(JSON.stringify(manifest)) });
  let count = 0;
  for (const table of tables) {
    for await (const batch of rows(table)) {
      const name = `${TABLES}${table.name}/${count}.json.gz`;
      await add({ name, bytes: gzipSync(JSON.stringify(batch)) });
      count += batch.length;
    }
  }
  return count;
}

async function addMedia(storage: Storage, add: AddEntry): Promise<number> {
  let count = 0;
  for await (const { key } of storage.list()) {
    const stream = await storage.read(key);
    // It was deleted meanwhile.
    if (!stream) continue;
    await add({ name: MEDIA + key, bytes: await buffer(stream) });
    count++;
  }
  return count;
}
