import { describe, expect, test } from "vitest";
import { createMemoryStore, storeContract } from "../../../src/activitypub/index.js";
import { createSqlStore } from "../../../src/features/federation/store.js";
import { createManualClock } from "../../support/clock.js";
import { createTestPlatform } from "../../support/platform.js";

describe.each(storeContract)("a store $name", ({ check }) => {
  test("in memory", async () => {
    const clock = createManualClock();
    await check(createMemoryStore(clock), () => clock.advance(5000));
  });

  test("in SQL", async () => {
    const clock = createManualClock();
    const platform = await createTestPlatform({ clock });
    await check(createSqlStore(platform), () => {
      clock.advance(5000);
      return platform.jobs.runDue();
    });
  });
});

test("the contract catches a store that lists oldest first", async () => {
  const store = createMemoryStore();
  const items: typeof store.items = async (...query) => {
    const page = await store.items(...query);
    return { ...page, items: page.items.reverse() };
  };
  const paging = storeContract.find(({ name }) => name.includes("newest first"));
  await expect(paging?.check({ ...store, items })).rejects.toHaveProperty("code", "ERR_ASSERTION");
});
