export type Labels = Record<string, string>;

/** Labels must come from a small fixed set: never a host, an account or a raw path. */
export interface Metrics {
  counter(name: string, help: string, labels?: string[]): (labels?: Labels, by?: number) => void;
  /** Durations, in seconds. */
  histogram(name: string, help: string, labels?: string[]): (labels: Labels, value: number) => void;
  /** A value that is read when the metrics are. */
  gauge(name: string, help: string, read: () => number | Promise<number>): void;
}

export const noMetrics: Metrics = {
  counter: () => () => {},
  histogram: () => () => {},
  gauge: () => {},
};
