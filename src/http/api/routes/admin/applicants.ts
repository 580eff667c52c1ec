import type { Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../../base/ids.js";
import type { JsonObject } from "../../../../base/json.js";
import { mapPage } from "../../../../base/page.js";
import { flag, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import type { Deps } from "../../deps.js";
import { adminAccountEntity } from "../../entities/admin.js";
import { applicantEntity } from "../../entities/applicant.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const filterParams = z.object({
  status: text.optional(),
  pending: flag,
  origin: text.optional(),
  remote: flag,
  by_domain: text.optional(),
  username: text.optional(),
  email: text.optional(),
  ip: text.optional(),
});

/** To Mastodon's tools an applicant is an account that is pending. Any other is left to the next route. */
export function applicantRoutes(
  app: Hono,
  { guard, config, joining, mail, moderation, present }: AdminDeps & Deps<"joining" | "mail">,
): void {
  const { applicants } = joining;

  async function entityOf(id: Id): Promise<JsonObject | undefined> {
    const applicant = await applicants.find({ id });
    return applicant && applicantEntity(applicant, config, present);
  }

  app.on("GET", ["/api/v1/admin/accounts", "/api/v2/admin/accounts"], async (c, next) => {
    await guard.staff(c, "admin:read:accounts");
    const { status, pending, origin, remote, by_domain, ip, ...filter } = await readParams(
      c,
      filterParams,
    );
    if (status ? status !== "pending" : !pending) return next();
    if (origin === "remote" || remote || by_domain) return c.json([]);
    const page = await applicants.list(
      { ...filter, address: ip, undecided: true },
      readPageQuery(c, PAGE_LIMITS),
    );
    return pageResponse(
      c,
      config.origin,
      mapPage(page, (applicant) => applicantEntity(applicant, config, present)),
    );
  });

  app.get("/api/v1/admin/accounts/:id", async (c, next) => {
    await guard.staff(c, "admin:read:accounts");
    const entity = await entityOf(pathId(c));
    return entity ? c.json(entity) : next();
  });

  app.post("/api/v1/admin/accounts/:id/approve", async (c) => {
    const { accountId: by } = await guard.staff(c, "admin:write:accounts");
    const id = pathId(c);
    await applicants.approve(by, id, { waived: !mail.enabled });
    return c.json(
      (await entityOf(id)) ?? adminAccountEntity(await moderation.accounts.get(id), present),
    );
  });

  app.post("/api/v1/admin/accounts/:id/reject", async (c) => {
    const { accountId: by } = await guard.staff(c, "admin:write:accounts");
    await applicants.reject(by, pathId(c));
    return c.json({});
  });

  app.post("/api/kith/v1/admin/accounts/:id/reset_link", async (c) => {
    const { accountId: by } = await guard.admin(c, "admin:write:accounts");
    c.header("cache-control", "no-store");
    return c.json({ url: await joining.recovery.handOut(by, pathId(c)) });
  });
}
