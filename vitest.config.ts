import { defineConfig } from "vitest/config";
import { findPostgres } from "./test/support/postgres.js";

const shared = { testTimeout: 120_000, hookTimeout: 60_000, isolate: false };

const quick = process.env.QUICK === "1";
const SLOW = ["test/{system,cli}/**", "**/{accessibility,journey,examples}.test.ts"];

// To keep CI short, only the full run repeats these long files on PostgreSQL.
const full = process.env.FULL === "1";
const LONG = [
  "test/features/certificates/certificates.db.test.ts",
  "test/system/security/{leaks,shares,addressing}.db.test.ts",
  "test/system/faults/dead-hosts.db.test.ts",
  "test/features/media/{conversions,removal,uploads}.db.test.ts",
  "test/features/imports/archives.db.test.ts",
  "test/features/{cleanup/cleanup,retention/retention,joining/sign-up}.db.test.ts",
  "test/features/settings/limits.db.test.ts",
  "test/features/delivery/aside.db.test.ts",
  "test/features/notifications/push.db.test.ts",
  "test/activitypub/engine/hostile.db.test.ts",
  "test/http/pages/safety.db.test.ts",
  "test/cli/**",
];

const EXAMPLES = process.env.WITHOUT_EXAMPLES === "1" ? ["test/library/examples.test.ts"] : [];

// A file named *.db.test.ts runs once on each database.
const sqlite = {
  test: {
    ...shared,
    name: "sqlite",
    include: ["test/**/*.test.ts"],
    exclude: ["test/**/*.pg.test.ts", ...(quick ? SLOW : EXAMPLES)],
    provide: { dialect: "sqlite" },
  },
};
const postgres = {
  test: {
    ...shared,
    name: "postgres",
    include: ["test/**/*.db.test.ts", "test/**/*.pg.test.ts"],
    exclude: full ? [] : LONG,
    provide: { dialect: "postgres" },
    globalSetup: "test/support/postgres-setup.ts",
  },
};

const withPostgres = process.env.CI === "true" || findPostgres() !== undefined;
if (!withPostgres)
  console.warn("PostgreSQL 15 or later is not installed, so its tests are left out.");

export default defineConfig({
  test: {
    // Tests spend a third of their time waiting for other processes.
    maxWorkers: 3,
    projects: withPostgres && !quick ? [sqlite, postgres] : [sqlite],
  },
});
