import type { TestProject } from "vitest/node";
import { migrate } from "../../src/platform/database/migrate.js";
import { inDirectTransaction } from "../../src/platform/database/postgres/connection.js";
import { installGraphile } from "../../src/platform/database/postgres/graphile.js";
import { createPostgresDatabase, startPostgres } from "./postgres.js";

/** Starts one server for the whole run, with a migrated database for tests to copy. */
export default async function setup(project: TestProject) {
  const server = await startPostgres();
  try {
    const url = await createPostgresDatabase(server.url, "migrated", "template0");
    await inDirectTransaction({ url }, migrate);
    await installGraphile({ url });
  } catch (error) {
    await server.remove();
    throw error;
  }
  project.provide("postgresUrl", server.url);
  return server.remove;
}
