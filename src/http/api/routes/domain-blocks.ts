import type { Hono } from "hono";
import { z } from "zod";
import { isoTime } from "../../../base/clock.js";
import { mapPage } from "../../../base/page.js";
import { DOMAIN_MODES } from "../../../features/relationships/index.js";
import { pathId, text } from "../../requests/fields.js";
import { pageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { severedEntity } from "../entities/healing.js";
import { severanceEntity } from "../entities/relationship.js";

const domainParams = z.object({ domain: text });
const blockParams = domainParams.extend({
  mode: z.enum(DOMAIN_MODES, "must be sever, pause or bar").optional(),
});
const PAGE_LIMITS = { defaultLimit: 100, maxLimit: 200 };
const SINCE = { previous: "since_id" } as const;

/** A user's domain blocks, and the severances that they and the admins' have left. */
export function domainBlockRoutes(
  app: Hono,
  { guard, config, relationships, present }: Deps<"guard" | "config" | "relationships" | "present">,
): void {
  app.get("/api/v1/domain_blocks", async (c) => {
    const { accountId } = await guard.user(c, "read:blocks", "follow");
    const query = { ...readPageQuery(c, PAGE_LIMITS), withoutBars: true };
    const page = await relationships.domainBlocks(accountId, query);
    return pageResponse(
      c,
      config.origin,
      mapPage(page, ({ domain }) => domain),
      SINCE,
    );
  });

  app.get("/api/kith/v1/domain_blocks", async (c) => {
    const { accountId } = await guard.user(c, "read:blocks", "follow");
    const page = await relationships.domainBlocks(accountId, readPageQuery(c, PAGE_LIMITS));
    const entities = mapPage(page, ({ domain, mode, createdAt }) => ({
      domain,
      mode,
      created_at: isoTime(createdAt),
    }));
    return pageResponse(c, config.origin, entities, SINCE);
  });

  app.post("/api/v1/domain_blocks", async (c) => {
    const { accountId } = await guard.user(c, "write:blocks", "follow");
    const { domain, mode } = await readParams(c, blockParams);
    await relationships.blockDomain(accountId, domain, { mode });
    return c.json({});
  });

  app.delete("/api/v1/domain_blocks", async (c) => {
    const { accountId } = await guard.user(c, "write:blocks", "follow");
    await relationships.unblockDomain(accountId, (await readParams(c, domainParams)).domain);
    return c.json({});
  });

  app.get("/api/v1/domain_blocks/preview", async (c) => {
    const { accountId } = await guard.user(c, "write:blocks", "follow");
    const { domain, mode } = await readParams(c, blockParams);
    const preview = await relationships.previewDomainBlock(accountId, domain, { mode });
    return c.json({
      following_count: preview.followingCount,
      followers_count: preview.followersCount,
    });
  });

  app.get("/api/kith/v1/severances", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const page = await relationships.severances(accountId, readPageQuery(c));
    return pageResponse(c, config.origin, mapPage(page, severanceEntity), SINCE);
  });

  app.get("/api/kith/v1/severances/:id/relationships", async (c) => {
    const { accountId } = await guard.user(c, "read:follows", "follow");
    const page = await relationships.severed(accountId, pathId(c), readPageQuery(c));
    const entities = mapPage(page, (severed) => severedEntity(severed, present));
    return pageResponse(c, config.origin, entities, SINCE);
  });

  app.post("/api/kith/v1/severances/:id/acknowledge", async (c) => {
    const { accountId } = await guard.user(c, "write:follows", "follow");
    return c.json(
      severanceEntity((await relationships.acknowledgeSeverance(accountId, pathId(c))).severance),
    );
  });
}
