import type { Hono } from "hono";
import { z } from "zod";
import { mapPage } from "../../../../base/page.js";
import { keptFrom } from "../../../../features/moderation/index.js";
import { id, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { caseEntity, warningEntity } from "../../entities/warning.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const appealParams = z.object({ text });
const filterParams = z.object({
  account_id: id.optional(),
  appeal: z
    .enum(["pending", "approved", "rejected"], "must be pending, approved or rejected")
    .optional(),
});

/** Mastodon has only pages for these. */
export function warningRoutes(app: Hono, { guard, config, moderation, present }: AdminDeps): void {
  app.get("/api/kith/v1/warnings", async (c) => {
    const { accountId } = await guard.warned(c, "read:accounts");
    const { account } = await moderation.accounts.get(accountId);
    const page = await moderation.warnings.list(accountId, readPageQuery(c));
    return pageResponse(
      c,
      config.origin,
      mapPage(page, (each) => warningEntity(each, account, present)),
    );
  });

  app.post("/api/kith/v1/warnings/:id/appeal", async (c) => {
    const { accountId } = await guard.warned(c, "write:accounts");
    const { text } = await readParams(c, appealParams);
    const warning = await moderation.warnings.appeal(accountId, pathId(c), text);
    return c.json(
      warningEntity(warning, (await moderation.accounts.get(accountId)).account, present),
    );
  });

  app.get("/api/kith/v1/admin/warnings", async (c) => {
    const caller = await guard.staff(c, "admin:read:accounts");
    const { account_id: accountId, appeal } = await readParams(c, filterParams);
    const filter = { accountId, states: appeal && [appeal], notAbout: keptFrom(caller) };
    const page = await moderation.appeals.cases(filter, readPageQuery(c, PAGE_LIMITS));
    return pageResponse(
      c,
      config.origin,
      mapPage(page, (each) => caseEntity(each, present)),
    );
  });

  for (const verdict of ["approve", "reject"] as const) {
    app.post(`/api/kith/v1/admin/warnings/:id/appeal/${verdict}`, async (c) => {
      const { accountId } = await guard.staff(c, "admin:write:accounts");
      return c.json(caseEntity(await moderation.appeals[verdict](accountId, pathId(c)), present));
    });
  }
}
