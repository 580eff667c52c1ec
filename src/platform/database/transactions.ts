import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import { createCaches } from "./cache.js";
import type { Database, Queryable, View } from "./database.js";
import type { Driver } from "./driver.js";
import { createQueryableFactory } from "./queryable.js";
import { onceEach } from "./read-ahead.js";
import { type Ending, type ScopeDeps, scope, type Work } from "./scope.js";
import { CachedView } from "./view.js";

export type StatementListener = (sql: string, parameters: readonly unknown[]) => void;

export interface WatchableDatabase extends Database {
  /** Reports each query, but not the statements that frame transactions. Returns how to stop. */
  watch(listener: StatementListener): () => void;
}

export function createDatabase(driver: Driver, log: Logger, metrics: Metrics): WatchableDatabase {
  const { dialect, changes, readTogether } = driver;
  const listeners = new Set<StatementListener>();
  const watched: ScopeDeps["watched"] = (execute) => (sql, parameters) => {
    if (listeners.size > 0) for (const listener of listeners) listener(sql, parameters);
    return execute(sql, parameters);
  };
  const deps: ScopeDeps = { ...createQueryableFactory(dialect), watched };
  const caches = createCaches(changes, metrics);

  const reader = deps.on(watched(driver.read));
  const together = (): Queryable => (readTogether ? deps.on(watched(readTogether())) : reader);
  /** Where asking what has changed takes a round trip, a few rows may as well be read. */
  const cachedIfNear = (plain: Queryable): Queryable =>
    changes.catchUpNow ? new CachedView(plain, caches, changes.catchUpNow) : plain;

  return {
    dialect,
    capacity: driver.capacity,
    query: reader.query,
    run: (statement, params) => reader.run(statement, params),
    recall: (lookup, keys) => cachedIfNear(reader).recall(lookup, keys),
    learn: (lookup, read) => cachedIfNear(reader).learn(lookup, read),
    view: (): View => new CachedView(together(), caches, caches.catchUp),
    glance: () => cachedIfNear(together()),
    sharedGlance: () => cachedIfNear(deps.on(onceEach(watched(readTogether?.() ?? driver.read)))),
    async transaction<Result>(work: Work<Result>): Promise<Result> {
      let ending: Ending = { lastWrites: [], callbacks: [] };
      const result = await driver.write(async (session) => {
        ending = { lastWrites: [], callbacks: [] };
        const done = await scope(deps, session, work, ending);
        const write = watched<unknown>(session.defer ?? session.execute);
        for (const { sql, values } of ending.lastWrites) write(sql, values);
        return done;
      });
      for (const callback of ending.callbacks) {
        try {
          callback();
        } catch (error) {
          log.error({ err: error }, "An after-commit callback failed");
        }
      }
      return result;
    },
    watch(listener: StatementListener): () => void {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    close: driver.close,
  };
}
