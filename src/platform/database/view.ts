import { type Cache, type Caches, type Kept, keep, OVERHEAD, seal } from "./cache.js";
import type { Derived, Deriving, Lookup, Queryable, Statement, View } from "./database.js";
import type { Changes } from "./driver.js";

/** What something was derived from. It stands while all of that is kept, and for this stretch of time. */
interface Grounds {
  parts: Kept[];
  since: number;
  until: number;
}

const NOT_KEPT: Kept = { value: undefined };

/** Reads through the caches. A class, as one is made for every request. */
export class CachedView implements View {
  readonly deriving?: Deriving;

  constructor(
    private readonly plain: Queryable,
    private readonly caches: Caches,
    private readonly ask: Changes["catchUp"],
    private readonly caughtUp: { when?: Promise<void>; done?: true } = {},
    private readonly grounds?: Grounds,
  ) {
    if (grounds) this.deriving = derivingOn(grounds, caches);
  }

  get query(): Queryable["query"] {
    return this.plain.query;
  }

  run<Params, Row>(statement: Statement<Params, Row>, params: Params): Promise<Row[]> {
    return this.plain.run(statement, params);
  }

  async recall<Value>(lookup: Lookup<Value>, keys: readonly string[]): Promise<Map<string, Value>> {
    const cache = this.caches.of<Value>(lookup);
    const behind = !this.caughtUp.done && keys.some((key) => cache.kept.has(key)) && this.catchUp();
    if (behind) await behind;
    const found = new Map<string, Value>();
    const missing: string[] = [];
    for (const key of keys) {
      const kept = cache.kept.get(key);
      if (kept) {
        found.set(key, kept.value as Value);
        this.grounds?.parts.push(kept);
      } else missing.push(key);
    }
    if (found.size > 0) cache.count("hit", found.size);
    if (missing.length === 0) return found;

    cache.count("miss", missing.length);
    const load = async () => ({ values: new Map(await lookup.load(this.plain, missing)) });
    const { values } = await this.fill(cache, load);
    for (const [key, value] of values) found.set(key, value);
    // Nothing would say so if what is absent came to be.
    if (missing.some((key) => !values.has(key))) this.grounds?.parts.push(NOT_KEPT);
    return found;
  }

  learn<Value, Found extends { values: Iterable<[string, Value]> }>(
    lookup: Lookup<Value>,
    read: () => Promise<Found>,
  ): Promise<Found> {
    return this.fill(this.caches.of<Value>(lookup), read);
  }

  async derive<Value extends { bytes: number }>(
    kind: Derived,
    key: string,
    now: number,
    make: (on: Queryable) => Promise<Value>,
  ): Promise<Value> {
    const cache = this.caches.of<{ made: Value; grounds: Grounds }>(kind);
    const behind = this.catchUp();
    if (behind) await behind;
    const known = cache.kept.get(key)?.value;
    if (known && stands(known.grounds, now)) {
      cache.count("hit", 1);
      return known.made;
    }
    cache.count("miss", 1);
    const grounds: Grounds = { parts: [], since: now, until: Infinity };
    const made = await make(
      new CachedView(this.plain, this.caches, this.ask, this.caughtUp, grounds),
    );
    if (stands(grounds, now))
      keep(cache, key, { made, grounds }, made.bytes + grounds.parts.length * OVERHEAD);
    return made;
  }

  /** Gives a promise only if there is something to wait for. */
  private catchUp(): Promise<void> | undefined {
    const { caughtUp } = this;
    if (caughtUp.done) return undefined;
    caughtUp.when ??= this.ask()?.then(() => {
      caughtUp.done = true;
    });
    if (!caughtUp.when) caughtUp.done = true;
    return caughtUp.when;
  }

  /** Keeps what `read` finds, but for what has changed meanwhile. */
  private async fill<Value, Found extends { values: Iterable<[string, Value]> }>(
    cache: Cache<Value>,
    read: () => Promise<Found>,
  ): Promise<Found> {
    const outdated = { all: !cache.followed, keys: new Set<string>() };
    cache.reads.add(outdated);
    try {
      const found = await read();
      for (const [key, value] of found.values) {
        // One that is there stays, as others rest on it. If it is older, its change will be reported.
        const kept =
          outdated.all || outdated.keys.has(key)
            ? NOT_KEPT
            : (cache.kept.get(key) ?? keep(cache, key, value, seal(value)));
        this.grounds?.parts.push(kept);
      }
      return found;
    } finally {
      cache.reads.delete(outdated);
    }
  }
}

function derivingOn(grounds: Grounds, caches: Caches): Deriving {
  return {
    reads(rows, key) {
      const cache = caches.of<true>(rows);
      grounds.parts.push(
        cache.followed ? (cache.kept.get(key) ?? keep(cache, key, true, OVERHEAD)) : NOT_KEPT,
      );
    },
    lapses(time) {
      if (time !== null && time > grounds.since) grounds.until = Math.min(grounds.until, time);
    },
  };
}

function stands({ parts, since, until }: Grounds, now: number): boolean {
  return since <= now && now < until && parts.every(({ value }) => value !== undefined);
}
