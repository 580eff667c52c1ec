import type { KeyPair } from "../../activitypub/signatures/keys.js";
import type { Network } from "../../activitypub/transport/network.js";
import type { Platform } from "../../platform/platform.js";

export interface FederationDeps extends Platform {
  network: Network;
  generateKeys(): Promise<KeyPair>;
}
