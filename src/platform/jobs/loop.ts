import { type Clock, SECOND } from "../../base/clock.js";
import type { Logger } from "../../base/log.js";
import type { Worker } from "./queue.js";

const RETRY_DELAY = SECOND;

/**
 * Calls `step` now, when woken, and after the delay that it returns, but never twice at once.
 * Stopping waits for the step that is under way.
 */
export function startLoop(clock: Clock, log: Logger, step: () => Promise<number>): Worker {
  let stepping: Promise<void> | undefined;
  let cancelTimer: (() => void) | undefined;
  let woken = false;
  let stopped = false;

  async function run(): Promise<void> {
    let dueAt: number;
    do {
      woken = false;
      const startedAt = clock.now();
      dueAt = await step().then(
        (delay) => startedAt + delay,
        (error) => {
          log.warn({ err: error }, "The job queue could not be reached");
          return clock.now() + RETRY_DELAY;
        },
      );
    } while (!stopped && (woken || dueAt <= clock.now()));
    stepping = undefined;
    if (!stopped) cancelTimer = clock.after(dueAt - clock.now(), wake);
  }

  function wake(): void {
    if (stopped) return;
    cancelTimer?.();
    woken = true;
    stepping ??= run();
  }

  wake();
  return {
    wake,
    async stop() {
      stopped = true;
      cancelTimer?.();
      await stepping;
    },
  };
}
