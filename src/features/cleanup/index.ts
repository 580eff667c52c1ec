export { type Cleanup, createCleanup } from "./cleanup.js";
export type { CleanupPolicy } from "./policy.js";
