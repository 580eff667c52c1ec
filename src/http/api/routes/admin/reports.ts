import type { Context, Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../../base/clock.js";
import type { Id } from "../../../../base/ids.js";
import type { JsonObject } from "../../../../base/json.js";
import {
  keptFrom,
  REPORT_CATEGORIES,
  type Report,
  type ReportNote,
} from "../../../../features/moderation/index.js";
import { flag, id, list, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { adminReportEntity, reportEntity } from "../../entities/admin.js";
import { unsupported } from "../../fields.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const ONE = "/api/v1/admin/reports/:id";
const KITH = "/api/kith/v1/admin/reports/:id";

const categoryParams = z.object({
  category: z.enum(REPORT_CATEGORIES, `must be one of ${REPORT_CATEGORIES.join(", ")}`).optional(),
  rule_ids: list(z.union([text, z.int().transform(String)], "must be a rule's id")).optional(),
});
const assignParams = z.object({ account_id: id });
const noteParams = z.object({ text });

const reportParams = categoryParams.extend({
  account_id: id,
  status_ids: list(id).optional(),
  comment: text.optional(),
  forward: flag,
  forward_to_domains: list(text).optional(),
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
  async function entities(staffId: Id, reports: Report[]): Promise<JsonObject[]> {
    const posts = reports.flatMap((report) => report.posts.flatMap(({ post }) => post ?? []));
    const distinct = new Map(posts.map((post) => [post.id, post]));
    const statuses = await present.statuses(staffId, [...distinct.values()], {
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
      ruleIds: params.rule_ids,
      forward: params.forward,
      forwardTo: params.forward_to_domains,
    };
    return c.json(reportEntity(await moderation.reports.file(accountId, report), present));
  });

  app.get("/api/v1/admin/reports", async (c) => {
    const caller = await guard.staff(c, "admin:read:reports");
    const params = await readParams(c, filterParams);
    const filter = {
      resolved: params.resolved && params.unresolved ? undefined : Boolean(params.resolved),
      reporterId: params.account_id,
      targetId: params.target_account_id,
      targetDomain: params.by_target_domain,
      notAbout: keptFrom(caller),
    };
    const page = await moderation.reports.list(filter, readPageQuery(c, PAGE_LIMITS));
    const items = await entities(caller.accountId, page.items);
    return pageResponse(c, config.origin, { ...page, items });
  });

  app.get(ONE, async (c) => {
    const caller = await guard.staff(c, "admin:read:reports");
    const report = await moderation.reports.get(pathId(c), keptFrom(caller));
    const [entity] = await entities(caller.accountId, [report]);
    return c.json(entity);
  });

  const { reports } = moderation;
  type Change = (by: Id, id: Id, c: Context) => Promise<Report>;
  function change(methods: string[], path: string, work: Change): void {
    app.on(methods, path, async (c) => {
      const { accountId } = await guard.staff(c, "admin:write:reports");
      const [entity] = await entities(accountId, [await work(accountId, pathId(c), c)]);
      return c.json(entity);
    });
  }
  change(["POST"], `${ONE}/resolve`, (by, id) => reports.resolve(by, id));
  change(["POST"], `${ONE}/reopen`, (by, id) => reports.reopen(by, id));
  change(["POST"], `${ONE}/assign_to_self`, (by, id) => reports.assign(by, id, by));
  change(["POST"], `${ONE}/unassign`, (by, id) => reports.assign(by, id, null));
  change(["POST"], `${KITH}/assign`, async (by, id, c) =>
    reports.assign(by, id, (await readParams(c, assignParams)).account_id),
  );
  change(["PUT", "PATCH"], ONE, async (by, id, c) => {
    const { category, rule_ids: ruleIds } = await readParams(c, categoryParams);
    return reports.update(by, id, { category, ruleIds });
  });

  const noteEntity = ({ id, account, text, createdAt }: ReportNote): JsonObject => ({
    id,
    account: present.briefAccount(account),
    text,
    created_at: isoTime(createdAt),
  });
  app.get(`${KITH}/notes`, async (c) => {
    const caller = await guard.staff(c, "admin:read:reports");
    return c.json((await reports.notes(pathId(c), keptFrom(caller))).map(noteEntity));
  });
  app.post(`${KITH}/notes`, async (c) => {
    const { accountId } = await guard.staff(c, "admin:write:reports");
    const { text } = await readParams(c, noteParams);
    return c.json(noteEntity(await reports.addNote(accountId, pathId(c), text)));
  });
  app.delete(`${KITH}/notes/:note`, async (c) => {
    const { accountId } = await guard.staff(c, "admin:write:reports");
    await reports.removeNote(accountId, pathId(c), pathId(c, "note"));
    return c.json({});
  });
}
