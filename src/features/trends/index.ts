export { HIDEABLE, type Hideable } from "./hiding.js";
export type { TrendingLink } from "./links.js";
export {
  createTrends,
  type Publisher,
  SETTING as TRENDS_SETTING,
  type TrendQuery,
  type Trends,
} from "./trends.js";
