import type { Id } from "../../base/ids.js";
import type { Transaction } from "../database/database.js";

declare const payloadType: unique symbol;

/** A job's stored name, typed with its JSON payload. */
export type JobName<Payload> = string & { readonly [payloadType]?: Payload };

export interface JobOptions {
  /** By the clock. At once if absent. */
  runAt?: number;
  /** Replaces a waiting job that has this key. One that is running finishes, and this runs too. */
  key?: string;
  /** The domain of the server that brought it about. It then gets that domain's share of a worker. */
  cause?: string;
}

export interface SetAsideJob {
  id: Id;
  name: string;
  cause: string | null;
  setAsideAt: number;
}

/** Jobs during which the process kept dying. `retry` and `discard` return the job's name. */
export interface SetAsideJobs {
  /** The newest first. */
  list(): Promise<SetAsideJob[]>;
  retry(tx: Transaction, id: Id): Promise<string>;
  discard(tx: Transaction, id: Id): Promise<string>;
}

/**
 * Durable background work, run at least once. A job that throws is retried with back-off for about
 * four days, unless the error is a KithError that is not retryable: that is logged and ends it.
 * An error's `retryAfter` is honoured.
 */
export interface Jobs {
  enqueue<Payload>(
    tx: Transaction,
    name: JobName<Payload>,
    payload: NoInfer<Payload>,
    options?: JobOptions,
  ): Promise<void>;
  /** Register before `start`. */
  handle<Payload>(
    name: JobName<Payload>,
    handler: (payload: Payload, job: { cause?: string }) => Promise<void>,
  ): void;
  /** Runs `work` once per interval across all workers, first an interval after the first start. */
  every(name: string, interval: number, work: () => Promise<void>): void;
  start(): Promise<void>;
  /** Waits for running jobs. */
  stop(): Promise<void>;
  /** Runs what is due by the clock until nothing is, without `start`. Returns how many ran. */
  runDue(options?: { oneByOne?: boolean }): Promise<number>;
  /** Jobs that are due, and since when the oldest has been. */
  backlog(): Promise<{ waiting: number; oldestDueAt: number | null }>;
  setAside: SetAsideJobs;
}
