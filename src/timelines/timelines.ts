import type { Runtime } from "../runtime/runtime.js";

export type Timelines = Record<never, never>;

export function createTimelines(_: Runtime): Timelines {
  return {};
}
