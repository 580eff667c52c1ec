import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Posts } from "../posts/index.js";
import type { Relationships } from "../relationships/index.js";
import type { ServerSettings } from "../settings/index.js";

export interface TimelinesDeps extends Platform {
  settings: ServerSettings;
  accounts: Accounts;
  posts: Posts;
  relationships: Relationships;
}
