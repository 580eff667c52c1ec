import { HOUR, SECOND } from "../../../base/clock.js";
import { isFinal, KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { Platform } from "../../../platform/platform.js";
import { extensionOf } from "../formats.js";
import { sweepScratch } from "../programs/scratch.js";
import { recordingColumns } from "../rows.js";
import type { Store } from "../store.js";
import type { Recordings } from "./recordings.js";

/** Uploads as they came, until they are converted. No path under /media/ leads to them. */
export const INCOMING_FOLDER = "incoming";
export const CONVERT: JobName<Id> = "media.convert";
const BUSY_DELAY = 5 * SECOND;

/** Converts uploads after their request has been answered, on whichever node takes the job. */
export function handleConversions(platform: Platform, store: Store, recordings: Recordings): void {
  const { db, jobs, clock, log } = platform;

  async function convert(id: Id): Promise<void> {
    const row = await db.query
      .selectFrom("media")
      .select(["file_key", "source_key"])
      .where("id", "=", id)
      .executeTakeFirst();
    if (!row?.source_key) return;
    const { file_key, source_key } = row;
    const outcome = await recordings
      .convert(() => store.contentOf(source_key), extensionOf(source_key))
      .catch((error) => (isFinal(error) ? error : Promise.reject(error)));
    const failed = outcome instanceof KithError;
    if (failed) log.warn({ err: outcome, media: id }, "An upload could not be converted");
    else await store.storage.put(file_key, outcome.bytes);

    await db.transaction(async (tx) => {
      const columns = failed ? { failure: outcome.message } : recordingColumns(outcome);
      await tx.query
        .updateTable("media")
        .set({ ...columns, source_key: null })
        .where("id", "=", id)
        .where("source_key", "is not", null)
        .execute();
      await store.deleteAfter(tx, [source_key, (await isGone(tx, id)) ? file_key : null]);
    });
  }

  jobs.handle(CONVERT, (id) =>
    convert(id).catch((error) => {
      if (!(error instanceof KithError && error.code === "media_busy")) throw error;
      // Waiting for a turn is no failure, and must not back off like one.
      const runAt = clock.now() + BUSY_DELAY;
      return db.transaction((tx) => jobs.enqueue(tx, CONVERT, id, { runAt }));
    }),
  );
  jobs.every("media.sweep-scratch", HOUR, sweepScratch);
}

async function isGone(tx: Transaction, id: Id): Promise<boolean> {
  return !(await tx.query.selectFrom("media").select("id").where("id", "=", id).executeTakeFirst());
}
