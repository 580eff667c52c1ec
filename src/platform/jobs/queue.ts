import type { EncodedJson } from "../database/columns.js";
import type { Transaction } from "../database/database.js";
import type { Jobs } from "./jobs.js";

/** Wrapped, because graphile-worker gives a payload that is an array a meaning of its own. */
export interface Envelope {
  payload: unknown;
  cause?: string;
  /** How often the process has died while it ran. */
  deaths?: number;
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

export interface Postponement {
  /** It has not run, so the attempt does not count. */
  untried?: boolean;
  envelope?: EncodedJson<Envelope>;
}

/** Where jobs are kept. A claimed job is locked until it is removed, postponed or released. */
export interface Queue {
  add(tx: Transaction, job: NewJob): Promise<void>;
  /** When the first unlocked job with one of these names is due, unless that is after `until`. */
  nextDueAt(names: string[], until: number): Promise<number | undefined>;
  claim(names: string[], now: number, limit: number): Promise<ClaimedJob[]>;
  /** Says whether it was there. */
  remove(tx: Transaction, id: number): Promise<boolean>;
  /** Unlocks the job for another try, unless a newer one has taken its key. */
  postpone(id: number, runAt: number, changes?: Postponement): Promise<void>;
  /** Changes what is kept with a job, which stays locked. */
  amend(id: number, envelope: EncodedJson<Envelope>): Promise<void>;
  renewLocks(ids: number[], now: number): Promise<void>;
  /** The jobs whose lock was last renewed before this time. */
  lockedBefore(time: number): Promise<ClaimedJob[]>;
  backlog(now: number): ReturnType<Jobs["backlog"]>;
}

/** Takes due jobs and runs them. */
export interface Worker {
  /** Says that a job may be due. */
  wake(): void;
  /** Waits for running jobs. */
  stop(): Promise<void>;
}
