import type { Clock } from "../base/clock.js";
import type { Ids } from "../base/ids.js";
import type { Logger } from "../base/log.js";
import type { Metrics } from "../base/metrics.js";
import type { Adoption } from "./adoption.js";
import type { Database } from "./database/database.js";
import type { Events } from "./events/events.js";
import type { Jobs } from "./jobs/jobs.js";
import type { Quotas } from "./quotas/quotas.js";
import type { Config } from "./settings/config.js";

/** What every feature stands on. */
export interface Platform {
  config: Config;
  /** Absent unless it was a Mastodon server before. */
  adoption?: Adoption;
  clock: Clock;
  ids: Ids;
  log: Logger;
  metrics: Metrics;
  db: Database;
  jobs: Jobs;
  events: Events;
  /** Absent where one process counts all that there is to count. */
  quotas?: Quotas;
}
