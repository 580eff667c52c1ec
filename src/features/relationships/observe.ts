import { KithError } from "../../base/errors.js";
import type { Platform } from "../../platform/platform.js";

/** Logs and counts one command: who, what, outcome and duration. Never notes or reasons. */
export type Observe = <Result>(
  command: string,
  parties: { account: string; target: string },
  run: () => Promise<Result>,
) => Promise<Result>;

export function createObserve({ log, metrics }: Platform): Observe {
  const count = metrics.counter("kith_relationship_commands_total", "Relationship commands", [
    "command",
    "outcome",
  ]);
  return async (command, parties, run) => {
    const started = performance.now();
    let outcome = "ok";
    try {
      return await run();
    } catch (error) {
      outcome = error instanceof KithError ? error.code : "error";
      throw error;
    } finally {
      const durationMs = Math.round((performance.now() - started) * 10) / 10;
      count({ command, outcome });
      log.info({ command, ...parties, outcome, durationMs }, "relationship command");
    }
  };
}
