import type { Platform } from "../../platform/platform.js";
import type { Delivery } from "../delivery/index.js";
import type { Federation } from "../federation/index.js";

export interface RelaysDeps extends Platform {
  federation: Federation;
  delivery: Delivery;
}
