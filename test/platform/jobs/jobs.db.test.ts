import { describe, expect, test, vi } from "vitest";
import { RETRY_WINDOW } from "../../../src/base/backoff.js";
import { DAY, HOUR, MINUTE, SECOND, systemClock } from "../../../src/base/clock.js";
import { invalid } from "../../../src/base/errors.js";
import type { JobOptions } from "../../../src/platform/jobs/jobs.js";
import { CONCURRENCY } from "../../../src/platform/jobs/runner.js";
import type { Runtime } from "../../../src/platform/platform.js";
import { createManualClock } from "../../support/clock.js";
import { countStatements, createTestRuntime } from "../../support/runtime.js";
import { gate, observe, SOON } from "../database/observe.js";

const add = ({ db, jobs }: Runtime, payload: unknown, options?: JobOptions) =>
  db.transaction((tx) => jobs.enqueue(tx, "chore", payload, options));

function record({ jobs }: Runtime, then?: (payload: unknown) => unknown) {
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
  const runtime = await createTestRuntime({ clock, ...observed });
  return { ...observed, runtime, clock, jobs: runtime.jobs };
}

test("a job exists only if its transaction commits, and runs when the clock says", async () => {
  const { runtime, jobs, clock, read } = await setUp();
  const ran = record(runtime, (payload) => payload === "later" && add(runtime, "follow-up"));
  const undone = runtime.db.transaction(async (tx) => {
    await jobs.enqueue(tx, "chore", "undone");
    throw new Error("no");
  });
  await expect(undone).rejects.toThrow("no");
  const payloads = [{ text: "\0\ud800" }, [1, 2], null, undefined];
  for (const payload of payloads) await add(runtime, payload);
  await add(runtime, "later", { runAt: clock.now() + HOUR });
  expect(await jobs.backlog()).toEqual({ waiting: 4, oldestDueAt: clock.now() });
  clock.advance(HOUR - 1);
  expect(await read("kith_jobs_oldest_seconds")).toBe(3599.999);
  expect(await jobs.runDue()).toBe(4);
  // A look at each of the two lines.
  expect(await countStatements(runtime.db, jobs.runDue)).toBe(2);
  clock.advance(1);
  expect(await jobs.runDue()).toBe(2);
  expect(ran).toEqual([...payloads, "later", "follow-up"]);
  expect(await jobs.backlog()).toEqual({ waiting: 0, oldestDueAt: null });
});

test("a job that no handler here knows is left for a process that does", async () => {
  const { runtime, jobs } = await setUp();
  await add(runtime, 1);
  expect(await jobs.runDue()).toBe(0);
  record(runtime);
  expect(await jobs.runDue()).toBe(1);
});

test("a key replaces a waiting job, but not one that is running", async () => {
  const { runtime, jobs, clock } = await setUp();
  const key = "k".repeat(600);
  const ran = record(runtime, async (payload) => {
    if (String(payload) !== "2") return;
    await add(runtime, [3], { key });
    throw new Error("no retry, as it has been replaced");
  });
  await add(runtime, [1], { key, runAt: clock.now() + HOUR });
  await add(runtime, [2], { key });
  await jobs.runDue();
  clock.advance(DAY);
  await jobs.runDue();
  expect(ran).toEqual([[2], [3]]);
});

test("a failing job is retried for about four days, unless its error is final", async () => {
  const { runtime, jobs, clock, lines } = await setUp();
  const start = clock.now();
  let lastAt = 0;
  const ran = record(runtime, (payload) => {
    lastAt = clock.now();
    throw payload === "final" ? invalid("never") : new Error("not now");
  });
  await add(runtime, "final");
  await add(runtime, "passing");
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
  const { runtime, clock } = await setUp();
  let runs = 0;
  const withSchedule = ({ jobs }: Runtime) => {
    jobs.every("sweep", HOUR, async () => void runs++);
    return jobs;
  };
  const workers = [withSchedule(runtime)];
  const after = async (time: number) => {
    clock.advance(time);
    await Promise.all(workers.map((jobs) => jobs.runDue()));
    return runs;
  };
  expect(await after(HOUR - 1)).toBe(0);
  workers.shift();
  for (const _ of [1, 2])
    workers.push(withSchedule(await createTestRuntime({ clock, config: runtime.config })));
  expect([await after(1), await after(MINUTE), await after(DAY)]).toEqual([1, 1, 2]);
});

test("a started worker follows a manual clock, and keeps a long job to itself", async () => {
  const { runtime, jobs, clock } = await setUp();
  const finish = gate();
  const ran = record(runtime, (payload) => payload === "long" && finish.opened);
  let sweeps = 0;
  jobs.every("sweep", 15 * SECOND, async () => void sweeps++);
  await jobs.start();
  await add(runtime, "later", { runAt: clock.now() + MINUTE });
  await add(runtime, "long");
  await vi.waitFor(() => expect(ran).toEqual(["long"]), SOON);
  const other = await createTestRuntime({ clock, config: runtime.config });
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
    const runtime = await createTestRuntime();
    const [first, last] = [gate(), gate()];
    let finished = 0;
    const ran = record(runtime, async (payload) => {
      await (payload === "last" ? last : first).opened;
      finished++;
    });
    await runtime.jobs.start();
    await Promise.all(Array.from({ length: 50 }, (_, n) => add(runtime, n)));
    await vi.waitFor(() => expect(ran).toHaveLength(CONCURRENCY), SOON);
    first.open();
    // From another process.
    await add(await createTestRuntime({ config: runtime.config }), "last");
    await vi.waitFor(() => expect(new Set(ran).size).toBe(51), SOON);
    setTimeout(last.open, 50);
    await runtime.jobs.stop();
    expect([finished, ran.length]).toEqual([51, 51]);
    const clock = createManualClock(systemClock.now() + DAY);
    const next = await createTestRuntime({ clock, config: runtime.config });
    record(next);
    expect(await next.jobs.runDue()).toBe(0);
  });

  test("a failed job is kept, for a retry within five seconds", async () => {
    const runtime = await createTestRuntime();
    const ran = record(runtime, () => Promise.reject(new Error("not now")));
    await runtime.jobs.start();
    await add(runtime, "\0");
    await vi.waitFor(() => expect(ran).toEqual(["\0"]), SOON);
    await runtime.jobs.stop();
    const clock = createManualClock(systemClock.now() + 5 * SECOND);
    const next = await createTestRuntime({ clock, config: runtime.config });
    const retried = record(next);
    await next.jobs.runDue();
    expect(retried).toEqual(["\0"]);
  });
});
