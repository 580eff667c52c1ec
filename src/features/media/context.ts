import type { Network } from "../../activitypub/transport/network.js";
import type { Platform } from "../../platform/platform.js";
import type { ServerSettings } from "../settings/index.js";

export interface MediaDeps extends Platform {
  settings: ServerSettings;
  network: Network;
}
