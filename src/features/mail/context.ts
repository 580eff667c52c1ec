import type { Platform } from "../../platform/platform.js";
import type { ServerSettings } from "../settings/index.js";

export interface MailDeps extends Platform {
  settings: ServerSettings;
}
