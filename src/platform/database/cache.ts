import { LRUCache } from "lru-cache";
import type { Metrics } from "../../base/metrics.js";
import type { Derived, Watched } from "./database.js";
import type { Changes } from "./driver.js";
import { shareLooks } from "./looks.js";

/** Roughly what a value or a property takes beside its text, in bytes. */
export const OVERHEAD = 32;

/** Whoever holds one can tell that it has been dropped: it then has no value. */
export interface Kept<Value = unknown> {
  value: Value | undefined;
}

/** What has changed since a read began, and so may not be kept of it. */
export interface Outdated {
  all: boolean;
  keys: Set<string>;
}

export interface Cache<Value> {
  readonly kept: LRUCache<string, Kept<Value>>;
  /** The reads that are under way. */
  readonly reads: Set<Outdated>;
  /** Until then nothing may be kept, as a change might go unreported. */
  followed: boolean;
  count(outcome: "hit" | "miss", keys: number): void;
}

export interface Caches {
  of<Value>(kind: Derived | Watched): Cache<Value>;
  /** Drops what is outdated by now. */
  catchUp(): Promise<void>;
}

/** Keeps values in memory, until the database reports a change to them. */
export function createCaches(changes: Changes, metrics: Metrics): Caches {
  const count = metrics.counter("kith_database_cache_total", "Keys looked up", [
    "cache",
    "outcome",
  ]);
  const caches = new Map<object, Cache<unknown>>();

  function open(kind: Derived | Watched): Cache<unknown> {
    const cache: Cache<unknown> = {
      kept: new LRUCache({ maxSize: kind.bytes, dispose: (kept) => (kept.value = undefined) }),
      reads: new Set(),
      followed: false,
      count: (outcome, keys) => count({ cache: kind.name, outcome }, keys),
    };
    caches.set(kind, cache);
    if ("sources" in kind)
      changes
        .follow(kind.sources, (key) => forget(cache, key))
        .then(
          () => (cache.followed = true),
          () => caches.delete(kind),
        );
    return cache;
  }

  return {
    of: <Value>(kind: Derived) => (caches.get(kind) ?? open(kind)) as Cache<Value>,
    catchUp: shareLooks(changes.catchUp),
  };
}

function forget({ kept, reads }: Cache<unknown>, key: string | undefined): void {
  for (const outdated of reads) {
    if (key === undefined) outdated.all = true;
    else outdated.keys.add(key);
  }
  if (key !== undefined) kept.delete(key);
  else if (kept.size > 0) kept.clear();
}

/** The result has no value if that is too large to keep. */
export function keep<Value>(
  cache: Cache<Value>,
  key: string,
  value: Value,
  bytes: number,
): Kept<Value> {
  const size = bytes + key.length + OVERHEAD;
  if (size > cache.kept.maxSize) return { value: undefined };
  const kept = { value };
  cache.kept.set(key, kept, { size });
  return kept;
}

/** Freezes a value, as every reader gets the same one, and returns about how many bytes it takes. */
export function seal(value: unknown): number {
  if (typeof value === "string") return OVERHEAD + value.length;
  if (typeof value !== "object" || value === null) return OVERHEAD;
  return Object.values(Object.freeze(value)).reduce(
    (sum: number, each) => sum + seal(each),
    OVERHEAD,
  );
}
