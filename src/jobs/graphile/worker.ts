import { setTimeout as sleep } from "node:timers/promises";
import { Logger, runTaskList, type Task, type WorkerPool } from "graphile-worker";
import type { PostgresConfig } from "../../core/config.js";
import { createPool, directOptions } from "../../database/postgres/connection.js";
import type { Envelope, Worker } from "../queue.js";
import { CONCURRENCY } from "../runner.js";
import { POLL_INTERVAL, type WorkerDependencies } from "../worker.js";
import { installGraphile } from "./install.js";

/** One listens; the others claim and complete jobs. Handlers use the database's own pools. */
const CONNECTIONS = 3;

export async function startGraphileWorker(
  config: PostgresConfig,
  { runner, log }: WorkerDependencies,
): Promise<Worker> {
  await installGraphile(config);
  const pgPool = createPool({ ...directOptions(config), max: CONNECTIONS });
  const stopping = new AbortController();
  let pool: WorkerPool | undefined;

  const task: Task = async (envelope, { job }) => {
    const { id, task_identifier: name, attempts } = job;
    const over = await runner.attempt({
      id: Number(id),
      name,
      attempts,
      envelope: envelope as Envelope,
    });
    // Returning would delete the job. Failing leaves it alone, as it is no longer locked.
    if (!over) throw new Error("Postponed");
  };
  const tasks = Object.fromEntries([...runner.handlers.keys()].map((name) => [name, task]));

  /** graphile-worker shuts its pool down when it cannot record an outcome. */
  async function keepRunning({ signal }: AbortController): Promise<void> {
    while (!signal.aborted && runner.handlers.size > 0) {
      // New options each time: it keeps a failed look-up of the tasks for as long as they live.
      pool = runTaskList(
        {
          concurrency: CONCURRENCY,
          pollInterval: POLL_INTERVAL,
          noHandleSignals: true,
          useNodeTime: true,
          logger: new Logger(() => (_, message) => log.debug({}, message)),
          // One query claims for all the workers that are idle.
          preset: { worker: { localQueue: { size: 1 } } },
        },
        tasks,
        pgPool,
      );
      await pool.promise.catch((err) => log.warn({ err }, "The job worker stopped"));
      pool = undefined;
      await sleep(POLL_INTERVAL, undefined, { signal }).catch(() => {});
    }
  }

  const running = keepRunning(stopping);
  return {
    // It hears of new jobs from PostgreSQL.
    wake() {},
    async stop() {
      stopping.abort();
      await Promise.allSettled([pool?.gracefulShutdown(), running]);
      if (!pgPool.ending) await pgPool.end();
    },
  };
}
