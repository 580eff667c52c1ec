import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Posts } from "../posts/index.js";

export interface CleanupDeps extends Platform {
  accounts: Accounts;
  posts: Posts;
}
