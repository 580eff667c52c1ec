import type { Compilable, Kysely } from "kysely";
import type { Schema } from "./schema/index.js";

export type Dialect = "sqlite" | "postgres";

/** Something to run queries on: the database for reads, or a transaction for anything. */
export interface Queryable {
  readonly query: Kysely<Schema>;
  /** Runs a statement made by `statement()`, which is compiled only once. */
  run<Params, Row>(statement: Statement<Params, Row>, params: Params): Promise<Row[]>;
  /** The values of those keys that have one. They may come from memory, and must not be changed. */
  recall<Value>(lookup: Lookup<Value>, keys: readonly string[]): Promise<Map<string, Value>>;
  /** Runs a read that comes upon values of `lookup`, so that recalling them takes no other. */
  learn<Value, Found extends { values: Iterable<[string, Value]> }>(
    lookup: Lookup<Value>,
    read: () => Promise<Found>,
  ): Promise<Found>;
  /** Present while a view derives something. What is recalled is noted without it. */
  readonly deriving?: Deriving;
}

/**
 * One request's reads. It asks what has changed only once, so it sees all that was committed before
 * it was made, and may not see what is committed later. Reads that start together travel together.
 */
export interface View extends Queryable {
  /** What `make` last gave for this key, unless something that it read has changed since. */
  derive<Value extends { bytes: number }>(
    kind: Derived,
    key: string,
    now: number,
    make: (on: Queryable) => Promise<Value>,
  ): Promise<Value>;
}

export interface Derived {
  /** For metrics. */
  readonly name: string;
  /** The most memory that it may take. */
  readonly bytes: number;
}

export interface Deriving {
  /** Call it before running a statement that reads from these sources. */
  reads(rows: Watched, key: string): void;
  /** The result may be another from this time on, though nothing is written. */
  lapses(time: number | null): void;
}

export interface Watched extends Derived {
  /** Every table that is read. On PostgreSQL, a migration must have each reported. */
  readonly sources: readonly Source[];
}

/** A read by key that is worth caching. It is cached only where that can never give a stale value. */
export interface Lookup<Value> extends Watched {
  load(on: Queryable, keys: readonly string[]): Promise<Iterable<[string, Value]>>;
}

export type Source = {
  [Table in keyof Schema]: {
    table: Table;
    /** The columns that, joined by spaces, are the key that a row bears on. Absent if it may be any. */
    key?: (keyof Schema[Table] & string)[];
    /** Only a row's deletion, or a change to one of these, can outdate a value. */
    columns?: (keyof Schema[Table] & string)[];
  };
}[keyof Schema];

export interface Statement<Params, Row> {
  readonly build: (query: Kysely<Schema>, params: Params, dialect: Dialect) => Compilable<Row>;
}

export interface Transaction extends Queryable {
  readonly dialect: Dialect;
  /**
   * Runs a statement whose result nobody needs. It may wait to travel with the next one that is
   * awaited, or with the commit, and then it is that one which throws if it fails.
   */
  write<Params>(statement: Statement<Params, unknown>, params: Params): Promise<void>;
  /**
   * Says that this will soon be run, so that it can travel with the next statement. It then reads as
   * of that moment. A lock, or a write to one of its tables, has it read anew.
   */
  readAhead<Params>(statement: Statement<Params, unknown>, params: Params): void;
  /** If `work` throws, its writes and its after-commit callbacks alone are undone. */
  savepoint<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /** Runs once the transaction is durable. What it throws is logged, and fails nothing. */
  afterCommit(callback: () => void): void;
  /** A `write` that is run last, for a row that others are waiting for. Until then it is not seen. */
  writeLast<Params>(statement: Statement<Params, unknown>, params: Params): void;
  /**
   * Holds these names until the transaction ends; other transactions that ask for one wait. Later
   * statements run once they are held, and travel with this one if it is not awaited.
   */
  lock(...names: string[]): Promise<void>;
  /** The same, beside others that share them. Only one that locks a name waits, or is waited for. */
  share(...names: string[]): Promise<void>;
}

/**
 * `query` and `run` are read-only, see committed data, and never wait for a transaction.
 * Every write goes through `transaction`.
 */
export interface Database extends Queryable {
  readonly dialect: Dialect;
  /** How many transactions may be under way before one more has long to wait. */
  readonly capacity: number;
  /** For a request that can mostly be answered from memory. */
  view(): View;
  /** For one that reads a few rows. Those reads that start together travel together. */
  glance(): Queryable;
  /** The same, for many pieces of work that start together. A read that repeats gets the first one's rows. */
  sharedGlance(): Queryable;
  /**
   * Resolves once the work is synced to disk. `work` may be run again after a deadlock, and holds
   * up other writers: it must not use the network or open another transaction.
   */
  transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/**
 * A query for a hot path. `build` is called once per database with placeholders for `params`, so
 * it may pass them to Kysely as values, and must not look at them.
 */
export function statement<Params extends object>(): <Row>(
  build: Statement<Params, Row>["build"],
) => Statement<Params, Row> {
  return (build) => ({ build });
}
