import type { Runtime } from "../runtime/runtime.js";

export type Notifications = Record<never, never>;

export function createNotifications(_: Runtime): Notifications {
  return {};
}
