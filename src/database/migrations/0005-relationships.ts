import type { Migration } from "./migration.js";

export const relationships: Migration = () => "";
