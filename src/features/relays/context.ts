import type { Platform } from "../../platform/platform.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation } from "../federation/index.js";
import type { Posts } from "../posts/index.js";

export interface RelaysDeps extends Platform {
  federation: Federation;
  posts: Posts;
  delivery: Delivery;
}
