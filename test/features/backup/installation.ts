import { expect, onTestFinished } from "vitest";
import { HOUR } from "../../../src/base/clock.js";
import { toJson } from "../../../src/platform/database/columns.js";
import { indexText, matchingIds } from "../../../src/platform/database/full-text.js";
import { readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { addAccounts } from "../../platform/database/rows.js";
import { createManualClock } from "../../support/clock.js";
import { createTestPlatform, createTestStorage, testConfig } from "../../support/platform.js";

const TEXT = 'tab\t newline\n return\r \\N \\. "quoted" 😀';
const DOCUMENT = [{ z: 1e21, a: ["\0\ud800\uffff", TEXT, null, 0.1] }];

export async function emptyConfig(dialect?: "sqlite" | "postgres") {
  const storage = await createTestStorage({ dialect, empty: true });
  onTestFinished(storage.remove);
  return testConfig(storage);
}

/** An installation with awkward values, a row that refers to a later one, and waiting jobs. */
export async function populate(config?: Config) {
  const platform = await createTestPlatform({ config });
  const { db, jobs, clock } = platform;
  const ids = await addAccounts(platform, 600);
  const [first, last] = [ids[0], ids[599]];
  await db.transaction(async (tx) => {
    const changes = { note: TEXT, fields: toJson(DOCUMENT), moved_to_id: last, locked: true };
    await tx.query.updateTable("accounts").set(changes).where("id", "=", first).execute();
    await tx.query.insertInto("users").values({ account_id: last }).execute();
    await writeSetting(tx, "empty", "");
    await indexText(tx, last, "a findable word");
    await jobs.enqueue(tx, "chore", DOCUMENT);
    await jobs.enqueue(tx, "chore", "later", { runAt: clock.now() + HOUR, key: "later" });
  });

  async function expectCopyAt(copy: Config) {
    const clock = createManualClock();
    const { db, jobs } = await createTestPlatform({ config: copy, clock });
    const accounts = await db.query.selectFrom("accounts").selectAll().orderBy("id").execute();
    expect(accounts.map(({ id }) => id)).toEqual(ids);
    expect(accounts[0]).toMatchObject({
      note: TEXT,
      fields: DOCUMENT,
      moved_to_id: last,
      locked: true,
      url: null,
    });
    expect(await readSetting(db, "empty")).toBe("");
    const found = db.query
      .selectFrom("accounts")
      .select("id")
      .where("id", "in", matchingIds(db, "findable"));
    expect(await found.execute()).toEqual([{ id: last }]);
    const ran: unknown[] = [];
    jobs.handle("chore", async (payload) => void ran.push(payload));
    expect(await jobs.runDue()).toBe(1);
    clock.advance(HOUR);
    await jobs.runDue();
    expect(ran).toEqual([DOCUMENT, "later"]);
    // Foreign keys are in force.
    await db.transaction((tx) => tx.query.deleteFrom("accounts").where("id", "=", last).execute());
    expect(await db.query.selectFrom("users").selectAll().execute()).toEqual([]);
  }

  return { ...platform, expectCopyAt };
}
