import { noMetrics } from "../../../src/base/metrics.js";
import { createAuth } from "../../../src/features/auth/auth.js";
import type { Transaction } from "../../../src/platform/database/database.js";
import { openPlatform } from "../../../src/platform/open.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { createManualClock } from "../../support/clock.js";
import { createTestStorage, silentLog, testConfig } from "../../support/platform.js";

/** Credentials on a fresh database, with accounts that are no more than their rows. */
export async function createAuthFixture(config: Partial<Config> = {}) {
  const clock = createManualClock();
  // Not `createTestPlatform`, which lasts for one test: a whole file can share this.
  const storage = await createTestStorage();
  const platform = await openPlatform({
    config: testConfig({ ...storage, ...config }),
    clock,
    log: silentLog,
    metrics: noMetrics,
  });
  const { db, ids } = platform;
  const host = new URL(platform.config.origin).host;

  async function insertUser(tx: Transaction, { admin = false } = {}) {
    const id = ids.next();
    const username = `user${id}`;
    const names = { username, domain: host, host, handle: `${username}@${host}` };
    const times = { created_at: clock.now(), updated_at: clock.now() };
    const account = { id, uri: `${platform.config.origin}/users/${username}`, local: true };
    await tx.query
      .insertInto("accounts")
      .values({ ...account, ...names, ...times })
      .execute();
    await tx.query.insertInto("users").values({ account_id: id, admin }).execute();
    return { id, ...names };
  }

  return {
    platform,
    db,
    clock,
    auth: createAuth(platform),
    insertUser,
    addUser: (options?: { admin: boolean }) => db.transaction((tx) => insertUser(tx, options)),
    changeAccount: (id: string, columns: AccountChanges) =>
      db.transaction((tx) =>
        tx.query.updateTable("accounts").set(columns).where("id", "=", id).execute(),
      ),
    /** Moves the clock, and runs the jobs that fall due. */
    async pass(time: number) {
      await platform.jobs.runDue();
      clock.advance(time);
      await platform.jobs.runDue();
    },
    async close() {
      await platform.close();
      await storage.remove();
    },
  };
}

interface AccountChanges {
  suspended_at?: number;
  deleted_at?: number;
  moved_to_id?: string;
  avatar_url?: string;
}

export type AuthFixture = Awaited<ReturnType<typeof createAuthFixture>>;

/** Starts them all at once, and returns "ok" or the error's code for each, sorted. */
export async function race(times: number, attempt: (index: number) => Promise<unknown>) {
  const attempts = Array.from({ length: times }, (_, index) => attempt(index));
  const outcomes = attempts.map((each) =>
    each.then(
      () => "ok",
      (error) => error.code ?? error,
    ),
  );
  return (await Promise.all(outcomes)).sort();
}
