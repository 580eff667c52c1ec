import { type Clock, SECOND } from "../core/clock.js";
import type { Logger } from "../core/log.js";
import { startLoop } from "./loop.js";
import type { Queue, Worker } from "./queue.js";
import { CONCURRENCY, type Runner } from "./runner.js";

/** For jobs that another process adds. */
export const POLL_INTERVAL: number = SECOND;

export interface WorkerDependencies {
  queue: Queue;
  runner: Runner;
  clock: Clock;
  log: Logger;
}

interface Slots {
  readonly busy: Set<Promise<void>>;
  /** Starts what is due, and says when to look again. */
  fill(): Promise<{ started: number; dueAt: number }>;
}

/** Keeps up to CONCURRENCY due jobs running. */
function createSlots({ queue, runner, clock }: WorkerDependencies, onFree?: () => void): Slots {
  const busy = new Set<Promise<void>>();
  return {
    busy,
    async fill() {
      if (busy.size === CONCURRENCY) return { started: 0, dueAt: Infinity };
      // A read first, so that an idle worker never takes the write lock.
      const dueAt = (await queue.nextDueAt([...runner.handlers.keys()])) ?? Infinity;
      if (dueAt > clock.now()) return { started: 0, dueAt };
      const jobs = await runner.startDue(CONCURRENCY - busy.size);
      for (const job of jobs) {
        const slot: Promise<void> = job.then(() => {
          busy.delete(slot);
          onFree?.();
        });
        busy.add(slot);
      }
      // With none started, another process has them.
      return { started: jobs.length, dueAt: jobs.length > 0 ? dueAt : Infinity };
    },
  };
}

export function startWorker(deps: WorkerDependencies): Worker {
  const { clock, log } = deps;
  const slots = createSlots(deps, () => loop.wake());
  const loop = startLoop(clock, log, async () => {
    const now = clock.now();
    const { dueAt } = await slots.fill();
    return Math.min(dueAt - now, POLL_INTERVAL);
  });
  return {
    wake: loop.wake,
    async stop() {
      await loop.stop();
      await Promise.all(slots.busy);
    },
  };
}

/** Runs jobs until none is due or running, and returns how many ran. */
export async function drain(deps: WorkerDependencies): Promise<number> {
  const { busy, fill } = createSlots(deps);
  let count = 0;
  try {
    for (;;) {
      const wasBusy = busy.size;
      const { started } = await fill();
      count += started;
      if (wasBusy + started === 0) return count;
      // A job that ended meanwhile may have added another.
      if (busy.size === wasBusy + started) await Promise.race(busy);
    }
  } finally {
    await Promise.all(busy);
  }
}
