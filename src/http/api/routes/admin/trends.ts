import type { Hono } from "hono";
import type { Id } from "../../../../base/ids.js";
import type { JsonObject } from "../../../../base/json.js";
import type { Tag } from "../../../../features/timelines/index.js";
import type { Hideable, Publisher, TrendingLink } from "../../../../features/trends/index.js";
import { readStretch, type Stretch, stretchResponse } from "../../../requests/offsets.js";
import type { PageLimits } from "../../../requests/paging.js";
import type { Deps } from "../../deps.js";
import { timeOrNull } from "../../entities/admin.js";
import { trendingLinkEntity } from "../../entities/card.js";
import { adminTagEntity } from "../../entities/tag.js";
import { TREND_LIMITS, type TrendDeps } from "../trends.js";
import { PAGE_LIMITS } from "./deps.js";

interface Reviewed {
  kind: Hideable;
  limits: PageLimits;
  list(query: Stretch & { viewerId: Id; review: true }): Promise<JsonObject[]>;
  /** The entity that answers a decision. It is read first, so that what is not there changes nothing. */
  one(adminId: Id, id: string, hidden: boolean): Promise<JsonObject>;
}

/** Nothing waits for review: all may trend until it is rejected. */
const standing = (hidden: boolean): JsonObject => ({ trendable: !hidden, requires_review: false });

export function adminTrendRoutes(
  app: Hono,
  deps: TrendDeps & Deps<"clock" | "posts" | "timelines">,
): void {
  const { guard, config, trends } = deps;

  for (const [name, { kind, limits, list, one }] of Object.entries(reviewed(deps))) {
    const path = `/api/v1/admin/trends/${name}`;
    app.get(path, async (c) => {
      const { accountId: viewerId } = await guard.staff(c, "admin:read");
      const stretch = await readStretch(c, limits);
      return stretchResponse(
        c,
        config.origin,
        stretch,
        await list({ ...stretch, viewerId, review: true }),
      );
    });
    for (const [verb, hidden] of Object.entries({ approve: false, reject: true })) {
      app.post(`${path}/:id/${verb}`, async (c) => {
        const { accountId } = await guard.staff(c, "admin:write");
        const id = c.req.param("id") ?? "";
        const entity = await one(accountId, id, hidden);
        await trends.setHidden(accountId, kind, id, hidden);
        return c.json(entity);
      });
    }
  }

  app.get("/api/kith/v1/admin/trends", async (c) => {
    await guard.staff(c, "admin:read");
    const hidden = (await trends.hidden()).map(({ kind, subject, label }) => ({
      kind,
      id: subject,
      label,
    }));
    return c.json({ enabled: await trends.isOn(), hidden });
  });
  for (const [verb, enabled] of Object.entries({ enable: true, disable: false })) {
    app.post(`/api/kith/v1/admin/trends/${verb}`, async (c) => {
      await trends.turn((await guard.admin(c, "admin:write")).accountId, enabled);
      return c.json({ enabled });
    });
  }
}

function reviewed(deps: Parameters<typeof adminTrendRoutes>[1]): Record<string, Reviewed> {
  const { config, clock, media, posts, timelines, trends, present } = deps;
  const tag = (each: Tag, hidden: boolean): JsonObject =>
    adminTagEntity(each, hidden, config.origin);
  const link = (each: TrendingLink, hidden: boolean): JsonObject => ({
    ...trendingLinkEntity(each, media),
    ...standing(hidden),
    id: each.id,
  });
  const publisher = ({ domain, hiddenAt }: Publisher): JsonObject => ({
    ...standing(hiddenAt !== null),
    id: domain,
    domain,
    reviewed_at: timeOrNull(hiddenAt),
    requested_review_at: null,
  });
  return {
    tags: {
      kind: "tag",
      limits: TREND_LIMITS.tags,
      list: async (query) => (await trends.tags(query)).map((each) => tag(each, each.hidden)),
      one: async (adminId, name, hidden) => tag(await timelines.tags.get(adminId, name), hidden),
    },
    statuses: {
      kind: "post",
      limits: TREND_LIMITS.statuses,
      // As a visitor sees them, so that blocking the admin does not keep a post from review.
      async list(query) {
        const found = await trends.posts(query);
        return (await present.statuses(null, found)).map((status) => ({
          ...status,
          ...standing(found.some(({ id, hidden }) => hidden && id === status.id)),
        }));
      },
      one: async (_, id, hidden) => ({
        ...(await present.status(null, await posts.get(null, id))),
        ...standing(hidden),
      }),
    },
    "links/publishers": {
      kind: "publisher",
      limits: PAGE_LIMITS,
      list: async ({ limit, offset }) =>
        (await trends.publishers()).slice(offset, offset + limit).map(publisher),
      one: async (_, domain, hidden) =>
        publisher({ domain, hiddenAt: hidden ? clock.now() : null }),
    },
    links: {
      kind: "link",
      limits: TREND_LIMITS.links,
      list: async (query) => (await trends.links(query)).map((each) => link(each, each.hidden)),
      one: async (_, id, hidden) => link(await trends.link(id), hidden),
    },
  };
}
