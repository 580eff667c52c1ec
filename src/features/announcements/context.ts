import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Media } from "../media/index.js";

export interface AnnouncementsDeps extends Platform {
  accounts: Accounts;
  media: Media;
}
