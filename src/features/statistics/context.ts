import type { Platform } from "../../platform/platform.js";
import type { Media } from "../media/index.js";

export interface StatisticsDeps extends Platform {
  media: Media;
}
