import { SECOND } from "../../core/clock.js";
import { KithError } from "../../core/errors.js";

export const MAX_WAITING = 2000;

/** Runs `work` when there is room, and it is that domain's turn. */
export type TakeTurn = <Result>(domain: string, work: () => Promise<Result>) => Promise<Result>;

/** Lets `room` tasks run at once. Domains that have more take it in turns, one task each. */
export function createTurns(room: number): TakeTurn {
  const lines = new Map<string, (() => void)[]>();
  let running = 0;

  function wait(domain: string): Promise<void> {
    const line = lines.get(domain) ?? [];
    if (line.length >= MAX_WAITING) {
      const message = `${domain} is over its limit of ${MAX_WAITING} activities waiting at once`;
      throw new KithError(429, "over_budget", message, { retryAfter: 10 * SECOND });
    }
    lines.set(domain, line);
    return new Promise((go) => line.push(go));
  }

  function handOn(): void {
    const [first] = lines;
    if (!first) return void running--;
    const [domain, line] = first;
    line.shift()?.();
    // A map keeps the order of insertion, so this is to the back.
    lines.delete(domain);
    if (line.length > 0) lines.set(domain, line);
  }

  return async (domain, work) => {
    if (running < room) running++;
    else await wait(domain);
    try {
      return await work();
    } finally {
      handOn();
    }
  };
}
