import { existsSync, readdirSync } from "node:fs";
import { dirname } from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { withSnapshot } from "../../../src/platform/database/copy/installation.js";
import { readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import { createTestPlatform } from "../../support/platform.js";

test("a database in memory is private, isolates its readers, and leaves nothing", async () => {
  const { db, config, close } = await createTestPlatform({ config: { inMemory: true } });
  const other = await createTestPlatform({ config });
  await db.transaction(async (tx) => {
    await writeSetting(tx, "a", "b");
    expect(await readSetting(db, "a")).toBeUndefined();
  });
  expect([await readSetting(db, "a"), await readSetting(other.db, "a")]).toEqual(["b", undefined]);
  await expect(withSnapshot(config, async () => {})).rejects.toThrow("in memory");

  const files = sql<{ file: string }>`select file from pragma_database_list where name = 'main'`;
  const folder = dirname((await files.execute(db.query)).rows[0].file);
  expect(existsSync(folder)).toBe(true);
  await close();
  expect(existsSync(folder)).toBe(false);
  expect(readdirSync(config.dataDir)).toEqual([]);
});
