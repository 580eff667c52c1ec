// Takes a job that never ends, says so, and waits to be killed. Runs the built program.
import { systemClock } from "../../../dist/base/clock.js";
import { noMetrics } from "../../../dist/base/metrics.js";
import { openPlatform } from "../../../dist/platform/open.js";

const { db, jobs } = await openPlatform({
  config: JSON.parse(process.argv[2]),
  clock: systemClock,
  log: { debug() {}, info() {}, warn: console.error, error: console.error },
  metrics: noMetrics,
});
jobs.handle("chore", () => new Promise(() => console.log("working")));
await jobs.start();
await db.transaction((tx) => jobs.enqueue(tx, "chore", "unfinished"));
