import { KithError } from "../core/errors.js";

/** Runs `work` when there is room for it. */
export type Gate = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** Lets `running` tasks run and `waiting` more queue; one beyond that is refused with a 503. */
export function createGate(what: string, limits: { running: number; waiting: number }): Gate {
  const queue: (() => void)[] = [];
  let running = 0;
  return async (work) => {
    if (running < limits.running) running++;
    else if (queue.length < limits.waiting) await new Promise<void>((go) => queue.push(go));
    else throw new KithError(503, "media_busy", `${limits.waiting} ${what} are already waiting`);
    try {
      return await work();
    } finally {
      const next = queue.shift();
      if (next) next();
      else running--;
    }
  };
}
