import { pino } from "pino";
import type { LogFields, Logger } from "../base/log.js";
import type { Config } from "./settings/config.js";

/** One JSON object per line, on standard error. */
export function createLogger(level: Config["logLevel"]): Logger {
  const options = {
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
    serializers: { err: describeError },
  };
  return pino(options, process.stderr);
}

/** Only these properties: drivers put the values of a failed query in others. */
function describeError(error: unknown, depth = 0): LogFields | undefined {
  if (!(error instanceof Error))
    return error === undefined ? undefined : { message: String(error) };
  const { name, message, stack, code } = error as NodeJS.ErrnoException;
  return {
    name,
    message,
    code,
    stack,
    cause: depth < 3 ? describeError(error.cause, depth + 1) : undefined,
  };
}
