import { backoff } from "../../base/backoff.js";
import { type Clock, SECOND } from "../../base/clock.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import { toJson } from "../database/columns.js";
import type { Database } from "../database/database.js";
import { createTurns, plainName } from "./causes.js";
import type { ClaimedJob, Queue } from "./queue.js";

/** How many jobs one process runs at once: its own, and those that other servers cause. */
export const CONCURRENCY = 16;
export const REMOTE_CONCURRENCY = 32;
export const RENEWAL_INTERVAL: number = 5 * SECOND;
/** A lock that has not been renewed for this long is a dead worker's. */
export const LOCK_LIFETIME: number = 20 * SECOND;
/** The waits between this many add up to about RETRY_WINDOW. */
const MAX_ATTEMPTS = 37;

/**
 * A death says little, as every running job shares it. Those that have seen a few run one at a
 * time, and for the last time with no other server's job beside them, so that only the guilty one
 * is set aside. A suspect's death is put down before it starts, and taken back if it lives: one
 * that was only claimed is not blamed.
 */
const DEATHS = { suspect: 2, setAside: 5 };
/** Members' suspects do not wait behind those of other servers. */
const SUSPECTS = { own: " own suspects", remote: " suspects", most: 1, spacing: SECOND };

type Handler = (payload: never, job: { cause?: string }) => Promise<void>;

interface Dependencies {
  db: Database;
  queue: Queue;
  setAside(job: ClaimedJob): Promise<void>;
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
  startDue(names: string[], limit: number): Promise<Promise<void>[]>;
  /** Renews this process's locks, and frees those that are older than `lifetime`. */
  tendLocks(lifetime: number): Promise<void>;
}

export function createRunner(deps: Dependencies): Runner {
  const { db, queue, clock, log, metrics } = deps;
  const turns = createTurns(clock);
  const handlers = new Map<string, Handler>();
  const running = new Map<number, Promise<boolean>>();
  /** The running jobs that are suspects or other servers'. */
  const inTurn = new Set<Promise<boolean>>();
  let oneIsAlone = false;
  const count = metrics.counter("kith_jobs_total", "Jobs run, by outcome", ["outcome"]);
  metrics.gauge("kith_jobs_running", "Jobs that this process is running", () => running.size);

  function attempt(job: ClaimedJob): Promise<boolean> {
    const outcome = takeTurn(job).finally(() => running.delete(job.id));
    running.set(job.id, outcome);
    return outcome;
  }

  async function takeTurn(job: ClaimedJob): Promise<boolean> {
    const { deaths = 0, cause } = job.envelope;
    const suspected = deaths >= DEATHS.suspect ? SUSPECTS : undefined;
    const line = suspected?.[cause === undefined ? "own" : "remote"] ?? cause;
    if (line === undefined) return callHandler(job);
    if (oneIsAlone || !turns.begin(line, suspected?.most)) {
      await queue.postpone(job.id, turns.next(line, suspected?.spacing), { untried: true });
      return false;
    }
    const call = deaths === DEATHS.setAside - 1 ? callAlone : suspected ? callSuspect : callHandler;
    const outcome: Promise<boolean> = call(job).finally(() => {
      turns.end(line);
      inTurn.delete(outcome);
    });
    inTurn.add(outcome);
    return outcome;
  }

  async function callAlone(job: ClaimedJob): Promise<boolean> {
    oneIsAlone = true;
    await Promise.allSettled([...inTurn]);
    return callSuspect(job).finally(() => (oneIsAlone = false));
  }

  async function callSuspect(job: ClaimedJob): Promise<boolean> {
    await queue.amend(job.id, toJson({ ...job.envelope, deaths: (job.envelope.deaths ?? 0) + 1 }));
    return callHandler(job);
  }

  /** For a job whose worker has died. */
  async function recover(job: ClaimedJob): Promise<void> {
    const { deaths: known = 0 } = job.envelope;
    const deaths = known < DEATHS.suspect ? known + 1 : known;
    if (deaths < DEATHS.setAside && job.attempts <= MAX_ATTEMPTS) {
      return queue.postpone(job.id, clock.now(), { envelope: toJson({ ...job.envelope, deaths }) });
    }
    await deps.setAside(job);
    count({ outcome: "set_aside" });
    log.error(
      { job: job.name, cause: job.envelope.cause },
      "The process keeps dying during a job, which is set aside for an admin",
    );
  }

  async function callHandler({ id, name, envelope, attempts }: ClaimedJob): Promise<boolean> {
    try {
      await handlers.get(plainName(name))?.(envelope.payload as never, { cause: envelope.cause });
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
      const asked = (error instanceof KithError && error.retryAfter) || 0;
      const runAt = clock.now() + Math.max(backoff(attempts), Math.ceil(asked));
      await queue.postpone(id, runAt, envelope.deaths ? { envelope: toJson(envelope) } : {});
      return false;
    }
  }

  async function run(job: ClaimedJob): Promise<void> {
    try {
      if (await attempt(job)) await db.transaction((tx) => queue.remove(tx, job.id));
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
    async startDue(names, limit) {
      const jobs = await queue.claim(names, clock.now(), limit);
      return jobs.sort((a, b) => a.id - b.id).map(run);
    },
    async tendLocks(lifetime) {
      const now = clock.now();
      if (running.size > 0) await queue.renewLocks([...running.keys()], now);
      for (const job of await queue.lockedBefore(now - lifetime)) {
        if (!running.has(job.id)) await recover(job);
      }
    },
  };
}
