export { type About, createAbout } from "./about.js";
export type { PublishedBlock } from "./blocks.js";
export type { SettingChanges } from "./change.js";
export { checkKey, isTextName, MAX_TEXT_LENGTH, SETTING_KEYS, type SettingKey } from "./keys.js";
