export type { Groups } from "./context.js";
export { createGroups } from "./groups.js";
