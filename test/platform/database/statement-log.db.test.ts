import { pino } from "pino";
import { expect, test, vi } from "vitest";
import { readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import { createTestPlatform, silentLog } from "../../support/platform.js";

test("a log that takes debug lines gets each statement and its time, without values", async () => {
  const debug = vi.fn();
  const { db } = await createTestPlatform({ log: { ...silentLog, debug } });
  debug.mockClear();
  await db.transaction((tx) => writeSetting(tx, "name", "a secret"));
  await readSetting(db, "another secret");
  for (const start of [/^begin/, /^insert into "settings"/, /^commit/, /^select .*"settings"/]) {
    const fields = { sql: expect.stringMatching(start), milliseconds: expect.any(Number) };
    expect(debug).toHaveBeenCalledWith(fields, "Statement");
  }
  expect(JSON.stringify(debug.mock.calls)).not.toContain("secret");
});

test.each([
  ["debug", true],
  ["info", false],
])("pino at level %s is told of statements: %s", async (level, told) => {
  const log = pino({ level }, { write() {} });
  const debug = vi.spyOn(log, "debug");
  await createTestPlatform({ log });
  expect(debug.mock.calls.some(([, message]) => message === "Statement")).toBe(told);
});
