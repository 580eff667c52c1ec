import { DAY, HOUR } from "../../base/clock.js";
import { invalid, notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Attachment } from "./attachment.js";
import { formatOfName } from "./formats.js";
import { createMediaGate } from "./gate.js";
import type { Images } from "./images.js";
import { readImageFile, readMediaFile } from "./intake.js";
import { attachmentOf, type Details, detailColumns, keysOf, type MediaRow } from "./rows.js";
import { randomName, type Store, sharded } from "./store.js";

export const UPLOADS_FOLDER = "uploads";
const UNUSED_LIFETIME = DAY;
const PRUNE_BATCH = 500;
const UPLOADS = { running: 4, waiting: 32 };

export interface UploadChanges extends Details {
  /** A picture for audio or video. Ignored for an image, which is its own. */
  thumbnail?: Blob;
}

/** An account's files that are not on a post. */
export interface Uploads {
  upload(accountId: Id, input: UploadChanges & { file: Blob }): Promise<Attachment>;
  get(accountId: Id, id: string): Promise<Attachment>;
  update(accountId: Id, id: string, changes: UploadChanges): Promise<Attachment>;
  remove(accountId: Id, id: string): Promise<void>;
}

interface NewFile {
  key: string;
  bytes: Uint8Array;
  width?: number;
  height?: number;
}

type Preview = NewFile & { blurhash: string };

export function createUploads(platform: Platform, store: Store, images: Images): Uploads {
  const { db, clock, ids, jobs } = platform;
  const gate = createMediaGate("uploads", UPLOADS);

  async function previewOf(bytes: Uint8Array, field: string): Promise<Preview> {
    const image = await images.convert(bytes, "preview", field);
    return { ...image, key: newKey(image.extension), blurhash: await images.blurhash(image) };
  }

  async function thumbnailOf(thumbnail?: Blob): Promise<Preview | undefined> {
    return thumbnail && previewOf(await readImageFile(thumbnail, "thumbnail"), "thumbnail");
  }

  async function prepare(file: Blob, thumbnail?: Blob): Promise<[NewFile, Preview | undefined]> {
    const { format, bytes } = await readMediaFile(file, "file");
    if (format.kind !== "image") {
      return [{ key: newKey(format.extension), bytes }, await thumbnailOf(thumbnail)];
    }
    const image = await images.convert(bytes, "original", "file");
    return [{ ...image, key: newKey(image.extension) }, await previewOf(image.bytes, "file")];
  }

  async function upload(accountId: Id, input: UploadChanges & { file: Blob }): Promise<Attachment> {
    const details = detailColumns(input);
    const [file, preview] = await prepare(input.file, input.thumbnail);
    // The row comes first, so that pruning finds the files of an upload that fails half way.
    const row = await db.transaction((tx) =>
      tx.query
        .insertInto("media")
        .values({
          ...details,
          id: ids.next(),
          account_id: accountId,
          unused_since: clock.now(),
          file_key: file.key,
          width: file.width,
          height: file.height,
          preview_key: preview?.key,
          blurhash: preview?.blurhash,
        })
        .returningAll()
        .executeTakeFirstOrThrow(),
    );
    await store.storage.put(file.key, file.bytes);
    if (preview) await store.storage.put(preview.key, preview.bytes);
    return attachmentOf(row, store);
  }

  async function update(accountId: Id, id: string, changes: UploadChanges): Promise<Attachment> {
    const details = detailColumns(changes);
    const { file_key } = await findUnused(db, accountId, id);
    const wantsThumbnail = changes.thumbnail && formatOfName(file_key)?.kind !== "image";
    const preview = wantsThumbnail ? await gate(() => thumbnailOf(changes.thumbnail)) : undefined;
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
    return attachmentOf(row, store);
  }

  function remove(accountId: Id, id: string): Promise<void> {
    return db.transaction(async (tx) => {
      await tx.lock(uploadsLock(accountId));
      const row = await find(tx, accountId, id);
      if (!row) throw notFound("Media");
      if (row.post_id) throw invalid("This media is attached to a post");
      await tx.query.deleteFrom("media").where("id", "=", id).execute();
      await store.deleteAfter(tx, keysOf(row));
    });
  }

  function pruneSome(): Promise<number> {
    return db.transaction(async (tx) => {
      const cutoff = clock.now() - UNUSED_LIFETIME;
      const unused = tx.query.selectFrom("media").select("id").where("unused_since", "<", cutoff);
      const rows = await tx.query
        .deleteFrom("media")
        .where("id", "in", unused.limit(PRUNE_BATCH))
        // Checked again on the row itself, which a post may just have taken.
        .where("unused_since", "<", cutoff)
        .returning(["file_key", "preview_key"])
        .execute();
      await store.deleteAfter(tx, rows.flatMap(keysOf));
      return rows.length;
    });
  }

  jobs.every("media.prune-uploads", HOUR, async () => {
    while ((await pruneSome()) === PRUNE_BATCH);
  });

  return {
    upload: (accountId, input) => gate(() => upload(accountId, input)),
    get: async (accountId, id) => attachmentOf(await findUnused(db, accountId, id), store),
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

function newKey(extension: string): string {
  return sharded(UPLOADS_FOLDER, randomName(extension));
}
