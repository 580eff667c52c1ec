import type { Statement, Transaction } from "./database.js";
import type { Execute, Session } from "./driver.js";
import type { Bound, QueryableFactory } from "./queryable.js";
import { createReadAhead } from "./read-ahead.js";

export type Work<Result> = (tx: Transaction) => Promise<Result>;

/** What is left for the end of a transaction. A savepoint that is undone takes its part back. */
export interface Ending {
  lastWrites: Bound[];
  callbacks: (() => void)[];
}

export interface ScopeDeps extends QueryableFactory {
  watched<Result>(execute: (...statement: Parameters<Execute>) => Result): typeof execute;
}

const NAMES = "(hashtextextended(name, 0)) from unnest($1::text[]) name";
const LOCK = `select pg_advisory_xact_lock${NAMES}`;
const SHARE = `select pg_advisory_xact_lock_shared${NAMES}`;

/** Runs `work` in a transaction or a savepoint, and if it succeeds adds what it has left to `kept`. */
export async function scope<Result>(
  deps: ScopeDeps,
  session: Session,
  work: Work<Result>,
  kept: Ending,
): Promise<Result> {
  const { on, bind, watched } = deps;
  const { dialect } = session;
  const own: Ending = { lastWrites: [], callbacks: [] };
  let lastSavepoint: Promise<unknown> | undefined;
  let ended = false;
  const live = (): Session => {
    if (ended) throw new Error("This transaction has ended: a query in it was not awaited");
    return session;
  };
  const execute = watched((sql, parameters) => live().execute(sql, parameters));
  const defer = watched((sql, parameters) => live().defer?.(sql, parameters));
  const ahead = session.defer && createReadAhead();

  async function take(locks: string, names: string[]): Promise<void> {
    // SQLite has one writer, which so holds every name.
    if (dialect !== "postgres") return;
    ahead?.forget();
    await live().execute(locks, [names.toSorted()]);
  }

  const tx: Transaction = Object.assign(
    on((sql, parameters) => ahead?.meet(sql, parameters) ?? execute(sql, parameters)),
    {
      dialect,
      async write<Params>(statement: Statement<Params, unknown>, params: Params): Promise<void> {
        const { sql, values } = bind(statement, params);
        if (!ahead) return void (await execute(sql, values));
        ahead.meet(sql, values);
        defer(sql, values);
      },
      writeLast<Params>(statement: Statement<Params, unknown>, params: Params): void {
        live();
        own.lastWrites.push(bind(statement, params));
      },
      readAhead<Params>(statement: Statement<Params, unknown>, params: Params): void {
        if (!ahead) return;
        const { sql, values } = bind(statement, params);
        ahead.add(sql, values, defer);
      },
      savepoint<Inner>(inner: Work<Inner>): Promise<Inner> {
        // Savepoints form a stack, so those that are started together take turns.
        const begin = async (): Promise<Inner> => savepoint(deps, live(), inner, own);
        const result = lastSavepoint ? lastSavepoint.then(begin, begin) : begin();
        lastSavepoint = result;
        return ahead ? result.finally(ahead.forget) : result;
      },
      afterCommit(callback: () => void): void {
        live();
        own.callbacks.push(callback);
      },
      lock: (...names: string[]) => mayGoUnawaited(take(LOCK, names)),
      share: (...names: string[]) => mayGoUnawaited(take(SHARE, names)),
    },
  );
  try {
    const result = await work(tx);
    handOn(own, kept);
    return result;
  } finally {
    if (lastSavepoint) await lastSavepoint.catch(() => {});
    ended = true;
  }
}

async function savepoint<Result>(
  deps: ScopeDeps,
  session: Session,
  work: Work<Result>,
  kept: Ending,
): Promise<Result> {
  const own: Ending = { lastWrites: [], callbacks: [] };
  await session.script("savepoint nested");
  try {
    const result = await scope(deps, session, work, own);
    await session.script("release nested");
    handOn(own, kept);
    return result;
  } catch (error) {
    await session.script("rollback to nested; release nested");
    throw error;
  }
}

function handOn(from: Ending, to: Ending): void {
  for (const write of from.lastWrites) to.lastWrites.push(write);
  for (const callback of from.callbacks) to.callbacks.push(callback);
}

/** If it fails, so does every later statement. */
function mayGoUnawaited(locked: Promise<void>): Promise<void> {
  locked.catch(() => {});
  return locked;
}
