import type { Migration } from "./migration.js";

export const moderation: Migration = () => "";
