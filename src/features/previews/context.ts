import type { Network } from "../../activitypub/transport/network.js";
import type { Platform } from "../../platform/platform.js";
import type { Federation } from "../federation/index.js";
import type { Media } from "../media/index.js";
import type { Posts } from "../posts/index.js";

export interface PreviewsDeps extends Platform {
  network: Network;
  federation: Federation;
  media: Media;
  posts: Posts;
}
