import { DAY, HOUR, MINUTE } from "../../../base/clock.js";
import type { Transaction } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import type { Platform } from "../../../platform/platform.js";
import { fileInMemory, randomName, type Store, type StoredFile, sharded } from "../store.js";

/** Files under this folder can be fetched again, so a backup may leave them out. */
const CACHE_FOLDER = "cache";
/** Even a popular file goes, so that what its origin deleted is not served for ever. */
const MAX_AGE = 30 * DAY;
/** Recording every read would make each one a write. */
const USE_PRECISION = HOUR;
/** An evicted file stays a little, for the readers that it was just fetched for. */
const EVICTION_GRACE = MINUTE;
const BATCH = 200;
const LOCK = "media-cache";

/** Remote files by a hexadecimal name, within `config.mediaCacheBytes`. */
export interface Cache {
  find(name: string): Promise<StoredFile | undefined>;
  /** A file larger than the whole cache is returned, and not kept. */
  add(name: string, extension: string, bytes: Uint8Array): Promise<StoredFile | undefined>;
  remove(tx: Transaction, names: string[]): Promise<void>;
}

export function createCache(platform: Platform, store: Store): Cache {
  const { db, clock, config, jobs, log } = platform;

  function write<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    return db.transaction(async (tx) => {
      await tx.lock(LOCK);
      return work(tx);
    });
  }

  /** Returns the keys of the files that the entries had. */
  async function forget(tx: Transaction, names: string[]): Promise<string[]> {
    if (names.length === 0) return [];
    const rows = await tx.query
      .deleteFrom("media_cache")
      .where("name", "in", names)
      .returning(["file_key", "bytes"])
      .execute();
    if (rows.length > 0) await addToTotal(tx, -rows.reduce((sum, row) => sum + row.bytes, 0));
    return rows.map((row) => row.file_key);
  }

  /** Makes room for `needed` more bytes, a batch at most. Returns how many files went. */
  async function evict(tx: Transaction, needed: number): Promise<number> {
    let excess = (await addToTotal(tx, 0)) + needed - config.mediaCacheBytes;
    if (excess <= 0) return 0;
    const leastUsed = await tx.query
      .selectFrom("media_cache")
      .select(["name", "bytes"])
      .orderBy("used_at")
      .limit(BATCH)
      .execute();
    const names: string[] = [];
    for (const { name, bytes } of leastUsed) {
      if (excess <= 0) break;
      names.push(name);
      excess -= bytes;
    }
    await store.deleteAfter(tx, await forget(tx, names), clock.now() + EVICTION_GRACE);
    return names.length;
  }

  async function expire(tx: Transaction): Promise<number> {
    const old = await tx.query
      .selectFrom("media_cache")
      .select("name")
      .where("fetched_at", "<", clock.now() - MAX_AGE)
      .limit(BATCH)
      .execute();
    const names = old.map((row) => row.name);
    await store.deleteAfter(tx, await forget(tx, names));
    return names.length;
  }

  async function recordUse(name: string): Promise<void> {
    await db
      .transaction((tx) =>
        tx.query
          .updateTable("media_cache")
          .set({ used_at: clock.now() })
          .where("name", "=", name)
          .execute(),
      )
      .catch((err) => log.warn({ err }, "Could not record the use of cached media"));
  }

  jobs.every("media.prune-cache", HOUR, async () => {
    while ((await write(expire)) === BATCH);
    while ((await write((tx) => evict(tx, 0))) === BATCH);
  });

  return {
    async find(name) {
      const entry = await db.query
        .selectFrom("media_cache")
        .select(["file_key", "used_at"])
        .where("name", "=", name)
        .executeTakeFirst();
      if (!entry) return undefined;
      if (clock.now() - entry.used_at >= USE_PRECISION) await recordUse(name);
      return store.open(entry.file_key);
    },

    async add(name, extension, bytes) {
      if (bytes.length > config.mediaCacheBytes) return fileInMemory(extension, bytes);
      // A new key each time, or the delayed deletion of an evicted copy would take this one.
      const key = sharded(CACHE_FOLDER, randomName(extension));
      // The entry comes first: one without a file is only a miss, a file without one is never freed.
      await write(async (tx) => {
        await store.deleteAfter(tx, await forget(tx, [name]), clock.now() + EVICTION_GRACE);
        while ((await evict(tx, bytes.length)) === BATCH);
        const now = clock.now();
        await tx.query
          .insertInto("media_cache")
          .values({ name, file_key: key, bytes: bytes.length, fetched_at: now, used_at: now })
          .execute();
        await addToTotal(tx, bytes.length);
      });
      await store.storage.put(key, bytes);
      return store.open(key);
    },

    async remove(tx, names) {
      if (names.length === 0) return;
      const cached = tx.query.selectFrom("media_cache").select("name").where(oneOf("name", names));
      // Most were never fetched, and need not wait for the lock.
      if (!(await cached.executeTakeFirst())) return;
      await tx.lock(LOCK);
      await store.deleteAfter(tx, await forget(tx, names));
    },
  };
}

async function addToTotal(tx: Transaction, bytes: number): Promise<number> {
  const total = await tx.query
    .insertInto("media_cache_total")
    .values({ one: 1, bytes })
    .onConflict((conflict) =>
      conflict
        .column("one")
        .doUpdateSet((eb) => ({ bytes: eb("media_cache_total.bytes", "+", bytes) })),
    )
    .returning("bytes")
    .executeTakeFirstOrThrow();
  return total.bytes;
}
