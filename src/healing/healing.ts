import type { Runtime } from "../runtime/runtime.js";

export type Healing = Record<never, never>;

export function createHealing(_: Runtime): Healing {
  return {};
}
