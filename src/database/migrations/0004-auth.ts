import type { Migration } from "./migration.js";

export const auth: Migration = () => "";
