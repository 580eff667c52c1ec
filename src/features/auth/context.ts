import type { Platform } from "../../platform/platform.js";

export type AuthDeps = Platform;
