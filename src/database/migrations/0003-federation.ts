import type { Migration } from "./migration.js";

export const federation: Migration = () => "";
