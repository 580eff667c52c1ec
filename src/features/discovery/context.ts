import type { Platform } from "../../platform/platform.js";
import type { Accounts } from "../accounts/index.js";

export interface DiscoveryDeps extends Platform {
  accounts: Accounts;
}

/** A part of a ranked list, which has no ids to page by. */
export interface Stretch {
  limit: number;
  offset: number;
}
