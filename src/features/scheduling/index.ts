export { publishLater } from "./publish.js";
export type { ScheduledPost } from "./scheduled-post.js";
export { createScheduling, type Scheduling } from "./scheduling.js";
