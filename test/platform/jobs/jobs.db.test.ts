import { describe, expect, test, vi } from "vitest";
import { RETRY_WINDOW } from "../../../src/base/backoff.js";
import { DAY, HOUR, MINUTE, SECOND, systemClock } from "../../../src/base/clock.js";
import { invalid } from "../../../src/base/errors.js";
import type { JobOptions } from "../../../src/platform/jobs/jobs.js";
import { CONCURRENCY } from "../../../src/platform/jobs/runner.js";
import type { Platform } from "../../../src/platform/platform.js";
import { createManualClock } from "../../support/clock.js";
import { countStatements, createTestPlatform } from "../../support/platform.js";
import { gate, observe, SOON } from "../database/observe.js";

const add = ({ db, jobs }: Platform, payload: unknown, options?: JobOptions) =>
  db.transaction((tx) => jobs.enqueue(tx, "chore", payload, options));

function record({ jobs }: Platform, then?: (payload: unknown) => unknown) {
  const ran: unknown[] = [];
  jobs.handle("chore", async (payload) => {
    ran.push(payload);
    await then?.(payload);
  });
  return ran;
}

async function setUp() {
  const clock = createManualClock();
  const observed = observe();
  const platform = await createTestPlatform({ clock, ...observed });
  return { ...observed, platform, clock, jobs: platform.jobs };
}

test("a job exists only if its transaction commits, and runs when the clock says", async () => {
  const { platform, jobs, clock, read } = await setUp();
  const ran = record(platform, (payload) => payload === "later" && add(platform, "follow-up"));
  const undone = platform.db.transaction(async (tx) => {
    await jobs.enqueue(tx, "chore", "undone");
    throw new Error("no");
  });
  await expect(undone).rejects.toThrow("no");
  const payloads = [{ text: "\0\ud800" }, [1, 2], null, undefined];
  for (const payload of payloads) await add(platform, payload);
  await add(platform, "later", { runAt: clock.now() + HOUR });
  expect(await jobs.backlog()).toEqual({ waiting: 4, oldestDueAt: clock.now() });
  clock.advance(HOUR - 1);
  expect(await read("kith_jobs_oldest_seconds")).toBe(3599.999);
  expect(await jobs.runDue()).toBe(4);
  // A look at each of the two lines.
  expect(await countStatements(platform.db, jobs.runDue)).toBe(2);
  clock.advance(1);
  expect(await jobs.runDue()).toBe(2);
  expect(ran).toEqual([...payloads, "later", "follow-up"]);
  expect(await jobs.backlog()).toEqual({ waiting: 0, oldestDueAt: null });
});

test("a job that no handler here knows is left for a process that does", async () => {
  const { platform, jobs } = await setUp();
  await add(platform, 1);
  expect(await jobs.runDue()).toBe(0);
  record(platform);
  expect(await jobs.runDue()).toBe(1);
});

test("a key replaces a waiting job, but not one that is running", async () => {
  const { platform, jobs, clock } = await setUp();
  const key = "k".repeat(600);
  const ran = record(platform, async (payload) => {
    if (String(payload) !== "2") return;
    await add(platform, [3], { key });
    throw new Error("no retry, as it has been replaced");
  });
  await add(platform, [1], { key, runAt: clock.now() + HOUR });
  await add(platform, [2], { key });
  await jobs.runDue();
  clock.advance(DAY);
  await jobs.runDue();
  expect(ran).toEqual([[2], [3]]);
});

test("a failing job is retried for about four days, unless its error is final", async () => {
  const { platform, jobs, clock, lines } = await setUp();
  const start = clock.now();
  let lastAt = 0;
  const ran = record(platform, (payload) => {
    lastAt = clock.now();
    throw payload === "final" ? invalid("never") : new Error("not now");
  });
  await add(platform, "final");
  await add(platform, "passing");
  expect([await jobs.runDue(), await jobs.runDue()]).toEqual([2, 0]);
  clock.advance(5 * SECOND);
  expect(await jobs.runDue()).toBe(1);
  while (clock.now() < start + 6 * DAY) {
    clock.advance(Math.min(clock.now() - start, 30 * MINUTE));
    await jobs.runDue();
  }
  expect(ran.filter((payload) => payload === "final")).toHaveLength(1);
  expect((lastAt - start) / RETRY_WINDOW).toBeGreaterThan(0.85);
  expect((lastAt - start) / RETRY_WINDOW).toBeLessThan(1.3);
  expect(lines.filter(({ message }) => message.includes("given up"))).toHaveLength(2);
});

