import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { MINUTE } from "../../src/core/clock.js";
import { KithError } from "../../src/core/errors.js";
import { noMetrics } from "../../src/core/metrics.js";
import { checkBacklog } from "../../src/diagnosis/backlog.js";
import { createManualClock } from "../support/clock.js";
import { createTestRuntime } from "../support/runtime.js";
import { startServer } from "../support/server.js";
import { createVisitor } from "../web/support.js";

test("a job that keeps killing its process is set aside for the admin, and those beside it are not", async () => {
  const server = await startServer();
  const { db, jobs, config } = server;
  await db.transaction(async (tx) => {
    for (const payload of ["deadly", "innocent", "innocent"])
      await jobs.enqueue(tx, "chore", payload, { cause: "far.test" });
  });
  const program = fileURLToPath(new URL("poisoned-worker.js", import.meta.url));
  const endings = [];
  while (endings.at(-1) !== 0 && endings.length < 10) {
    const args = [program, JSON.stringify(config), String((endings.length + 1) * MINUTE)];
    const [code, signal] = await once(spawn(process.execPath, args, { stdio: "inherit" }), "exit");
    endings.push(signal ?? code);
  }
  expect(endings).toEqual([...Array(5).fill("SIGKILL"), 0]);

  const admin = await server.user("admin", { admin: true });
  const listed = async () =>
    (await admin.request("GET", "/api/kith/v1/admin/federation")).body.jobs_set_aside;
  const [{ id }] = await listed();
  expect(await listed()).toMatchObject([{ name: "chore", cause: "far.test" }]);
  const findings = [];
  for await (const finding of checkBacklog({ ...server, metrics: noMetrics }))
    findings.push(finding);
  expect(findings.at(-1)).toMatchObject({
    level: "warning",
    text: expect.stringContaining("chore"),
  });
  const browser = createVisitor(server);
  await browser.adopt(admin);
  expect((await browser.get("/admin/federation")).text).toContain("Caused by far.test");

  const ran = [];
  jobs.handle("chore", async (payload) => void ran.push(payload));
  await browser.post(`/admin/federation/jobs/${id}/retry`);
  await jobs.runDue();
  expect([ran, await listed()]).toEqual([["deadly"], []]);
  expect(
    (await admin.request("POST", `/api/kith/v1/admin/jobs_set_aside/${id}/discard`)).status,
  ).toBe(404);
});

test("a job waits as long as its error asks", async () => {
  const clock = createManualClock();
  const { db, jobs } = await createTestRuntime({ clock });
  jobs.handle("chore", () =>
    Promise.reject(new KithError(429, "busy", "Later", { retryAfter: 10 * MINUTE })),
  );
  await db.transaction((tx) => jobs.enqueue(tx, "chore", null));
  const runs = [await jobs.runDue()];
  for (const wait of [10 * MINUTE - 1, 1]) {
    clock.advance(wait);
    runs.push(await jobs.runDue());
  }
  expect(runs).toEqual([1, 0, 1]);
});
