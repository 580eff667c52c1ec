import { LRUCache } from "lru-cache";
import type { Metrics } from "../../base/metrics.js";
import type { Lookup, Queryable } from "./database.js";
import type { Changes } from "./driver.js";

/** Roughly what a value or a property takes beside its text, in bytes. */
const OVERHEAD = 32;

type Recall = Queryable["recall"];

interface Cache<Value> {
  values: LRUCache<string, Value & {}>;
  /** Counts changes, so that what was read before one is not kept after it. Undefined until they are reported. */
  version: number | undefined;
}

/** Keeps what look-ups found in memory, until the database reports a change to it. */
export function cachedRecall(on: Queryable, changes: Changes, metrics: Metrics): Recall {
  const count = metrics.counter("kith_database_cache_total", "Keys looked up", [
    "cache",
    "outcome",
  ]);
  const caches = new Map<object, Cache<unknown>>();

  function open<Value>(lookup: Lookup<Value>): Cache<Value> {
    const values = new LRUCache<string, Value & {}>({
      maxSize: lookup.bytes,
      sizeCalculation: seal,
    });
    const cache: Cache<Value> = { values, version: undefined };
    caches.set(lookup, cache as Cache<unknown>);
    changes
      .follow(lookup.sources, (key) => {
        if (cache.version !== undefined) cache.version++;
        if (key !== undefined) values.delete(key);
        else if (values.size > 0) values.clear();
      })
      .then(
        () => (cache.version = 0),
        () => caches.delete(lookup),
      );
    return cache;
  }

  return async <Value>(lookup: Lookup<Value>, keys: readonly string[]) => {
    const cache = (caches.get(lookup) as Cache<Value> | undefined) ?? open(lookup);
    if (keys.length > 0) changes.catchUp();
    const found = new Map<string, Value>();
    const missing: string[] = [];
    for (const key of keys) {
      const value = cache.values.get(key);
      if (value === undefined) missing.push(key);
      else found.set(key, value);
    }
    if (found.size > 0) count({ cache: lookup.name, outcome: "hit" }, found.size);
    if (missing.length === 0) return found;

    count({ cache: lookup.name, outcome: "miss" }, missing.length);
    const { version } = cache;
    for (const [key, value] of await lookup.load(on, missing)) {
      if (version !== undefined && version === cache.version)
        cache.values.set(key, value as Value & {});
      found.set(key, value);
    }
    return found;
  };
}

/** Freezes a value, as every reader gets the same one, and returns about how many bytes it takes. */
function seal(value: unknown): number {
  if (typeof value === "string") return OVERHEAD + value.length;
  if (typeof value !== "object" || value === null) return OVERHEAD;
  return Object.values(Object.freeze(value)).reduce(
    (sum: number, each) => sum + seal(each),
    OVERHEAD,
  );
}
