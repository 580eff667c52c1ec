import type { Config } from "../../platform/settings/config.js";

/** No open database: a restore starts without one, and a backup must not migrate it. */
export interface BackupDeps {
  config: Config;
}
