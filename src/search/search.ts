import type { Runtime } from "../runtime/runtime.js";

export type Search = Record<never, never>;

export function createSearch(_: Runtime): Search {
  return {};
}
