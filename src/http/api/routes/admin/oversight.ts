import type { Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../../base/clock.js";
import { mapPage } from "../../../../base/page.js";
import { keptFrom } from "../../../../features/moderation/index.js";
import { pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { timeOrNull } from "../../entities/admin.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const retryParams = z.object({ host: text.optional() });

/** The audit log and federation health. */
export function oversightRoutes(app: Hono, deps: AdminDeps): void {
  const { guard, config, moderation, present } = deps;

  app.get("/api/kith/v1/admin/audit_log", async (c) => {
    const caller = await guard.staff(c, "admin:read");
    const page = await moderation.auditLog(readPageQuery(c, PAGE_LIMITS), keptFrom(caller));
    const entities = mapPage(page, ({ admin, createdAt, ...entry }) => ({
      ...entry,
      account: admin ? present.briefAccount(admin) : null,
      created_at: isoTime(createdAt),
    }));
    return pageResponse(c, config.origin, entities);
  });

  app.get("/api/kith/v1/admin/federation", async (c) => {
    await guard.admin(c, "admin:read");
    const { deliveries, jobs, setAside, failingHosts } = await moderation.health();
    return c.json({
      deliveries: { waiting: deliveries.waiting, oldest_at: timeOrNull(deliveries.oldestAt) },
      jobs: { waiting: jobs.waiting, oldest_at: timeOrNull(jobs.oldestDueAt) },
      jobs_set_aside: setAside.map(({ setAsideAt, ...job }) => ({
        ...job,
        set_aside_at: isoTime(setAsideAt),
      })),
      failing_hosts: failingHosts.map(({ failingSince, retryAt, ...host }) => ({
        ...host,
        failing_since: isoTime(failingSince),
        retry_at: isoTime(retryAt),
      })),
    });
  });

  for (const action of ["retry", "discard"] as const) {
    app.post(`/api/kith/v1/admin/jobs_set_aside/:id/${action}`, async (c) => {
      const { accountId } = await guard.admin(c, "admin:write");
      await moderation.settleJob(accountId, pathId(c), action);
      return c.json({});
    });
  }

  app.post("/api/kith/v1/admin/federation/retry", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write");
    const { host } = await readParams(c, retryParams);
    return c.json({ hosts_count: await moderation.retryNow(accountId, host || undefined) });
  });
}
