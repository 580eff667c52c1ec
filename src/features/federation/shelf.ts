import { isLocal } from "../../activitypub/engine/core.js";
import type { Document } from "../../activitypub/engine/store.js";
import type { ActorShelf } from "../../activitypub/transport/http-transport.js";
import { normalize } from "../../activitypub/vocabulary/normalize.js";
import { isActor } from "../../activitypub/vocabulary/vocabulary.js";
import type { Database, Transaction } from "../../platform/database/database.js";

export interface ShelfHooks {
  save(tx: Transaction, actor: Document): Promise<void>;
  inTurn(actor: string, save: () => Promise<void>): Promise<void>;
  /** May use the network. Whoever asked for the actor waits for it. */
  afterSave(actor: Document): Promise<void>;
}

/** Keeps remote actors and their keys across restarts, and while their servers are down. */
export function createShelf(db: Database, origin: string, hooks: ShelfHooks): ActorShelf {
  return {
    async load(id) {
      // A member signs for other servers only, and is nobody's copy to refresh.
      if (isLocal({ origin }, id)) return undefined;
      const row = await db.query
        .selectFrom("documents")
        .select(["document", "stored_at as fetchedAt"])
        .where("uri", "=", id)
        .executeTakeFirst();
      return row && isActor(row.document) ? row : undefined;
    },
    async ownerOfKey(keyId) {
      const row = await db.query
        .selectFrom("remote_keys")
        .select("actor")
        .where("key_id", "=", keyId)
        .executeTakeFirst();
      return row?.actor;
    },
    async save(fetched, keyIds) {
      const document = normalize(fetched) as Document;
      const actor = document.id;
      await hooks.inTurn(actor, () =>
        db.transaction(async (tx) => {
          await tx.lock(actor);
          await hooks.save(tx, document);
          await tx.query.deleteFrom("remote_keys").where("actor", "=", actor).execute();
          for (const keyId of keyIds) {
            await tx.query
              .insertInto("remote_keys")
              .values({ key_id: keyId, actor })
              .onConflict((conflict) => conflict.column("key_id").doUpdateSet({ actor }))
              .execute();
          }
        }),
      );
      await hooks.afterSave(document);
    },
  };
}
