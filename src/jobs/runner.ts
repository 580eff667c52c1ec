import { backoff } from "../core/backoff.js";
import { type Clock, SECOND } from "../core/clock.js";
import { isFinal } from "../core/errors.js";
import type { Logger } from "../core/log.js";
import type { Metrics } from "../core/metrics.js";
import type { ClaimedJob, Queue } from "./queue.js";

/** How many jobs one process runs at once. */
export const CONCURRENCY = 16;
export const RENEWAL_INTERVAL: number = 5 * SECOND;
/** A lock that has not been renewed for this long is a dead worker's. */
export const LOCK_LIFETIME: number = 20 * SECOND;
/** The waits between this many add up to about RETRY_WINDOW. */
const MAX_ATTEMPTS = 37;

type Handler = (payload: never) => Promise<void>;

interface Dependencies {
  queue: Queue;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** Runs claimed jobs, whichever worker claimed them, and looks after their locks. */
export interface Runner {
  readonly handlers: Map<string, Handler>;
  /** True if the job is over and is to be removed; false if it has been postponed. */
  attempt(job: ClaimedJob): Promise<boolean>;
  /** Resolves once no handler is running. */
  idle(): Promise<void>;
  /** Claims up to `limit` due jobs and starts them. Their promises never reject. */
  startDue(limit: number): Promise<Promise<void>[]>;
  /** Renews this process's locks, and frees those that are older than `lifetime`. */
  tendLocks(lifetime: number): Promise<void>;
}

export function createRunner({ queue, clock, log, metrics }: Dependencies): Runner {
  const handlers = new Map<string, Handler>();
  const running = new Map<number, Promise<boolean>>();
  const count = metrics.counter("kith_jobs_total", "Jobs run, by outcome", ["outcome"]);
  metrics.gauge("kith_jobs_running", "Jobs that this process is running", () => running.size);

  function attempt(job: ClaimedJob): Promise<boolean> {
    const outcome = callHandler(job).finally(() => running.delete(job.id));
    running.set(job.id, outcome);
    return outcome;
  }

  async function callHandler({ id, name, envelope, attempts }: ClaimedJob): Promise<boolean> {
    try {
      await handlers.get(name)?.(envelope.payload as never);
      count({ outcome: "done" });
      return true;
    } catch (error) {
      const fields = { err: error, job: name, attempts };
      if (isFinal(error) || attempts >= MAX_ATTEMPTS) {
        log[isFinal(error) ? "warn" : "error"](fields, "A job failed and is given up");
        count({ outcome: "failed" });
        return true;
      }
      log.warn(fields, "A job failed and will be retried");
      count({ outcome: "retried" });
      await queue.postpone(id, clock.now() + backoff(attempts));
      return false;
    }
  }

  async function run(job: ClaimedJob): Promise<void> {
    try {
      if (await attempt(job)) await queue.remove(job.id);
    } catch (error) {
      log.warn(
        { err: error, job: job.name },
        "A job's outcome was not saved, so it will run again",
      );
    }
  }

  return {
    handlers,
    attempt,
    async idle() {
      while (running.size > 0) await Promise.allSettled(running.values());
    },
    async startDue(limit) {
      const jobs = await queue.claim([...handlers.keys()], clock.now(), limit);
      return jobs.sort((a, b) => a.id - b.id).map(run);
    },
    async tendLocks(lifetime) {
      const now = clock.now();
      if (running.size > 0) await queue.renewLocks([...running.keys()], now);
      for (const id of await queue.lockedBefore(now - lifetime)) {
        if (!running.has(id)) await queue.postpone(id, now);
      }
    },
  };
}
