import { type RawBuilder, sql } from "kysely";
import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import type { Attachment } from "./attachment.js";
import { attachmentOf } from "./rows.js";
import type { Store } from "./store.js";

/** Keeps uploads from being pruned while they wait for a post. Any post of their owner may take them. */
export interface Holds {
  hold(tx: Transaction, accountId: Id, holderId: Id, mediaIds: Id[]): Promise<void>;
  /** Those that no post has taken then have an unused upload's time anew. */
  letGo(tx: Transaction, holderId: Id): Promise<void>;
  heldBy(holderIds: Id[]): Promise<Attachment[]>;
}

/** Of a row of `media`. */
export const isHeld: RawBuilder<boolean> = sql`exists (
  select 1 from media_holds where media_holds.media_id = media.id
)`;

export function createHolds({ db, clock }: Platform, store: Store): Holds {
  const renewing = (tx: Transaction, ids: Id[]) =>
    tx.query
      .updateTable("media")
      .set({ unused_since: clock.now() })
      .where(oneOf("id", ids))
      .where("post_id", "is", null);

  return {
    async hold(tx, accountId, holderId, mediaIds) {
      if (mediaIds.length === 0) return;
      // Changing the rows also stops a pruning that is under way from taking them.
      const rows = await renewing(tx, mediaIds)
        .where("account_id", "=", accountId)
        .returning("id")
        .execute();
      const missing = mediaIds.find((id) => !rows.some((row) => row.id === id));
      if (missing) throw invalid(`media_ids: ${missing} is not one of your unused uploads`);
      await tx.query
        .insertInto("media_holds")
        .values(rows.map(({ id }) => ({ media_id: id, holder_id: holderId })))
        .execute();
    },

    async letGo(tx, holderId) {
      const rows = await tx.query
        .deleteFrom("media_holds")
        .where("holder_id", "=", holderId)
        .returning("media_id")
        .execute();
      const ids = rows.map(({ media_id }) => media_id);
      if (ids.length > 0) await renewing(tx, ids).execute();
    },

    async heldBy(holderIds) {
      const held = db.query
        .selectFrom("media_holds")
        .select("media_id")
        .where(oneOf("holder_id", holderIds));
      const rows = await db.query.selectFrom("media").selectAll().where("id", "in", held).execute();
      return rows.map((row) => attachmentOf(row, store));
    },
  };
}
