import type { Network } from "../../activitypub/transport/network.js";
import type { Platform } from "../../platform/platform.js";

export interface MediaDeps extends Platform {
  network: Network;
}
