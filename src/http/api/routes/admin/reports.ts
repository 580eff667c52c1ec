import type { Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../../base/ids.js";
import type { JsonObject } from "../../../../base/json.js";
import { REPORT_CATEGORIES, type Report } from "../../../../features/moderation/index.js";
import { flag, id, list, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { adminReportEntity, reportEntity } from "../../entities/admin.js";
import { unsupported } from "../../fields.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const reportParams = z.object({
  account_id: id,
  status_ids: list(id).optional(),
  comment: text.optional(),
  category: z.enum(REPORT_CATEGORIES, `must be one of ${REPORT_CATEGORIES.join(", ")}`).optional(),
  forward: flag,
  forward_to_domains: list(text).optional(),
  rule_ids: unsupported("this server lists no rules"),
  collection_ids: unsupported("this server has no collections"),
});

const filterParams = z.object({
  resolved: flag,
  unresolved: flag,
  account_id: id.optional(),
  target_account_id: id.optional(),
  by_target_domain: text.optional(),
});

export function reportRoutes(app: Hono, { guard, config, moderation, present }: AdminDeps): void {
  async function entities(adminId: Id, reports: Report[]): Promise<JsonObject[]> {
    const posts = reports.flatMap((report) => report.posts.flatMap(({ post }) => post ?? []));
    const distinct = new Map(posts.map((post) => [post.id, post]));
    const statuses = await present.statuses(adminId, [...distinct.values()], {
      hidden: "evidence",
    });
    return reports.map((report) => adminReportEntity(report, statuses, present));
  }

  app.post("/api/v1/reports", async (c) => {
    const { accountId } = await guard.user(c, "write:reports");
    const params = await readParams(c, reportParams);
    const report = {
      accountId: params.account_id,
      postIds: params.status_ids,
      comment: params.comment,
      category: params.category,
      forward: params.forward,
      forwardTo: params.forward_to_domains,
    };
    return c.json(reportEntity(await moderation.reports.file(accountId, report), present));
  });

  app.get("/api/v1/admin/reports", async (c) => {
    const { accountId } = await guard.staff(c, "admin:read:reports");
    const params = await readParams(c, filterParams);
    const filter = {
      resolved: params.resolved && params.unresolved ? undefined : Boolean(params.resolved),
      reporterId: params.account_id,
      targetId: params.target_account_id,
      targetDomain: params.by_target_domain,
    };
    const page = await moderation.reports.list(filter, readPageQuery(c, PAGE_LIMITS));
    const items = await entities(accountId, page.items);
    return pageResponse(c, config.origin, { ...page, items });
  });

  app.get("/api/v1/admin/reports/:id", async (c) => {
    const { accountId } = await guard.staff(c, "admin:read:reports");
    const [entity] = await entities(accountId, [await moderation.reports.get(pathId(c))]);
    return c.json(entity);
  });

  for (const action of ["resolve", "reopen"] as const) {
    app.post(`/api/v1/admin/reports/:id/${action}`, async (c) => {
      const { accountId } = await guard.staff(c, "admin:write:reports");
      const report = await moderation.reports[action](accountId, pathId(c));
      const [entity] = await entities(accountId, [report]);
      return c.json(entity);
    });
  }
}
