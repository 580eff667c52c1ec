import type { Clock } from "../core/clock.js";
import type { Config } from "../core/config.js";
import type { Ids } from "../core/ids.js";
import type { Logger } from "../core/log.js";
import type { Metrics } from "../core/metrics.js";
import type { Database } from "../database/database.js";
import type { Events } from "../events/events.js";
import type { Jobs } from "../jobs/jobs.js";

/** What every feature stands on. */
export interface Runtime {
  config: Config;
  clock: Clock;
  ids: Ids;
  log: Logger;
  metrics: Metrics;
  db: Database;
  jobs: Jobs;
  events: Events;
}
