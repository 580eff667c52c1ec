import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { Metrics } from "../base/metrics.js";

const SECONDS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

export interface Prometheus extends Metrics {
  /** Everything, in Prometheus's text format. */
  read(): Promise<string>;
}

export function createPrometheus(): Prometheus {
  const registry = new Registry();
  const registers = [registry];
  let measuresProcess = false;
  return {
    counter(name, help, labelNames = []) {
      const counter = new Counter({ name, help, labelNames, registers });
      return (labels = {}, by = 1) => counter.inc(labels, by);
    },
    histogram(name, help, labelNames = []) {
      const histogram = new Histogram({ name, help, labelNames, registers, buckets: SECONDS });
      return (labels, value) => histogram.observe(labels, value);
    },
    gauge(name, help, read) {
      const gauge: Gauge = new Gauge({
        name,
        help,
        registers,
        // The other figures are most wanted when the database is away.
        collect: async () =>
          gauge.set(
            await Promise.resolve()
              .then(read)
              .catch(() => Number.NaN),
          ),
      });
    },
    read() {
      // These keep a timer going, which a server that nobody monitors can do without.
      if (!measuresProcess) collectDefaultMetrics({ register: registry });
      measuresProcess = true;
      return registry.metrics();
    },
  };
}
