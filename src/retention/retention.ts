import type { Runtime } from "../runtime/runtime.js";

export function scheduleRetention(_: Runtime): void {}
