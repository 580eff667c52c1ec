import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import { createCaches } from "./cache.js";
import type { Database, Queryable, Statement, Transaction, View } from "./database.js";
import type { Driver, Execute, Session } from "./driver.js";
import { createQueryableFactory } from "./queryable.js";
import { createReadAhead, onceEach, type ReadAhead } from "./read-ahead.js";
import { CachedView } from "./view.js";

export type StatementListener = (sql: string, parameters: readonly unknown[]) => void;

export interface WatchableDatabase extends Database {
  /** Reports each query, but not the statements that frame transactions. Returns how to stop. */
  watch(listener: StatementListener): () => void;
}

type Work<Result> = (tx: Transaction) => Promise<Result>;
type Callback = () => void;

const NAMES = "(hashtextextended(name, 0)) from unnest($1::text[]) name";
const LOCK = `select pg_advisory_xact_lock${NAMES}`;
const SHARE = `select pg_advisory_xact_lock_shared${NAMES}`;

export function createDatabase(driver: Driver, log: Logger, metrics: Metrics): WatchableDatabase {
  const { dialect } = driver;
  const { on: queryableOn, bind } = createQueryableFactory(dialect);
  const caches = createCaches(driver.changes, metrics);
  const listeners = new Set<StatementListener>();

  function watched<Result>(execute: (...statement: Parameters<Execute>) => Result): typeof execute {
    return (sql, parameters) => {
      if (listeners.size > 0) for (const listener of listeners) listener(sql, parameters);
      return execute(sql, parameters);
    };
  }

  /** Runs `work`, and if it succeeds adds its after-commit callbacks to `kept`. */
  async function scope<Result>(
    session: Session,
    work: Work<Result>,
    kept: Callback[],
  ): Promise<Result> {
    const callbacks: Callback[] = [];
    let lastSavepoint: Promise<unknown> | undefined;
    let ended = false;
    const live = (): Session => {
      if (ended) throw new Error("This transaction has ended: a query in it was not awaited");
      return session;
    };
    const execute = watched((sql, parameters) => live().execute(sql, parameters));
    const defer = watched((sql, parameters) => live().defer?.(sql, parameters));
    const ahead: ReadAhead | undefined = session.defer && createReadAhead();
    async function take(locks: string, names: string[]): Promise<void> {
      // SQLite has one writer, which so holds every name.
      if (dialect !== "postgres") return;
      ahead?.forget();
      await live().execute(locks, [names.toSorted()]);
    }
    const tx: Transaction = Object.assign(
      queryableOn((sql, parameters) => ahead?.meet(sql, parameters) ?? execute(sql, parameters)),
      {
        dialect,
        async write<Params>(statement: Statement<Params, unknown>, params: Params): Promise<void> {
          const { sql, values } = bind(statement, params);
          if (!ahead) return void (await execute(sql, values));
          ahead.meet(sql, values);
          defer(sql, values);
        },
        readAhead<Params>(statement: Statement<Params, unknown>, params: Params): void {
          if (!ahead) return;
          const { sql, values } = bind(statement, params);
          ahead.add(sql, values, defer);
        },
        savepoint<Inner>(inner: Work<Inner>): Promise<Inner> {
          // Savepoints form a stack, so those that are started together take turns.
          const begin = async (): Promise<Inner> => savepoint(live(), inner, callbacks);
          const result = lastSavepoint ? lastSavepoint.then(begin, begin) : begin();
          lastSavepoint = result;
          return ahead ? result.finally(ahead.forget) : result;
        },
        afterCommit(callback: Callback): void {
          live();
          callbacks.push(callback);
        },
        lock: (...names: string[]) => take(LOCK, names),
        share: (...names: string[]) => take(SHARE, names),
      },
    );
    try {
      const result = await work(tx);
      for (const callback of callbacks) kept.push(callback);
      return result;
    } finally {
      if (lastSavepoint) await lastSavepoint.catch(() => {});
      ended = true;
    }
  }

  async function savepoint<Result>(
    session: Session,
    work: Work<Result>,
    kept: Callback[],
  ): Promise<Result> {
    const callbacks: Callback[] = [];
    await session.script("savepoint nested");
    try {
      const result = await scope(session, work, callbacks);
      await session.script("release nested");
      for (const callback of callbacks) kept.push(callback);
      return result;
    } catch (error) {
      await session.script("rollback to nested; release nested");
      throw error;
    }
  }

  const reader = queryableOn(watched(driver.read));
  const { readTogether } = driver;
  const together = (): Queryable => (readTogether ? queryableOn(watched(readTogether())) : reader);
  const view = (): View => new CachedView(together(), caches);
  // Where statements travel, asking what has changed costs as much as reading a few rows.
  const alone = readTogether ? () => reader : view;
  return {
    dialect,
    capacity: driver.capacity,
    query: reader.query,
    run: (statement, params) => reader.run(statement, params),
    recall: (lookup, keys) => alone().recall(lookup, keys),
    learn: (lookup, read) => alone().learn(lookup, read),
    view,
    glance: readTogether ? together : view,
    sharedGlance() {
      const shared = queryableOn(onceEach(watched(readTogether?.() ?? driver.read)));
      return readTogether ? shared : new CachedView(shared, caches);
    },
    async transaction<Result>(work: Work<Result>): Promise<Result> {
      let callbacks: Callback[] = [];
      const result = await driver.write((session) => {
        callbacks = [];
        return scope(session, work, callbacks);
      });
      for (const callback of callbacks) {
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
