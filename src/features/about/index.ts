export { type About, createAbout } from "./about.js";
export type { SettingChanges } from "./change.js";
export { checkKey, LINE_READERS, readText, SETTING_KEYS } from "./keys.js";
