import { access, constants, mkdir } from "node:fs/promises";
import { KithError, messageOf } from "../base/errors.js";
import { createIds } from "../base/ids.js";
import { readAdoption } from "./adoption.js";
import { openDatabase } from "./database/open.js";
import { countUp } from "./database/settings.js";
import { openEvents } from "./events/open.js";
import { claimNames, readNames } from "./identity.js";
import { openJobs } from "./jobs/open.js";
import type { Platform } from "./platform.js";
import { openQuotas } from "./quotas/open.js";
import type { Names } from "./settings/own-domain.js";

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
    await claimNames(db, basics.config);
    const adoption = await readAdoption(db);
    const ids = createIds(basics.clock, await countUp(db, "processes"), adoption?.at);
    const jobs = await openJobs({ ...basics, db });
    const events = await openEvents({ ...basics, db });
    const quotas = await openQuotas(basics);
    let closing: Promise<void> | undefined;
    const close = async (): Promise<void> => {
      await jobs.stop();
      await events.stop();
      await quotas?.close();
      await db.close();
    };
    return {
      ...basics,
      adoption,
      db,
      ids,
      jobs,
      events,
      quotas,
      close: () => (closing ??= close()),
    };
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

/** The origin and the handle domain that the database has; none if it is new. */
export async function storedNames(basics: Basics): Promise<Names | undefined> {
  await prepareDataDir(basics.config.dataDir);
  const db = await openDatabase(basics);
  return readNames(db).finally(() => db.close());
}