test("a schedule runs once per interval across workers and restarts", async () => {
  const { platform, clock } = await setUp();
  let runs = 0;
  const withSchedule = ({ jobs }: Platform) => {
    jobs.every("sweep", HOUR, async () => void runs++);
    return jobs;
  };
  const workers = [withSchedule(platform)];
  const after = async (time: number) => {
    clock.advance(time);
    await Promise.all(workers.map((jobs) => jobs.runDue()));
    return runs;
  };
  expect(await after(HOUR - 1)).toBe(0);
  workers.shift();
  for (const _ of [1, 2])
    workers.push(withSchedule(await createTestPlatform({ clock, config: platform.config })));
  expect([await after(1), await after(MINUTE), await after(DAY)]).toEqual([1, 1, 2]);
});

test("a started worker follows a manual clock, and keeps a long job to itself", async () => {
  const { platform, jobs, clock } = await setUp();
  const finish = gate();
  const ran = record(platform, (payload) => payload === "long" && finish.opened);
  let sweeps = 0;
  jobs.every("sweep", 15 * SECOND, async () => void sweeps++);
  await jobs.start();
  await add(platform, "later", { runAt: clock.now() + MINUTE });
  await add(platform, "long");
  await vi.waitFor(() => expect(ran).toEqual(["long"]), SOON);
  const other = await createTestPlatform({ clock, config: platform.config });
  const stolen = record(other);
  for (const turn of [1, 2, 3]) {
    clock.advance(15 * SECOND);
    await vi.waitFor(() => expect(sweeps).toBe(turn), SOON);
    await other.jobs.runDue();
  }
  clock.advance(15 * SECOND);
  await vi.waitFor(() => expect(ran).toEqual(["long", "later"]), SOON);
  finish.open();
  expect(stolen).toEqual([]);
});

describe("on the machine's clock", () => {
  test("jobs run several at once, each once, and stop waits for them", async () => {
    const platform = await createTestPlatform();
    const [first, last] = [gate(), gate()];
    let finished = 0;
    const ran = record(platform, async (payload) => {
      await (payload === "last" ? last : first).opened;
      finished++;
    });
    await platform.jobs.start();
    await Promise.all(Array.from({ length: 50 }, (_, n) => add(platform, n)));
    await vi.waitFor(() => expect(ran).toHaveLength(CONCURRENCY), SOON);
    first.open();
    // From another process.
    await add(await createTestPlatform({ config: platform.config }), "last");
    await vi.waitFor(() => expect(new Set(ran).size).toBe(51), SOON);
    setTimeout(last.open, 50);
    await platform.jobs.stop();
    expect([finished, ran.length]).toEqual([51, 51]);
    const clock = createManualClock(systemClock.now() + DAY);
    const next = await createTestPlatform({ clock, config: platform.config });
    record(next);
    expect(await next.jobs.runDue()).toBe(0);
  });

  test("a failed job is kept, for a retry within five seconds", async () => {
    const platform = await createTestPlatform();
    const ran = record(platform, () => Promise.reject(new Error("not now")));
    await platform.jobs.start();
    await add(platform, "\0");
    await vi.waitFor(() => expect(ran).toEqual(["\0"]), SOON);
    await platform.jobs.stop();
    const clock = createManualClock(systemClock.now() + 5 * SECOND);
    const next = await createTestPlatform({ clock, config: platform.config });
    const retried = record(next);
    await next.jobs.runDue();
    expect(retried).toEqual(["\0"]);
  });
});
