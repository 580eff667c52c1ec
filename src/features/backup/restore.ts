import { gunzipSync } from "node:zlib";
import { systemClock } from "../../base/clock.js";
import { KithError, messageOf } from "../../base/errors.js";
import { withNewDatabase } from "../../platform/database/copy/installation.js";
import type { Batches, Table } from "../../platform/database/copy/snapshot.js";
import { transfer } from "../../platform/database/copy/transfer.js";
import { refuseNewerSchema } from "../../platform/database/migrate.js";
import { prepareDataDir } from "../../platform/open.js";
import type { Config } from "../../platform/settings/config.js";
import { openStorage } from "../media/index.js";
import {
  type BackupSummary,
  type Entry,
  FORMAT,
  MANIFEST,
  type Manifest,
  MEDIA,
  readArchive,
  TABLES,
} from "./archive.js";

/** Fills an installation that has no account, on either database, from a backup of either. All or nothing. */
export async function restore(config: Config, file: string): Promise<BackupSummary> {
  const { version, tables } = await check(file);
  await prepareDataDir(config.dataDir);
  const storage = await openStorage(config, systemClock);
  const entries = readArchive(file);
  const added: string[] = [];
  let next = await entries.next().then(() => entries.next());

  /** The entries from here on whose names start with `folder`. */
  async function* take(folder: string): AsyncIterable<Entry> {
    for (; next.value?.name.startsWith(folder); next = await entries.next()) yield next.value;
  }

  async function* rows({ name }: Table): Batches {
    for await (const { bytes } of take(`${TABLES}${name}/`)) {
      yield JSON.parse(gunzipSync(bytes).toString());
    }
  }

  async function restoreMedia(): Promise<number> {
    let count = 0;
    for await (const { name, bytes } of take(MEDIA)) {
      const key = name.slice(MEDIA.length);
      // A bucket often outlives the database that was lost, and a key's content never changes.
      const size = await storage.sizeOf(key);
      if (size === undefined) added.push(key);
      if (size !== bytes.length) await storage.put(key, bytes);
      count++;
    }
    return count;
  }

  try {
    return await withNewDatabase(config, version, async (target) => {
      const summaries = await transfer({ version, tables, rows }, target);
      const mediaFiles = await restoreMedia();
      if (next.value) throw new Error(`it holds an unexpected entry, ${next.value.name}`);
      return { rows: summaries.reduce((sum, table) => sum + table.rows, 0), mediaFiles };
    });
  } catch (cause) {
    for (const key of added) await storage.delete(key).catch(() => {});
    if (cause instanceof KithError) throw cause;
    const message = `Cannot restore ${file}: ${messageOf(cause)}. Nothing was kept.`;
    throw new KithError(500, "restore_failed", message, { cause });
  } finally {
    await entries.return();
  }
}

/** Reads the whole file, so that damage is found before anything is written. */
async function check(file: string): Promise<Manifest> {
  let text = "";
  for await (const { name, bytes } of readArchive(file)) {
    if (name === MANIFEST) text = bytes.toString();
  }
  const manifest: Manifest = JSON.parse(text);
  if (manifest.format !== FORMAT) {
    throw new KithError(422, "bad_backup", `${file} is in a newer Kith's format. Upgrade Kith.`);
  }
  refuseNewerSchema(manifest.version, file);
  return manifest;
}
