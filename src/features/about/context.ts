import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Media } from "../media/index.js";
import type { ServerSettings } from "../settings/index.js";

export interface AboutDeps extends Platform {
  settings: ServerSettings;
  media: Media;
  accounts: Accounts;
}
