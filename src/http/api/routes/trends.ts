import type { Hono } from "hono";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import { readStretch, type Stretch, stretchResponse } from "../../requests/offsets.js";
import type { PageLimits } from "../../requests/paging.js";
import type { Deps } from "../deps.js";
import { trendingLinkEntity } from "../entities/card.js";
import { tagEntity } from "../entities/tag.js";

export type TrendDeps = Deps<"guard" | "config" | "media" | "trends" | "present">;

export const TREND_LIMITS: Record<"tags" | "links" | "statuses", PageLimits> = {
  tags: { defaultLimit: 10, maxLimit: 20 },
  links: { defaultLimit: 10, maxLimit: 20 },
  statuses: { defaultLimit: 20, maxLimit: 40 },
};

export function trendRoutes(app: Hono, { guard, config, media, trends, present }: TrendDeps): void {
  function serve(
    paths: string[],
    limits: PageLimits,
    read: (query: Stretch & { viewerId: Id | null }) => Promise<JsonObject[]>,
  ): void {
    app.on("GET", paths, async (c) => {
      const viewerId = (await guard.optional(c))?.accountId ?? null;
      const stretch = await readStretch(c, limits);
      return stretchResponse(c, config.origin, stretch, await read({ ...stretch, viewerId }));
    });
  }

  serve(["/api/v1/trends", "/api/v1/trends/tags"], TREND_LIMITS.tags, async (query) =>
    (await trends.tags(query)).map((tag) => tagEntity(tag, config.origin)),
  );
  serve(["/api/v1/trends/links"], TREND_LIMITS.links, async (query) =>
    (await trends.links(query)).map((link) => trendingLinkEntity(link, media)),
  );
  serve(["/api/v1/trends/statuses"], TREND_LIMITS.statuses, async (query) =>
    present.statuses(query.viewerId, await trends.posts(query)),
  );
}
