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
}

/** A read by key that is worth caching. It is cached only where that can never give a stale value. */
export interface Lookup<Value> {
  /** For metrics. */
  readonly name: string;
  /** The most memory that it may take. */
  readonly bytes: number;
  /** Every table that `load` reads. */
  readonly sources: readonly Source[];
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
  /** If `work` throws, its writes and its after-commit callbacks alone are undone. */
  savepoint<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result>;
  /** Runs once the transaction is durable. What it throws is logged, and fails nothing. */
  afterCommit(callback: () => void): void;
  /** Holds these names until the transaction ends; other transactions that ask for one wait. */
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
