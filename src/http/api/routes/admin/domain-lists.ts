import type { Hono } from "hono";
import { z } from "zod";
import { mapPage } from "../../../../base/page.js";
import { pathId, text } from "../../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../../requests/paging.js";
import { readParams } from "../../../requests/params.js";
import { blockListEntity, domainAllowEntity, impactEntity } from "../../entities/admin.js";
import { type AdminDeps, PAGE_LIMITS } from "./deps.js";

const domainParams = z.object({ domain: text });
const urlParams = z.object({ url: text });

export function allowListRoutes(app: Hono, deps: AdminDeps): void {
  const { guard, config, present } = deps;
  const { allowList } = deps.moderation;

  app.get("/api/v1/admin/domain_allows", async (c) => {
    await guard.admin(c, "admin:read:domain_allows");
    const page = await allowList.list(readPageQuery(c, PAGE_LIMITS));
    return pageResponse(c, config.origin, mapPage(page, domainAllowEntity));
  });

  app.get("/api/v1/admin/domain_allows/:id", async (c) => {
    await guard.admin(c, "admin:read:domain_allows");
    return c.json(domainAllowEntity(await allowList.get(pathId(c))));
  });

  app.post("/api/v1/admin/domain_allows", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_allows");
    const { domain } = await readParams(c, domainParams);
    return c.json(domainAllowEntity(await allowList.add(accountId, domain)));
  });

  app.delete("/api/v1/admin/domain_allows/:id", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_allows");
    return c.json(domainAllowEntity(await allowList.remove(accountId, pathId(c))));
  });

  app.get("/api/kith/v1/admin/allow_list", async (c) => {
    await guard.admin(c, "admin:read:domain_allows");
    const impact = impactEntity(await allowList.preview(), present);
    return c.json({ enabled: await allowList.isOn(), impact });
  });

  for (const [verb, enabled] of Object.entries({ enable: true, disable: false })) {
    app.post(`/api/kith/v1/admin/allow_list/${verb}`, async (c) => {
      const { accountId } = await guard.admin(c, "admin:write:domain_allows");
      await allowList.turn(accountId, enabled);
      return c.json({ enabled });
    });
  }
}

export function blockListRoutes(app: Hono, { guard, moderation, present }: AdminDeps): void {
  const { blockLists } = moderation;

  app.get("/api/kith/v1/admin/block_lists", async (c) => {
    await guard.admin(c, "admin:read:domain_blocks");
    return c.json((await blockLists.list()).map(blockListEntity));
  });

  app.get("/api/kith/v1/admin/block_lists/:id/domains", async (c) => {
    await guard.admin(c, "admin:read:domain_blocks");
    return c.json(await blockLists.domains(pathId(c)));
  });

  app.post("/api/kith/v1/admin/block_lists/preview", async (c) => {
    await guard.admin(c, "admin:write:domain_blocks");
    const preview = await blockLists.preview((await readParams(c, urlParams)).url);
    return c.json({
      entries_count: preview.entries,
      limited_count: preview.limited,
      ...impactEntity(preview, present),
    });
  });

  app.post("/api/kith/v1/admin/block_lists", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    const { url } = await readParams(c, urlParams);
    return c.json(blockListEntity(await blockLists.subscribe(accountId, url)));
  });

  app.post("/api/kith/v1/admin/block_lists/:id/refresh", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    return c.json(blockListEntity(await blockLists.refresh(accountId, pathId(c))));
  });

  app.delete("/api/kith/v1/admin/block_lists/:id", async (c) => {
    const { accountId } = await guard.admin(c, "admin:write:domain_blocks");
    await blockLists.unsubscribe(accountId, pathId(c));
    return c.json({});
  });
}
