import { randomBytes } from "node:crypto";
import { type Expression, type SqlBool, sql } from "kysely";
import { invalid } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Attachment } from "./attachment.js";
import type { MediaDeps } from "./context.js";
import {
  attachmentOf,
  type Details,
  detailColumns,
  KEY_COLUMNS,
  keysOf,
  readUploadPath,
} from "./rows.js";
import type { Store } from "./store.js";
import { uploadsLock } from "./uploads.js";

/** Which post each upload is on. All of it runs in the transaction that changes the post. */
export interface Attaching {
  /** Sets a post's attachments, in order. Those that an edit drops are kept for its history. */
  attach(tx: Transaction, accountId: Id, postId: Id, mediaIds: string[]): Promise<Attachment[]>;
  /** The same for attachments as a document lists them. Those that are uploads get the upload's id. */
  attachByUrl(
    tx: Transaction,
    accountId: Id,
    postId: Id,
    attachments: Attachment[],
  ): Promise<Attachment[]>;
  /**
   * Changes alt text and focus, after `attach`, and returns the post's attachments. A change to
   * media that is not on the post is ignored.
   */
  describe(
    tx: Transaction,
    postId: Id,
    changes: (Details & { id: string })[],
  ): Promise<Attachment[]>;
  /**
   * Makes a deleted post's attachments unused uploads again, under new URLs, for a redraft to take.
   * Those of its earlier versions are deleted.
   */
  release(tx: Transaction, postId: Id): Promise<void>;
  /** A deleted post's attachments as they are after `release`, for its author. */
  released(tx: Transaction, attachments: Attachment[]): Promise<Attachment[]>;
  /** Deletes those of the attachments that are the account's uploads, so that no post can take them. */
  discard(tx: Transaction, accountId: Id, attachments: Attachment[]): Promise<void>;
}

export function createAttaching({ clock, settings }: MediaDeps, store: Store): Attaching {
  async function take(
    tx: Transaction,
    accountId: Id,
    postId: Id,
    id: string,
    position: number,
  ): Promise<Attachment> {
    if (!isId(id)) throw invalid("media_ids must be a list of ids");
    const row = await tx.query
      .updateTable("media")
      .set({ post_id: postId, position, unused_since: null })
      .where("id", "=", id)
      .where("account_id", "=", accountId)
      .where((eb) => eb("post_id", "is", null).or("post_id", "=", postId))
      .returningAll()
      .executeTakeFirst();
    if (row?.failure) throw invalid(`media_ids: ${id} could not be converted: ${row.failure}`);
    if (row?.source_key) throw invalid(`media_ids: ${id} is still being converted. Try again soon`);
    if (row) return attachmentOf(row, store);
    throw invalid(`media_ids: ${id} is not one of your uploads, or is already on another post`);
  }

  const keyOf = ({ url }: Attachment): string => readUploadPath(store.keyOf(url) ?? "").key;

  /** By URL, which is all that a post made at the outbox says of an upload. */
  function uploadsAt(accountId: Id, attachments: Attachment[]): Expression<SqlBool> {
    const keys = attachments.map(keyOf);
    return sql`account_id = ${accountId} and (${oneOf("file_key", keys)} or ${oneOf("preview_key", keys)})`;
  }

  return {
    async attach(tx, accountId, postId, mediaIds) {
      const wanted = new Set(mediaIds);
      if (wanted.size > 0) await tx.lock(uploadsLock(accountId));
      await dropAll(tx, postId);
      const attachments: Attachment[] = [];
      for (const id of wanted) {
        attachments.push(await take(tx, accountId, postId, id, attachments.length));
      }
      return attachments;
    },

    async attachByUrl(tx, accountId, postId, attachments) {
      await tx.lock(uploadsLock(accountId));
      await dropAll(tx, postId);
      const uploads = await tx.query
        .selectFrom("media")
        .select(["id", "playback", ...KEY_COLUMNS])
        .where(uploadsAt(accountId, attachments))
        .where((eb) => eb("post_id", "is", null).or("post_id", "=", postId))
        .execute();
      const attached: Attachment[] = [];
      for (const [position, attachment] of attachments.entries()) {
        const upload = uploads.find((row) => keysOf(row).includes(keyOf(attachment)));
        if (upload) await take(tx, accountId, postId, upload.id, position);
        const playback = upload?.playback ?? undefined;
        attached.push({ ...attachment, id: upload?.id ?? attachment.id, playback });
      }
      return attached;
    },

    async describe(tx, postId, changes) {
      const current = tx.query
        .selectFrom("media")
        .selectAll()
        .where("post_id", "=", postId)
        .where("position", "is not", null)
        .orderBy("position");
      for (const { id, description } of await current.execute()) {
        const change = changes.findLast((each) => each.id === id);
        const columns = change ? detailColumns(change, await settings.read(tx), description) : {};
        if (Object.keys(columns).length === 0) continue;
        await tx.query.updateTable("media").set(columns).where("id", "=", id).execute();
      }
      return (await current.execute()).map((row) => attachmentOf(row, store));
    },

    async release(tx, postId) {
      await removeUploads(tx, store, sql`post_id = ${postId} and position is null`);
      await tx.query
        .updateTable("media")
        .set({
          post_id: null,
          position: null,
          unused_since: clock.now(),
          link_secret: randomBytes(16).toString("hex"),
        })
        .where("post_id", "=", postId)
        .execute();
    },

    async released(tx, attachments) {
      const ids = attachments.map(({ id }) => id);
      const rows = await tx.query.selectFrom("media").selectAll().where(oneOf("id", ids)).execute();
      const now = new Map(rows.map((row) => [row.id, attachmentOf(row, store)]));
      return attachments.map((attachment) => now.get(attachment.id) ?? attachment);
    },

    async discard(tx, accountId, attachments) {
      await tx.lock(uploadsLock(accountId));
      await removeUploads(tx, store, uploadsAt(accountId, attachments));
    },
  };
}

async function dropAll(tx: Transaction, postId: Id): Promise<void> {
  await tx.query
    .updateTable("media")
    .set({ position: null })
    .where("post_id", "=", postId)
    .execute();
}

export function removeUploadsOf(tx: Transaction, store: Store, accountId: Id): Promise<void> {
  return removeUploads(tx, store, sql`account_id = ${accountId}`);
}

async function removeUploads(
  tx: Transaction,
  store: Store,
  which: Expression<SqlBool>,
): Promise<void> {
  const rows = await tx.query.deleteFrom("media").where(which).returning(KEY_COLUMNS).execute();
  await store.deleteAfter(tx, rows.flatMap(keysOf));
}
