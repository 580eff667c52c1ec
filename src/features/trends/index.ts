export { HIDEABLE, type Hideable } from "./hiding.js";
export type { TrendingLink } from "./links.js";
export { createTrends, type Publisher, type TrendQuery, type Trends } from "./trends.js";
