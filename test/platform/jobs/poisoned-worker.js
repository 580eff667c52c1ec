// Works until the queue is empty, or until the deadly job kills it. Runs the built program, with
// its clock set ahead so that the last worker's locks have run out.
import { setTimeout as sleep } from "node:timers/promises";
import { systemClock } from "../../../dist/base/clock.js";
import { noMetrics } from "../../../dist/base/metrics.js";
import { openPlatform } from "../../../dist/platform/open.js";

const quiet = () => {};
const platform = await openPlatform({
  config: JSON.parse(process.argv[2]),
  clock: { ...systemClock, now: () => Date.now() + Number(process.argv[3]) },
  log: { debug: quiet, info: quiet, warn: console.error, error: quiet },
  metrics: noMetrics,
});
let lastWorked = Date.now();
// The deadly one is the quicker, so whatever runs beside it dies too.
platform.jobs.handle("chore", async (payload) => {
  if (payload === "deadly") process.kill(process.pid, "SIGKILL");
  await sleep(300);
  lastWorked = Date.now();
});
await platform.jobs.start();
while (Date.now() - lastWorked < 4000) await sleep(100);
await platform.close();
