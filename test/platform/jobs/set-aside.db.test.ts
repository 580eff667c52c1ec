import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { sql } from "kysely";
import { expect, test, vi } from "vitest";
import { MINUTE } from "../../../src/base/clock.js";
import { KithError } from "../../../src/base/errors.js";
import { noMetrics } from "../../../src/base/metrics.js";
import { checkBacklog } from "../../../src/features/diagnosis/backlog.js";
import { createVisitor } from "../../http/pages/support.js";
import { createManualClock } from "../../support/clock.js";
import { createTestPlatform } from "../../support/platform.js";
import { startServer } from "../../support/server.js";
import { gate, SOON } from "../database/observe.js";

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

test("a member's suspect waits for no other server's, and its last try has none beside it", async () => {
  const { db, jobs } = await createTestPlatform();
  const [remote, last] = [gate(), gate()];
  const started = [];
  jobs.handle("chore", async (payload) => {
    started.push(payload);
    await { "remote suspect": remote, "last try": last }[payload]?.opened;
  });
  const add = (payload, deaths, cause?) =>
    db.transaction(async (tx) => {
      await jobs.enqueue(tx, "chore", payload, { cause });
      const table = db.dialect === "sqlite" ? "jobs" : "graphile_worker._private_jobs";
      await sql`update ${sql.table(table)} set payload = ${JSON.stringify({ payload, cause, deaths })}
        where id = (select max(id) from ${sql.table(table)})`.execute(tx.query);
    });
  const hasStarted = (payload) => vi.waitFor(() => expect(started).toContain(payload), SOON);
  await jobs.start();
  await add("remote suspect", 2, "far.test");
  await hasStarted("remote suspect");
  await add("own suspect", 2);
  await hasStarted("own suspect");

  await add("last try", 4);
  await add("own", 0);
  await hasStarted("own");
  await sleep(200);
  expect(started).not.toContain("last try");
  remote.open();
  await hasStarted("last try");
  await add("fresh", 0, "near.test");
  await sleep(500);
  expect(started).not.toContain("fresh");
  last.open();
  await hasStarted("fresh");
});

test("a job waits as long as its error asks", async () => {
  const clock = createManualClock();
  const { db, jobs } = await createTestPlatform({ clock });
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
