import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../../base/clock.js";
import { type Driver, databaseUnavailable, type PoolUse, type Session } from "../driver.js";
import { BUSY_TIMEOUT, type Connection } from "./connection.js";

/** Milliseconds after which a group takes no more work, so that reads get their turn. */
const GROUP_TIME = 15;
const BUSY_PAUSE = 2;
const MAX_WAITING = 10_000;
const STALL_TIMEOUT = 30 * SECOND;

interface Waiting {
  work(session: Session): Promise<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export interface Writer {
  write: Driver["write"];
  /** Resolves once nothing is waiting. */
  idle(): Promise<void>;
  /** As a pool of one. */
  use(): PoolUse;
}

/**
 * Runs transactions one after another, each in a savepoint, and syncs those that arrive together
 * once. None learns its outcome before that: it may rest on the writes of one before it.
 */
export function createWriter(connection: Connection, onCommit: (count: number) => void): Writer {
  const { native } = connection;
  const queue: Waiting[] = [];
  let draining: Promise<void> | undefined;
  let crowded = false;
  // The driver would wait for another process by blocking this one.
  native.pragma("busy_timeout = 0");

  /** After a disk error SQLite rolls back by itself, and would commit what follows one by one. */
  function inTransaction(): Connection {
    if (native.inTransaction) return connection;
    throw databaseUnavailable(new Error("SQLite rolled the transaction back"));
  }

  async function begin(): Promise<void> {
    const deadline = performance.now() + BUSY_TIMEOUT;
    for (;;) {
      try {
        connection.execute("begin immediate", []);
        return;
      } catch (error) {
        const { code } = ((error as Error).cause ?? {}) as { code?: string };
        if (!code?.startsWith("SQLITE_BUSY") || performance.now() > deadline) throw error;
        await sleep(BUSY_PAUSE);
      }
    }
  }

  /** Returns how to tell the caller the outcome. Throws if the whole group is lost. */
  async function runOne({ work, resolve, reject }: Waiting): Promise<() => void> {
    let timer: NodeJS.Timeout | undefined;
    let ended = false;
    const live = (): Connection => {
      if (ended) throw stalled();
      return inTransaction();
    };
    connection.execute("savepoint member", []);
    try {
      const result = await new Promise((done, fail) => {
        timer = setTimeout(() => fail(stalled()), STALL_TIMEOUT);
        work({
          dialect: "sqlite",
          execute: (sql, parameters) => live().execute(sql, parameters),
          script: (sql) => live().script(sql),
        }).then(done, fail);
      });
      return () => resolve(result);
    } catch (error) {
      if (!native.inTransaction) throw databaseUnavailable(error);
      connection.execute("rollback to member", []);
      return () => reject(error);
    } finally {
      ended = true;
      clearTimeout(timer);
      if (native.inTransaction) connection.execute("release member", []);
    }
  }

  function rollBack(): void {
    try {
      native.exec("rollback");
    } catch {
      // SQLite has done so itself. If not, the next group fails to begin and comes here again.
    }
  }

  async function commitGroup(): Promise<void> {
    const group: Waiting[] = [];
    const outcomes: (() => void)[] = [];
    try {
      await begin();
      const deadline = performance.now() + GROUP_TIME;
      for (let next = queue.shift(); next; next = queue.shift()) {
        group.push(next);
        outcomes.push(await runOne(next));
        inTransaction();
        if (performance.now() > deadline) break;
        // Those whom the last group answered are about to come back.
        if (queue.length === 0 && crowded) await setImmediate();
      }
      crowded = group.length > 1;
      connection.execute("commit", []);
    } catch (error) {
      for (const { reject } of group.length > 0 ? group : queue.splice(0)) reject(error);
      rollBack();
      return;
    }
    onCommit(group.length);
    for (const tell of outcomes) tell();
  }

  async function drain(): Promise<void> {
    while (queue.length > 0) {
      // Lets the other requests that have arrived join the group.
      await setImmediate();
      await commitGroup();
    }
    draining = undefined;
  }

  return {
    write: (work) =>
      new Promise((resolve, reject) => {
        if (queue.length >= MAX_WAITING) {
          throw databaseUnavailable(new Error(`${MAX_WAITING} transactions are waiting`));
        }
        queue.push({ work, resolve, reject });
        draining ??= drain();
      }),
    idle: async () => draining,
    use: () => ({ open: 1, busy: draining ? 1 : 0, waiting: queue.length }),
  };
}

function stalled(): Error {
  const seconds = STALL_TIMEOUT / SECOND;
  return new Error(`A transaction stalled for ${seconds} s. Is it waiting for another one?`);
}
