export type { Card } from "../../platform/database/schema/finding.js";
export { keyOfLink, webUrlOf } from "./links.js";
export { createPreviews, type Previews } from "./previews.js";
export { byDiscoverable } from "./timeline.js";
