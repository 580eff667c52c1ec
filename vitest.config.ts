import { defineConfig } from "vitest/config";

const shared = { testTimeout: 60_000, hookTimeout: 60_000, isolate: false };
const databaseTests = "test/**/*.db.test.ts";

// A file named *.db.test.ts runs once on each database.
export default defineConfig({
  test: {
    // Tests spend a third of their time waiting for other processes.
    maxWorkers: 3,
    projects: [
      {
        test: {
          ...shared,
          name: "sqlite",
          include: ["test/**/*.test.ts"],
          exclude: ["test/**/*.pg.test.ts"],
          provide: { dialect: "sqlite" },
        },
      },
      {
        test: {
          ...shared,
          name: "postgres",
          include: [databaseTests, "test/**/*.pg.test.ts"],
          provide: { dialect: "postgres" },
          globalSetup: "test/support/postgres-setup.ts",
        },
      },
    ],
  },
});
