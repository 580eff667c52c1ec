import { sql } from "kysely";
import { expect, onTestFinished, test, vi } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { countUp, readSetting, writeSetting } from "../../../src/platform/database/settings.js";
import type { Platform } from "../../../src/platform/platform.js";
import { createManualClock } from "../../support/clock.js";
import { startPgBouncer } from "../../support/pgbouncer.js";
import { createTestPlatform, createTestStorage, testConfig } from "../../support/platform.js";
import { freePort, startPostgres } from "../../support/postgres.js";
import { gate, observe, SOON } from "./observe.js";

async function freshConfig(postgres: object = {}) {
  const storage = await createTestStorage();
  onTestFinished(storage.remove);
  const config = testConfig(storage);
  return {
    ...config,
    postgres: { url: "", poolSize: 8, statementTimeout: 0, ...config.postgres, ...postgres },
  };
}

/** Starts a node that records the events it hears and the jobs it runs. */
async function startNode(platform: Platform) {
  const seen: string[] = [];
  platform.events.subscribe<string>("news", (text) => void seen.push(`event ${text}`));
  platform.events.onGap(() => seen.push("gap"));
  platform.jobs.handle<string>("chore", async (text) => void seen.push(`job ${text}`));
  await Promise.all([platform.events.start(), platform.jobs.start()]);
  return seen;
}

const announce = ({ db, jobs, events }: Platform, text: string) =>
  db.transaction(async (tx) => {
    events.publish(tx, "news", text);
    await jobs.enqueue(tx, "chore", text);
  });

test("a deadlock is retried, and the lost attempt's callbacks are dropped", async () => {
  const { db } = await createTestPlatform();
  const held = { a: gate(), b: gate() };
  let [attempts, callbacks] = [0, 0];
  const cross = (first: "a" | "b", second: "a" | "b") =>
    db.transaction(async (tx) => {
      attempts++;
      tx.afterCommit(() => callbacks++);
      await sql`set local deadlock_timeout = 20`.execute(tx.query);
      await tx.lock(first);
      held[first].open();
      await held[second].opened;
      await tx.lock(second);
    });
  await Promise.all([cross("a", "b"), cross("b", "a")]);
  expect(attempts).toBeGreaterThan(2);
  expect(callbacks).toBe(2);
});

test("a transaction that swallowed a failed statement is not reported as committed", async () => {
  const { db } = await createTestPlatform();
  const swallowing = db.transaction(async (tx) => {
    await writeSetting(tx, "a", "b");
    await sql`select 1 / 0`.execute(tx.query).catch(() => {});
  });
  await expect(swallowing).rejects.toThrow("rolled back");
});

test("a slow statement is cut off and logged without its values; others are prepared", async () => {
  const { log, lines, metrics, read } = observe();
  const config = await freshConfig({ statementTimeout: 600, poolSize: 2 });
  const { db } = await createTestPlatform({ config, log, metrics });
  const slow = sql`select pg_sleep(20), ${"a secret"}::text`.execute(db.query);
  await vi.waitFor(async () => expect(await read("kith_database_read_pool_busy")).toBe(1));
  await expect(slow).rejects.toMatchObject({ status: 503 });
  expect(JSON.stringify(lines)).toContain("pg_sleep");
  expect(JSON.stringify(lines)).not.toContain("a secret");
  const prepared = await sql`select statement from pg_prepared_statements`.execute(db.query);
  expect(JSON.stringify(prepared.rows)).toContain("settings");
});

test("an unreachable server is one line, without the password", async () => {
  const port = await freePort();
  const config = await freshConfig({ url: `postgres://kith:hunter2@127.0.0.1:${port}/kith` });
  await expect(createTestPlatform({ config })).rejects.toThrow(
    new RegExp(
      `^Cannot connect to PostgreSQL at 127.0.0.1:${port}: connect ECONNREFUSED [\\d.:]+$`,
    ),
  );
});

test("over TLS: a crash of the server means 503s, then all resumes by itself", async () => {
  const server = await startPostgres();
  onTestFinished(server.remove);
  const certificate = await server.requireTls();
  const url = `postgres://kith@localhost:${server.port}/postgres?sslmode=verify-full`;
  await expect(createTestPlatform({ config: await freshConfig({ url }) })).rejects.toThrow(
    "self-signed",
  );

  const config = await freshConfig({ url: `${url}&sslrootcert=${certificate}` });
  const { metrics, read } = observe();
  const sender = await createTestPlatform({ config, metrics });
  const node = await createTestPlatform({ config });
  const [jobStarted, jobMayEnd] = [gate(), gate()];
  node.jobs.handle("long", async () => {
    jobStarted.open();
    await jobMayEnd.opened;
  });
  const seen = await startNode(node);
  await sender.db.transaction((tx) => sender.jobs.enqueue(tx, "long", null));
  await jobStarted.opened;

  const interrupted = sender.db.transaction(async (tx) => {
    await writeSetting(tx, "lost", "x");
    await server.stop("immediate");
  });
  const unavailable = { status: 503, retryable: true };
  await expect(interrupted).rejects.toMatchObject(unavailable);
  jobMayEnd.open();
  await expect(readSetting(node.db, "origin")).rejects.toMatchObject(unavailable);
  await expect(announce(sender, "refused")).rejects.toMatchObject(unavailable);
  // As if a commit had just got through.
  sender.events.publish({ afterCommit: (send: () => void) => send() } as never, "own", 1);
  await vi.waitFor(
    async () => expect(await read("kith_events_failed_total")).toBeGreaterThan(0),
    SOON,
  );

  await server.start();
  await vi.waitFor(() => expect(seen).toEqual(["gap"]), SOON);
  await announce(sender, "back");
  await vi.waitFor(() => expect(seen.toSorted()).toEqual(["event back", "gap", "job back"]), SOON);
  expect(await readSetting(node.db, "lost")).toBeUndefined();

  // The job that ended during the outage could not say so, and runs again.
  await node.close();
  const later = await createTestPlatform({ config, clock: createManualClock(Date.now() + MINUTE) });
  later.jobs.handle("long", async () => {});
  expect(await later.jobs.runDue()).toBe(1);
});

test("everything works behind PgBouncer in transaction mode", async ({ skip }) => {
  const direct = await freshConfig();
  const url = await startPgBouncer(direct.postgres.url, skip);

  const postgres = { ...direct.postgres, url };
  await expect(createTestPlatform({ config: { ...direct, postgres } })).rejects.toThrow(
    "PgBouncer",
  );
  const config = { ...direct, postgres: { ...postgres, directUrl: direct.postgres.url } };
  const [sender, node] = [
    await createTestPlatform({ config }),
    await createTestPlatform({ config }),
  ];
  const seen = await startNode(node);
  await Promise.all(Array.from({ length: 40 }, (_, n) => countUp((n % 2 ? sender : node).db, "n")));
  expect(await readSetting(sender.db, "n")).toBe("40");
  await announce(sender, "hello");
  await vi.waitFor(() => expect(seen.toSorted()).toEqual(["event hello", "job hello"]), SOON);
  const timeout = sql`show statement_timeout`;
  const inside = await sender.db.transaction((tx) => timeout.execute(tx.query));
  expect(inside.rows).toEqual([{ statement_timeout: "30s" }]);
  expect((await timeout.execute(sender.db.query)).rows).toEqual([{ statement_timeout: "0" }]);
});
