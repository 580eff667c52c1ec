import type { Hono } from "hono";
import { z } from "zod";
import { MAX_IMPORT_BYTES } from "../../../../base/csv/limits.js";
import { mapPage } from "../../../../base/page.js";
import {
  actionOf,
  type DomainRule,
  type RuleSettings,
  SEVERITY_OF,
} from "../../../../features/moderation/index.js";
import { csvResponse } from "../../../requests/download.js";
import { flag, pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { readUpload } from "../../../requests/upload.js";
import { domainBlockEntity, impactEntity } from "../../entities/admin.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const mode = z.enum(["sever", "pause"], "must be sever or pause").optional();
const domainParams = z.object({ domain: text });
const ruleParams = z.object({
  severity: z.enum(["silence", "suspend", "noop"], "must be silence, suspend or noop").optional(),
  mode,
  reject_media: flag,
  reject_reports: flag,
  obfuscate: flag,
  public_comment: text.optional(),
  private_comment: text.optional(),
});
const createParams = ruleParams.extend(domainParams.shape);
const importParams = z.object({ dry_run: flag, overwrite: flag, mode });

/** As on Mastodon, a new block without a severity limits. */
function settingsOf(params: z.output<typeof ruleParams>, rule?: DomainRule): Partial<RuleSettings> {
  const implied = params.mode ? "suspend" : SEVERITY_OF[rule?.action ?? "limit"];
  return {
    action: actionOf(params.severity ?? implied, params.mode, rule?.action),
    rejectMedia: params.reject_media,
    rejectReports: params.reject_reports,
    obfuscate: params.obfuscate,
    publicComment: params.public_comment,
    privateComment: params.private_comment,
  };
}

export function adminDomainBlockRoutes(app: Hono, deps: AdminDeps): void {
  const { guard, config, present } = deps;
  const { domains } = deps.moderation;

  app.get("/api/v1/admin/domain_blocks", async (c) => {
    await guard.admin(c, "admin:read:domain_blocks");
    const page = await domains.list({ search: c.req.query("q") }, readPageQuery(c, PAGE_LIMITS));
    return pageResponse(c, config.origin, mapPage(page, domainBlockEntity));
  });

  app.get("/api/v1/admin/domain_blocks/:id", async (c) => {
    await guard.admin(c, "admin:read:domain_blocks");
    return c.json(domainBlockEntity(await domains.get(pathId(c))));
  });

  app.post("/api/v1/admin/domain_blocks", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    const params = await readParams(c, createParams);
    const rule = await domains.create(accountId, params.domain, settingsOf(params));
    return c.json(domainBlockEntity(rule));
  });

  app.on(["PUT", "PATCH"], "/api/v1/admin/domain_blocks/:id", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    const changes = settingsOf(await readParams(c, ruleParams), await domains.get(pathId(c)));
    return c.json(domainBlockEntity(await domains.update(accountId, pathId(c), changes)));
  });

  app.delete("/api/v1/admin/domain_blocks/:id", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    await domains.remove(accountId, pathId(c));
    return c.json({});
  });

  app.get("/api/kith/v1/admin/domain_blocks/preview", async (c) => {
    await guard.admin(c, "admin:read:domain_blocks");
    const preview = await domains.preview((await readParams(c, domainParams)).domain);
    const { action, source = null } = await domains.ruling(preview.domain);
    const current = { action, source };
    return c.json({ domain: preview.domain, current, ...impactEntity(preview, present) });
  });

  app.get("/api/kith/v1/admin/domain_blocks/export.csv", async (c) => {
    await guard.admin(c, "admin:read:domain_blocks");
    return csvResponse(c, "domain_blocks", await domains.export());
  });

  app.post("/api/kith/v1/admin/domain_blocks/import", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    const { bytes, params } = await readUpload(c, importParams, MAX_IMPORT_BYTES);
    const { dryRun, counts, rows, impact } = await domains.import(accountId, bytes, {
      dryRun: params.dry_run,
      overwrite: params.overwrite,
      pause: params.mode === "pause",
    });
    return c.json({ dry_run: dryRun, counts, impact: impactEntity(impact, present), rows });
  });
}
