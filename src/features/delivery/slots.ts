import type { Lane } from "./claim.js";

/** Lanes that are worked at once, not counting the slow. */
const SLOTS = 96;
/** A lane that takes longer than this gives up its slot, so hosts that hang delay nobody. */
const SLOW_AFTER = 100;
const MAX_OPEN_LANES = 2000;
const MAX_SLOW_LANES_PER_HOST = 64;

/** Which lanes this worker has, and how many more it can take. */
export interface Slots {
  free(): number;
  /** Hosts that should be given no more lanes for now. */
  crowded(): string[];
  open(): Lane[];
  /** Counts the lane until `work` ends. */
  occupy(lane: Lane, work: Promise<void>): void;
  /** Resolves once the lanes that are open now have ended. */
  drained(): Promise<unknown>;
}

export function createSlots(onFree: () => void): Slots {
  const running = new Map<Lane, Promise<void>>();
  const slow = new Set<Lane>();
  return {
    free: () => Math.min(SLOTS - (running.size - slow.size), MAX_OPEN_LANES - running.size),
    crowded() {
      const counts = new Map<string, number>();
      for (const { host } of slow) counts.set(host, (counts.get(host) ?? 0) + 1);
      return [...counts].filter(([, n]) => n >= MAX_SLOW_LANES_PER_HOST).map(([host]) => host);
    },
    open: () => [...running.keys()],
    occupy(lane, work) {
      // Real time, not the clock's: it measures the network.
      const timer = setTimeout(() => {
        slow.add(lane);
        onFree();
      }, SLOW_AFTER);
      const ended = work.finally(() => {
        clearTimeout(timer);
        running.delete(lane);
        slow.delete(lane);
        onFree();
      });
      running.set(lane, ended);
    },
    drained: () => Promise.all(running.values()),
  };
}
