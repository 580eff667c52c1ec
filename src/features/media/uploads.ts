import { DAY, HOUR } from "../../base/clock.js";
import { invalid, notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import type { MediaDeps } from "./context.js";
import { isHeld } from "./holds.js";
import { checkLargestSize, type GivenBytes } from "./intake.js";
import type { NewUpload, Prepare } from "./preparing.js";
import type { Previews } from "./previews.js";
import { CONVERT } from "./recordings/background.js";
import {
  type Details,
  detailColumns,
  KEY_COLUMNS,
  keysOf,
  type MediaRow,
  type Upload,
  uploadOf,
} from "./rows.js";
import type { Store } from "./store.js";

const UNUSED_LIFETIME = DAY;
const PRUNE_BATCH = 500;

export interface UploadChanges extends Details {
  /** A picture for audio or video. Ignored for an image, which is its own. */
  thumbnail?: Blob;
}

/** An account's files that are not on a post. */
export interface Uploads {
  upload(accountId: Id, input: Details & NewUpload): Promise<Upload>;
  /** Throws if no kind of upload may be so large. */
  checkSize(file: GivenBytes): Promise<void>;
  /** Throws the cause if its conversion failed. */
  get(accountId: Id, id: string): Promise<Upload>;
  update(accountId: Id, id: string, changes: UploadChanges): Promise<Upload>;
  remove(accountId: Id, id: string): Promise<void>;
}

export function createUploads(
  deps: MediaDeps,
  { store, prepare, previews }: { store: Store; prepare: Prepare; previews: Previews },
): Uploads {
  const { db, clock, ids, jobs, settings } = deps;

  async function upload(accountId: Id, input: Details & NewUpload): Promise<Upload> {
    const limits = await settings.read();
    const details = detailColumns(input, limits, input.imported ? input.description : "");
    const { columns, bytes, preview } = await prepare(input, limits);
    // The row comes first, so that pruning finds the files of an upload that fails half way.
    const row = await db.transaction((tx) =>
      tx.query
        .insertInto("media")
        .values({
          ...details,
          id: ids.next(),
          account_id: accountId,
          unused_since: clock.now(),
          ...columns,
          preview_key: preview?.key,
          blurhash: preview?.blurhash,
        })
        .returningAll()
        .executeTakeFirstOrThrow(),
    );
    await store.storage.put(row.source_key ?? row.file_key, bytes);
    if (preview) await store.storage.put(preview.key, preview.bytes);
    if (row.source_key) await db.transaction((tx) => jobs.enqueue(tx, CONVERT, row.id));
    return uploadOf(row, store);
  }

  async function update(accountId: Id, id: string, changes: UploadChanges): Promise<Upload> {
    const limits = await settings.read();
    const { kind, description } = uploadOf(await findUnused(db, accountId, id), store);
    const details = detailColumns(changes, limits, description);
    const thumbnail = kind === "image" ? undefined : changes.thumbnail;
    const preview = thumbnail && (await previews.ofThumbnail(thumbnail, limits));
    if (preview) await store.storage.put(preview.key, preview.bytes);

    const row = await db.transaction(async (tx) => {
      await tx.lock(uploadsLock(accountId));
      const before = await find(tx, accountId, id);
      if (!before || before.post_id) {
        if (preview) await store.deleteAfter(tx, [preview.key]);
        return undefined;
      }
      if (preview) await store.deleteAfter(tx, [before.preview_key]);
      return tx.query
        .updateTable("media")
        .set({
          ...details,
          unused_since: clock.now(),
          preview_key: preview?.key,
          blurhash: preview?.blurhash,
        })
        .where("id", "=", id)
        .returningAll()
        .executeTakeFirst();
    });
    if (!row) throw notFound("Media");
    return uploadOf(row, store);
  }

  function remove(accountId: Id, id: string): Promise<void> {
    return db.transaction(async (tx) => {
      await tx.lock(uploadsLock(accountId));
      const row = await find(tx, accountId, id);
      if (!row) throw notFound("Media");
      if (row.post_id) throw invalid("This media is attached to a post");
      const { numDeletedRows } = await tx.query
        .deleteFrom("media")
        .where("id", "=", id)
        .where((eb) => eb.not(isHeld))
        .executeTakeFirstOrThrow();
      if (numDeletedRows === 0n) throw invalid("This media is attached to a scheduled post");
      await store.deleteAfter(tx, keysOf(row));
    });
  }

  function pruneSome(): Promise<number> {
    return db.transaction(async (tx) => {
      const cutoff = clock.now() - UNUSED_LIFETIME;
      const unused = tx.query
        .selectFrom("media")
        .select("id")
        .where("unused_since", "<", cutoff)
        .where((eb) => eb.not(isHeld));
      const rows = await tx.query
        .deleteFrom("media")
        .where("id", "in", unused.limit(PRUNE_BATCH))
        // Checked again on the row itself, which a post may just have taken.
        .where("unused_since", "<", cutoff)
        .returning(KEY_COLUMNS)
        .execute();
      await store.deleteAfter(tx, rows.flatMap(keysOf));
      return rows.length;
    });
  }

  jobs.every("media.prune-uploads", HOUR, async () => {
    while ((await pruneSome()) === PRUNE_BATCH);
  });

  return {
    upload,
    checkSize: async (file) => checkLargestSize(file, "file", await settings.read()),
    get: async (accountId, id) => uploadOf(await findUnused(db, accountId, id), store),
    update,
    remove,
  };
}

/** Held while an account's uploads are changed, removed or attached. */
export function uploadsLock(accountId: Id): string {
  return `media:${accountId}`;
}

async function find(from: Queryable, accountId: Id, id: string): Promise<MediaRow | undefined> {
  if (!isId(id)) return undefined;
  return from.query
    .selectFrom("media")
    .selectAll()
    .where("id", "=", id)
    .where("account_id", "=", accountId)
    .executeTakeFirst();
}

async function findUnused(from: Queryable, accountId: Id, id: string): Promise<MediaRow> {
  const row = await find(from, accountId, id);
  if (!row || row.post_id) throw notFound("Media");
  return row;
}
