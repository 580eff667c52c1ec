export type { Stretch } from "./context.js";
export { createDiscovery, type Discovery } from "./discovery.js";
