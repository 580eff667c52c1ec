import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import {
  Logger,
  runTaskList,
  type Task,
  type WorkerEvents,
  type WorkerPool,
} from "graphile-worker";
import type pg from "pg";
import { SECOND } from "../../base/clock.js";
import { GRAPHILE_SCHEMA, installGraphile } from "../database/postgres/graphile.js";
import { createPool } from "../database/postgres/pool.js";
import { statementLogOf } from "../database/statement-log.js";
import type { PostgresConfig } from "../settings/config.js";
import { destinationsOf } from "../settings/libpq/destination.js";
import type { Envelope, Worker } from "./queue.js";
import { CONCURRENCY } from "./runner.js";
import { POLL_INTERVAL, type WorkerDependencies } from "./worker.js";

/** One listens; the others claim and complete jobs. Handlers use the database's own pools. */
const CONNECTIONS = 3;
/** How long a job may wait here, claimed, for a free worker. */
const CLAIM_LIFETIME = 5 * SECOND;
/** How long a pool may take to claim for the first time, or to record its last outcomes. */
const PATIENCE = 5 * SECOND;
const QUERY_TIMEOUT = 30 * SECOND;

export async function startGraphileWorker(
  config: PostgresConfig,
  deps: WorkerDependencies,
): Promise<Worker> {
  const { runner, log } = deps;
  const statementLog = statementLogOf(log);
  await installGraphile(config, statementLog);
  const usage = { queryTimeout: QUERY_TIMEOUT, statementLog };
  const pgPool = createPool(destinationsOf(config).direct, CONNECTIONS, usage);
  let stopping = false;
  let pool: WorkerPool | undefined;
  let replacement: NodeJS.Timeout | undefined;

  /** A pool that cannot record an outcome finishes its jobs and takes no more. */
  function replacePool(): void {
    pool = startPool(pgPool, deps, () => {
      pool = undefined;
      if (stopping) return;
      log.warn({}, "The job worker lost the database, and starts again");
      replacement = setTimeout(replacePool, POLL_INTERVAL);
    });
  }

  if (runner.handlers.size > 0) replacePool();
  return {
    // It hears of new jobs from PostgreSQL.
    wake() {},
    async stop() {
      stopping = true;
      clearTimeout(replacement);
      const stopped = Promise.allSettled([pool?.gracefulShutdown()]);
      await runner.idle();
      // It would go on for minutes trying to reach a database that is away.
      await Promise.race([stopped, sleep(PATIENCE, undefined, { ref: false })]);
      await runner.idle();
      if (!pgPool.ending) void pgPool.end();
    },
  };
}

function startPool(
  pgPool: pg.Pool,
  { runner, log }: WorkerDependencies,
  onShutdown: () => void,
): WorkerPool {
  const task: Task = async (envelope, { job }) => {
    const { id, task_identifier: name, attempts } = job;
    const claimed = { id: Number(id), name, attempts, envelope: envelope as Envelope };
    // Returning would delete the job. Failing leaves it alone, as it is no longer locked.
    if (!(await runner.attempt(claimed))) throw new Error("Postponed");
  };
  const events = new EventEmitter() as WorkerEvents;
  const pool = runTaskList(
    {
      schema: GRAPHILE_SCHEMA,
      concurrency: CONCURRENCY,
      pollInterval: POLL_INTERVAL,
      noHandleSignals: true,
      useNodeTime: true,
      events,
      logger: new Logger(() => (_, message) => log.debug({}, message)),
      preset: {
        worker: {
          localQueue: { size: CONCURRENCY, ttl: CLAIM_LIFETIME },
          // Unless batched, an outcome that cannot be recorded is an unhandled rejection.
          completeJobBatchDelay: 0,
          failJobBatchDelay: 0,
        },
      },
    },
    Object.fromEntries([...runner.handlers.keys()].map((name) => [name, task])),
    pgPool,
  );
  // A pool whose very first query failed keeps that failure for ever.
  const unproven = setTimeout(() => pool.gracefulShutdown(), PATIENCE);
  events.once("localQueue:getJobs:complete", () => clearTimeout(unproven));
  events.once("pool:gracefulShutdown", () => {
    clearTimeout(unproven);
    onShutdown();
  });
  return pool;
}
