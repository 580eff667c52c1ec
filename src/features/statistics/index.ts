export type { DayOfFigures } from "./daily.js";
export { DIMENSION_KEYS, type Share } from "./dimensions.js";
export { MEASURE_KEYS } from "./measures.js";
export type { Days, Subject } from "./sources.js";
export { createStatistics, type Statistics } from "./statistics.js";
