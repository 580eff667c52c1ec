import { createHash } from "node:crypto";
import { type Clock, SECOND, systemClock } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import type { Metrics } from "../../base/metrics.js";
import { toJson } from "../database/columns.js";
import type { Database } from "../database/database.js";
import type { Config } from "../settings/config.js";
import { remoteName } from "./causes.js";
import type { Jobs } from "./jobs.js";
import { startLoop } from "./loop.js";
import type { Envelope, Queue, Worker } from "./queue.js";
import { createRunner, LOCK_LIFETIME, RENEWAL_INTERVAL } from "./runner.js";
import { createSchedules } from "./schedules.js";
import { createSetAside } from "./set-aside.js";
import { createSqliteQueue } from "./sqlite.js";
import { drain, OWN_LINE, REMOTE_LINE, startWorker } from "./worker.js";

/** graphile-worker takes keys of up to 512 characters. */
const LONGEST_PLAIN_KEY = 200;

interface Dependencies {
  config: Config;
  db: Database;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

export async function openJobs({ config, db, clock, log, metrics }: Dependencies): Promise<Jobs> {
  const queue = await openQueue(config, db);
  const runner = createRunner({
    db,
    queue,
    clock,
    log,
    metrics,
    setAside: (job) => setAside.add(job),
  });
  const deps = { queue, runner, clock, log };
  let worker: Worker | undefined;
  let remoteWorker: Worker | undefined;
  let started: Promise<Worker> | undefined;
  let tendedAt = -Infinity;

  const enqueue: Jobs["enqueue"] = async (tx, name, payload, { runAt, key, cause } = {}) => {
    await queue.add(tx, {
      name: cause === undefined ? name : remoteName(name),
      envelope: toJson<Envelope>({ payload, cause }),
      runAt: Math.ceil(runAt ?? clock.now()),
      key: storedKey(key),
    });
    tx.afterCommit(() => (cause === undefined ? worker : remoteWorker)?.wake());
  };
  const setAside = createSetAside(db, clock, queue, enqueue);
  const handle: Jobs["handle"] = (name, handler) => {
    if (runner.handlers.has(name)) throw new Error(`The job "${name}" already has a handler`);
    runner.handlers.set(name, handler);
  };

  const schedules = createSchedules(db, clock, { enqueue, handle });

  /** Looks after locks and schedules, and returns how long until that is needed again. */
  async function upkeep(): Promise<number> {
    const now = clock.now();
    if (Math.abs(now - tendedAt) >= RENEWAL_INTERVAL) {
      await runner.tendLocks(LOCK_LIFETIME);
      tendedAt = now;
      worker?.wake();
      remoteWorker?.wake();
    }
    return Math.min(await schedules.enqueueDue(), tendedAt + RENEWAL_INTERVAL) - now;
  }

  /** Returns the loop that does the upkeep. */
  async function start(): Promise<Worker> {
    // SQLite has one worker, so any lock is from before a restart.
    if (!config.postgres) await runner.tendLocks(-Infinity);
    await upkeep();
    // graphile-worker's own worker can follow no other clock than the machine's.
    if (config.postgres && clock === systemClock) {
      const { startGraphileWorker } = await import("./graphile-worker.js");
      worker = await startGraphileWorker(config.postgres, deps);
    } else {
      worker = startWorker(deps, OWN_LINE);
    }
    remoteWorker = startWorker(deps, REMOTE_LINE);
    return startLoop(clock, log, upkeep);
  }

  const backlog: Jobs["backlog"] = () => queue.backlog(clock.now());
  metrics.gauge("kith_jobs_waiting", "Jobs that are due", async () => (await backlog()).waiting);
  metrics.gauge("kith_jobs_oldest_seconds", "How long the oldest due job has waited", async () => {
    const { oldestDueAt } = await backlog();
    return oldestDueAt === null ? 0 : (clock.now() - oldestDueAt) / SECOND;
  });

  return {
    enqueue,
    handle,
    every: schedules.add,
    backlog,
    setAside,
    async start() {
      started ??= start().catch((error) => {
        started = undefined;
        throw error;
      });
      await started;
    },
    async stop() {
      const upkeepLoop = await started?.catch(() => undefined);
      // In this order, so that locks are renewed for as long as jobs run.
      await Promise.all([worker?.stop(), remoteWorker?.stop()]);
      await upkeepLoop?.stop();
      worker = remoteWorker = started = undefined;
    },
    async runDue({ oneByOne } = {}) {
      await upkeep();
      return drain(deps, oneByOne ? { ...OWN_LINE, slots: 1 } : OWN_LINE);
    },
  };
}

async function openQueue({ postgres }: Config, db: Database): Promise<Queue> {
  if (!postgres) return createSqliteQueue(db);
  const { openGraphileQueue } = await import("./graphile-queue.js");
  return openGraphileQueue(postgres, db);
}

function storedKey(key: string | undefined): string | null {
  if (!key) return null;
  return key.length > LONGEST_PLAIN_KEY ? createHash("sha256").update(key).digest("hex") : key;
}
