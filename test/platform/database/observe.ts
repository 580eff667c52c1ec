import type { Logger } from "../../../src/base/log.js";
import type { Metrics } from "../../../src/base/metrics.js";

/** A log and metrics that remember what they are told. */
export function observe() {
  const lines: { level: string; message: string; fields: object }[] = [];
  const at = (level: string) => (fields: object, message: string) =>
    void lines.push({ level, message, fields });
  const log: Logger = { debug() {}, info: at("info"), warn: at("warn"), error: at("error") };
  const readers = new Map<string, () => number | Promise<number>>();
  const metrics: Metrics = {
    counter(name) {
      let total = 0;
      readers.set(name, () => total);
      return (_, by = 1) => {
        total += by;
      };
    },
    histogram: () => () => {},
    gauge: (name, _, read) => void readers.set(name, read),
  };
  return { log, metrics, lines, read: async (name: string) => readers.get(name)?.() };
}

/** A promise to open by hand. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export const SOON = { timeout: 20_000, interval: 20 };
