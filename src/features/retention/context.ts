import type { Platform } from "../../platform/platform.js";
import type { Federation } from "../federation/index.js";
import type { Posts } from "../posts/index.js";

export interface RetentionDeps extends Platform {
  federation: Federation;
  posts: Posts;
}
