import type { Platform } from "../../platform/platform.js";
import type { Federation } from "../federation/index.js";

export interface DeliveryDeps extends Platform {
  federation: Federation;
}
