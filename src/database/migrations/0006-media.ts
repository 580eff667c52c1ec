import type { Migration } from "./migration.js";

export const media: Migration = () => "";
