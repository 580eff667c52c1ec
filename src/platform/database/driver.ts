import type { QueryResult } from "kysely";
import { KithError } from "../../base/errors.js";
import type { Metrics } from "../../base/metrics.js";
import type { Dialect, Source } from "./database.js";

export type Outcome = QueryResult<unknown>;

export type Execute = (sql: string, parameters: readonly unknown[]) => Outcome | Promise<Outcome>;

/** A connection that is inside a transaction. */
export interface Session {
  readonly dialect: Dialect;
  execute: Execute;
  /** Where statements travel: sends this one only with the next, or once its outcome is asked for. */
  defer?(sql: string, parameters: readonly unknown[]): () => Promise<Outcome>;
  /** Runs statements that take no parameters and return nothing. */
  script(sql: string): void | Promise<void>;
}

/** What each database provides; `createDatabase` adds all that they have in common. */
export interface Driver {
  readonly dialect: Dialect;
  readonly capacity: number;
  read: Execute;
  /** Makes a `read` that sends the statements that start together in one round trip. */
  readTogether?(): Execute;
  /** Resolves once the work is durable. May run it more than once. */
  write<Result>(work: (session: Session) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
  readonly changes: Changes;
}

/** Takes the key that has changed, or undefined if any may have. */
export type Forget = (key: string | undefined) => void;

export interface Changes {
  /** Once this resolves, each commit that changes one of the sources is reported. */
  follow(sources: readonly Source[], forget: Forget): Promise<void>;
  /** Reports all that has been committed up to now, by any process. */
  catchUp(): undefined | Promise<void>;
  /** The same, where it takes no waiting. */
  catchUpNow?(): undefined;
}

export type PoolUse = Record<"open" | "busy" | "waiting", number>;

export function measurePool(metrics: Metrics, access: string, use: () => PoolUse): void {
  const name = `kith_database_${access}_pool`;
  metrics.gauge(`${name}_open`, "Connections that are open", () => use().open);
  metrics.gauge(`${name}_busy`, "Connections in use", () => use().busy);
  metrics.gauge(`${name}_waiting`, "Callers waiting for a connection", () => use().waiting);
}

export function databaseUnavailable(cause: unknown): KithError {
  const message = "The database is unavailable. Try again shortly.";
  return new KithError(503, "database_unavailable", message, { cause });
}
