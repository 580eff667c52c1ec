import type { Migration } from "./migration.js";

export const posts: Migration = () => "";
