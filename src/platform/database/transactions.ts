import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import { cachedRecall } from "./cache.js";
import type { Database, Transaction } from "./database.js";
import type { Driver, Execute, Session } from "./driver.js";
import { createQueryableFactory } from "./queryable.js";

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
  const queryableOn = createQueryableFactory(dialect);
  const listeners = new Set<StatementListener>();

  function watched(execute: Execute): Execute {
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
    const tx: Transaction = Object.assign(
      queryableOn(watched((sql, parameters) => live().execute(sql, parameters))),
      {
        dialect,
        savepoint<Inner>(inner: Work<Inner>): Promise<Inner> {
          // Savepoints form a stack, so those that are started together take turns.
          const begin = async (): Promise<Inner> => savepoint(live(), inner, callbacks);
          const result = lastSavepoint ? lastSavepoint.then(begin, begin) : begin();
          lastSavepoint = result;
          return result;
        },
        afterCommit(callback: Callback): void {
          live();
          callbacks.push(callback);
        },
        async lock(...names: string[]): Promise<void> {
          // SQLite has one writer, which so holds every name.
          if (dialect === "postgres") await live().execute(LOCK, [names.toSorted()]);
        },
        async share(...names: string[]): Promise<void> {
          if (dialect === "postgres") await live().execute(SHARE, [names.toSorted()]);
        },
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
  return Object.assign(reader, {
    dialect,
    capacity: driver.capacity,
    recall: driver.changes ? cachedRecall(reader, driver.changes, metrics) : reader.recall,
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
  });
}
