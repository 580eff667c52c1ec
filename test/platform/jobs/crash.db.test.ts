import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { SECOND } from "../../../src/base/clock.js";
import { createManualClock } from "../../support/clock.js";
import { createTestPlatform } from "../../support/platform.js";
import { SOON } from "../database/observe.js";

test("the job of a worker killed with -9 resumes: at once on SQLite, in a minute on PostgreSQL", async () => {
  const clock = createManualClock();
  const { config, jobs } = await createTestPlatform({ clock });
  const program = fileURLToPath(new URL("doomed-worker.js", import.meta.url));
  const worker = spawn(process.execPath, [program, JSON.stringify(config)], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(() => void worker.kill("SIGKILL"));
  const exited = once(worker, "exit");
  await Promise.race([once(worker.stdout, "data"), exited]);
  worker.kill("SIGKILL");
  expect(await exited).toEqual([null, "SIGKILL"]);
  clock.advance(Date.now() - clock.now());

  const ran: unknown[] = [];
  jobs.handle("chore", async (payload) => void ran.push(payload));
  await jobs.start();
  if (config.postgres) {
    expect(await jobs.runDue()).toBe(0);
    clock.advance(50 * SECOND);
  }
  await vi.waitFor(() => expect(ran).toEqual(["unfinished"]), SOON);
});
