import type { Migration } from "./migration.js";

export const timelines: Migration = () => "";
