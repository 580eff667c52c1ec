export { createServerSettings, type ServerSettings } from "./settings.js";
export type { Registration, ServerValues } from "./values.js";
