import type { Platform } from "../../platform/platform.js";

export type SettingsDeps = Platform;
