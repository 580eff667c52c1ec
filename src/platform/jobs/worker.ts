import { type Clock, SECOND } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import { remoteName } from "./causes.js";
import { startLoop } from "./loop.js";
import type { Queue, Worker } from "./queue.js";
import { CONCURRENCY, REMOTE_CONCURRENCY, type Runner } from "./runner.js";

/** For jobs that another process adds. */
export const POLL_INTERVAL: number = SECOND;

export interface WorkerDependencies {
  queue: Queue;
  runner: Runner;
  clock: Clock;
  log: Logger;
}

/** The jobs that one worker takes, and how many at once. */
export interface Line {
  names(runner: Runner): string[];
  slots: number;
}

export const OWN_LINE: Line = { names: ({ handlers }) => [...handlers.keys()], slots: CONCURRENCY };
export const REMOTE_LINE: Line = {
  names: (runner) => OWN_LINE.names(runner).map(remoteName),
  slots: REMOTE_CONCURRENCY,
};

/** One at a time, so that none has to be put off until its cause has a turn. */
const DRAINED_REMOTE_LINE: Line = { ...REMOTE_LINE, slots: 1 };

interface Slots {
  readonly busy: Set<Promise<void>>;
  /** Starts what is due, and says when to look again. */
  fill(): Promise<{ started: number; dueAt: number }>;
}

/** Keeps a line's slots filled with due jobs. */
function createSlots(
  { queue, runner, clock }: WorkerDependencies,
  line: Line,
  onFree?: () => void,
): Slots {
  const busy = new Set<Promise<void>>();
  return {
    busy,
    async fill() {
      if (busy.size === line.slots) return { started: 0, dueAt: Infinity };
      // A read first, so that an idle worker never takes the write lock.
      const names = line.names(runner);
      const dueAt = (await queue.nextDueAt(names, clock.now() + POLL_INTERVAL)) ?? Infinity;
      if (dueAt > clock.now()) return { started: 0, dueAt };
      const jobs = await runner.startDue(names, line.slots - busy.size);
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

export function startWorker(deps: WorkerDependencies, line: Line): Worker {
  const { clock, log } = deps;
  const slots = createSlots(deps, line, () => loop.wake());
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
export async function drain(deps: WorkerDependencies, own: Line): Promise<number> {
  let count = 0;
  for (;;) {
    count += await drainLine(deps, own);
    const remote = await drainLine(deps, DRAINED_REMOTE_LINE);
    if (remote === 0) return count;
    count += remote;
  }
}

async function drainLine(deps: WorkerDependencies, line: Line): Promise<number> {
  const { busy, fill } = createSlots(deps, line);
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
