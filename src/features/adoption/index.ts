export { createAdoption } from "./adoption.js";
export type { AdoptOptions, Progress } from "./context.js";
export type { Count, Loss, Report } from "./report.js";
