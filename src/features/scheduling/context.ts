import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Media } from "../media/index.js";
import type { Posts } from "../posts/index.js";

export interface SchedulingDeps extends Platform {
  media: Media;
  accounts: Accounts;
  posts: Posts;
}
