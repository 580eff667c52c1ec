import type { EncodedJson } from "../database/columns.js";
import type { Transaction } from "../database/database.js";
import type { Jobs } from "./jobs.js";

/** Wrapped, because graphile-worker gives a payload that is an array a meaning of its own. */
export interface Envelope {
  payload: unknown;
}

export interface NewJob {
  name: string;
  envelope: EncodedJson<Envelope>;
  runAt: number;
  key: string | null;
}

export interface ClaimedJob {
  id: number;
  name: string;
  envelope: Envelope;
  /** This one included. */
  attempts: number;
}

/** Where jobs are kept. A claimed job is locked until it is removed, postponed or released. */
export interface Queue {
  add(tx: Transaction, job: NewJob): Promise<void>;
  /** When the first unlocked job with one of these names is due. */
  nextDueAt(names: string[]): Promise<number | undefined>;
  claim(names: string[], now: number, limit: number): Promise<ClaimedJob[]>;
  remove(id: number): Promise<void>;
  /** Unlocks the job for another try, unless a newer one has taken its key. */
  postpone(id: number, runAt: number): Promise<void>;
  renewLocks(ids: number[], now: number): Promise<void>;
  /** The jobs whose lock was last renewed before this time. */
  lockedBefore(time: number): Promise<number[]>;
  backlog(now: number): ReturnType<Jobs["backlog"]>;
}

/** Takes due jobs and runs them. */
export interface Worker {
  /** Says that a job may be due. */
  wake(): void;
  /** Waits for running jobs. */
  stop(): Promise<void>;
}
