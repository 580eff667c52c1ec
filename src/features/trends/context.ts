import type { Platform } from "../../platform/platform.js";
import type { Timelines } from "../timelines/index.js";

export interface TrendsDeps extends Platform {
  timelines: Timelines;
}
