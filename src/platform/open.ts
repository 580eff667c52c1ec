import { access, constants, mkdir } from "node:fs/promises";
import { KithError, messageOf } from "../base/errors.js";
import { createIds } from "../base/ids.js";
import type { Database } from "./database/database.js";
import { openDatabase } from "./database/open.js";
import { countUp, readSetting, rememberSetting } from "./database/settings.js";
import { openEvents } from "./events/open.js";
import { openJobs } from "./jobs/open.js";
import type { Platform } from "./platform.js";

export type Basics = Pick<Platform, "config" | "clock" | "log" | "metrics">;

export interface OpenPlatform extends Platform {
  /** Waits for running jobs, sends the events that are waiting, and closes the database. */
  close(): Promise<void>;
}

/** Opens and migrates the database. Jobs and events are usable, but not started. */
export async function openPlatform(basics: Basics): Promise<OpenPlatform> {
  await prepareDataDir(basics.config.dataDir);
  const db = await openDatabase(basics);
  try {
    await checkOrigin(db, basics.config.origin);
    const ids = createIds(basics.clock, await countUp(db, "processes"));
    const jobs = await openJobs({ ...basics, db });
    const events = await openEvents({ ...basics, db });
    let closing: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      await jobs.stop();
      await events.stop();
      await db.close();
    };
    return { ...basics, db, ids, jobs, events, close: () => (closing ??= close()) };
  } catch (error) {
    await db.close();
    throw error;
  }
}

export async function prepareDataDir(dataDir: string): Promise<void> {
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await access(dataDir, constants.W_OK);
  } catch (cause) {
    const message = `Cannot write to the data folder ${dataDir} (${messageOf(cause)}). Set KITH_DATA_DIR to a folder that Kith may write to.`;
    throw new KithError(500, "data_dir_unwritable", message, { cause });
  }
}

/** The origin that the database belongs to; none if it is new. */
export async function storedOrigin(basics: Basics): Promise<string | undefined> {
  await prepareDataDir(basics.config.dataDir);
  const db = await openDatabase(basics);
  return readSetting(db, "origin").finally(() => db.close());
}

async function checkOrigin(db: Database, origin: string): Promise<void> {
  const known = await rememberSetting(db, "origin", () => origin);
  if (known === origin) return;
  const message = `This database belongs to ${known}, not ${origin}: other servers know its accounts by that address. Set KITH_ORIGIN=${known}, or start afresh with an empty database.`;
  throw new KithError(500, "origin_changed", message);
}
