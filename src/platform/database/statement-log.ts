import type { Logger } from "../../base/log.js";

/** Call it as a statement starts, and its result as the statement ends. */
export type StatementLog = (sql: string) => () => void;

interface Levelled extends Logger {
  isLevelEnabled?(level: string): boolean;
  level?: unknown;
}

/** Nothing if the log would drop the lines, so that then no statement is even timed. */
export function statementLogOf(log: Levelled): StatementLog | undefined {
  const wanted =
    log.isLevelEnabled?.("debug") ??
    (typeof log.level !== "string" || ["debug", "trace"].includes(log.level));
  if (!wanted) return undefined;
  return (sql) => {
    const started = performance.now();
    return () => {
      const milliseconds = Math.round((performance.now() - started) * 1000) / 1000;
      log.debug({ sql, milliseconds }, "Statement");
    };
  };
}
