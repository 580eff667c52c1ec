import { type Cohort, cohortsOf, type Frequency } from "./cohorts.js";
import type { StatisticsDeps } from "./context.js";
import { createDailyFigures, type DailyFigures } from "./daily.js";
import { type DimensionKey, dimensionOf, type Share } from "./dimensions.js";
import { type Measure, type MeasureKey, measureOf } from "./measures.js";
import type { Days, Subject } from "./sources.js";

/** Figures for staff. The caller checks the role. */
export interface Statistics {
  /** Counted in the background, so cheap to read on a server of any size. */
  daily: DailyFigures;
  /** These three count when they are asked. */
  measure(key: MeasureKey, days: Days, subject?: Subject): Promise<Measure>;
  dimension(key: DimensionKey, days: Days, limit: number, subject?: Subject): Promise<Share[]>;
  cohorts(days: Days, frequency: Frequency): Promise<Cohort[]>;
}

export function createStatistics(deps: StatisticsDeps): Statistics {
  const daily = createDailyFigures(deps);
  return {
    daily,
    measure: (key, days, subject = {}) => measureOf(deps.db, key, days, subject),
    dimension: (key, days, limit, subject = {}) =>
      dimensionOf({ ...deps, daily }, key, days, limit, subject),
    cohorts: (days, frequency) => cohortsOf(deps.db, days, frequency),
  };
}
