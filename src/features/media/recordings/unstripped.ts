// Before schema 16, video and audio were stored as given. They are cleaned in place, one by one.
import { type SqlBool, sql } from "kysely";
import { isFinal } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { Platform } from "../../../platform/platform.js";
import { extensionOf } from "../formats.js";
import type { Previews } from "../previews.js";
import { type MediaRow, recordingColumns } from "../rows.js";
import type { Store } from "../store.js";
import type { Recordings } from "./recordings.js";

const STRIP_NEXT: JobName<{ after: Id }> = "media.strip-next";
/** An image has a width, and a recording that Kith has looked at has its playback. */
const UNSTRIPPED = sql<SqlBool>`width is null and playback is null`;

export async function countUnstripped({ query }: Queryable): Promise<number> {
  const { count } = await query
    .selectFrom("media")
    .select((eb) => eb.fn.countAll<number>().as("count"))
    .where(UNSTRIPPED)
    .executeTakeFirstOrThrow();
  return count;
}

/** Begins at every start while any are left, as ffmpeg may have been installed since. */
export async function stripEarlierUploads(
  { db, jobs, log }: Platform,
  { store, recordings, previews }: { store: Store; recordings: Recordings; previews: Previews },
): Promise<void> {
  const continueAfter = (after: Id): Promise<void> =>
    db.transaction((tx) => jobs.enqueue(tx, STRIP_NEXT, { after }, { key: STRIP_NEXT }));

  async function strip({ id, file_key, preview_key }: MediaRow): Promise<void> {
    const content = (): ReturnType<Store["contentOf"]> => store.contentOf(file_key);
    const clean = await recordings.cleanInPlace(content, extensionOf(file_key));
    const preview = !preview_key && clean.still ? await previews.of(clean.still) : undefined;
    await store.storage.put(file_key, clean.bytes);
    if (preview) await store.storage.put(preview.key, preview.bytes);
    await db.transaction(async (tx) => {
      const update = tx.query.updateTable("media").where("id", "=", id);
      const row = await update
        .set(recordingColumns(clean))
        .returning("preview_key")
        .executeTakeFirst();
      // It may have been deleted meanwhile, or given a thumbnail.
      if (!row) await store.deleteAfter(tx, [file_key]);
      if (!preview) return;
      if (!row || row.preview_key) await store.deleteAfter(tx, [preview.key]);
      else await update.set({ preview_key: preview.key, blurhash: preview.blurhash }).execute();
    });
  }

  jobs.handle(STRIP_NEXT, async ({ after }) => {
    const row = await db.query
      .selectFrom("media")
      .selectAll()
      .where(UNSTRIPPED)
      .where("id", ">", after)
      .orderBy("id")
      .limit(1)
      .executeTakeFirst();
    if (!row) return;
    await strip(row).catch((err) => {
      if (!isFinal(err)) throw err;
      log.warn({ err, file: row.file_key }, "An earlier upload keeps its metadata");
    });
    await continueAfter(row.id);
  });

  if ((await countUnstripped(db)) > 0) await continueAfter("0");
}
