import type { Runtime } from "../runtime/runtime.js";

export type Moderation = Record<never, never>;

export function createModeration(_: Runtime): Moderation {
  return {};
}
