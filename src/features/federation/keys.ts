import { LRUCache } from "lru-cache";
import type { KeyPair } from "../../activitypub/signatures/keys.js";
import { upTo } from "../../base/cache-size.js";
import type { Database, Transaction } from "../../platform/database/database.js";

const CACHED_KEYS = 2000;

/** Local actors' private keys. They never change, and go only some time after their account. */
export interface Keys {
  /** Slow: call it outside a transaction. */
  generate(): Promise<KeyPair>;
  store(tx: Transaction, actor: string, pair: KeyPair): Promise<void>;
  of(actor: string): Promise<KeyPair | undefined>;
  /** Drops the copy in memory of one actor's keys, or of all. */
  dropCached(actor?: string): void;
}

export function createKeys(db: Database, generate: () => Promise<KeyPair>): Keys {
  const cache = new LRUCache<string, KeyPair>({
    ...upTo(CACHED_KEYS),
    ignoreFetchAbort: true,
    fetchMethod: (actor) =>
      db.query
        .selectFrom("signing_keys")
        .select(["rsa", "ed25519", "rsa_fragment as rsaFragment"])
        .where("actor", "=", actor)
        .executeTakeFirst(),
  });
  return {
    generate,
    async store(tx, actor, { rsa, ed25519 }) {
      await tx.query.insertInto("signing_keys").values({ actor, rsa, ed25519 }).execute();
    },
    of: (actor) => cache.fetch(actor),
    dropCached: (actor) => void (actor ? cache.delete(actor) : cache.clear()),
  };
}
