import type { Network } from "../../activitypub/transport/network.js";
import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";
import type { Federation } from "../federation/index.js";

export interface DiagnosisDeps extends Platform {
  network: Network;
  federation: Federation;
  accounts: Accounts;
}
