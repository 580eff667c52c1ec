import type { Context, Hono } from "hono";
import { z } from "zod";
import type { Id } from "../../../base/ids.js";
import type { Page } from "../../../base/page.js";
import type { Derived } from "../../../features/features.js";
import type { Post } from "../../../features/posts/index.js";
import { flag, list, pathId, text } from "../../requests/fields.js";
import { encodePage, jsonPageResponse, readPageQuery } from "../../requests/paging.js";
import { readParams } from "../../requests/params.js";
import type { Deps } from "../deps.js";
import { conversationRoutes } from "./conversations.js";
import { filterRoutes } from "./filters.js";
import { listRoutes } from "./lists.js";
import { markerRoutes } from "./markers.js";
import { tagRoutes } from "./tags.js";

const LIMITS = { defaultLimit: 20, maxLimit: 40 };

/** Apps ask for the same page again and again, mostly to find that nothing is new. */
const HOME_PAGES: Derived = { name: "home_pages", bytes: 16e6 };

const publicParams = z.object({ local: flag, remote: flag, only_media: flag });
const tags = list(text).optional();
const tagParams = publicParams.extend({ any: tags, all: tags, none: tags });

export function timelineRoutes(
  app: Hono,
  deps: Deps<"notifications" | "guard" | "config" | "accounts" | "timelines" | "present" | "clock">,
): void {
  const { guard, config, timelines, present, clock } = deps;
  listRoutes(app, deps);
  tagRoutes(app, deps);
  conversationRoutes(app, deps);
  markerRoutes(app, deps);
  filterRoutes(app, deps);

  const viewerOf = async (c: Context): Promise<Id | null> =>
    (await guard.optional(c, "read:statuses"))?.accountId ?? null;
  const respond = async (c: Context, viewerId: Id | null, page: Page<Post>): Promise<Response> =>
    jsonPageResponse(c, config.origin, await present.statusPage(viewerId, page, guard.view(c)));

  app.get("/api/v1/timelines/home", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const { body, headers } = await guard
      .view(c)
      .derive(HOME_PAGES, `${accountId} ${c.req.url}`, clock.now(), async (on) => {
        const posts = await timelines.home(accountId, readPageQuery(c, LIMITS), on);
        return encodePage(c, config.origin, await present.statusPage(accountId, posts, on));
      });
    return new Response(body, { headers });
  });
  app.get("/api/v1/timelines/list/:id", async (c) => {
    const { accountId } = await guard.user(c, "read:lists");
    const page = await timelines.lists.timeline(accountId, pathId(c), readPageQuery(c, LIMITS));
    return respond(c, accountId, page);
  });
  app.get("/api/v1/timelines/public", async (c) => {
    const viewerId = await viewerOf(c);
    const { only_media: onlyMedia, ...params } = await readParams(c, publicParams);
    const query = { ...readPageQuery(c, LIMITS), ...params, onlyMedia };
    return respond(c, viewerId, await timelines.public(viewerId, query));
  });
  app.get("/api/v1/timelines/tag/:name", async (c) => {
    const viewerId = await viewerOf(c);
    const { only_media: onlyMedia, ...params } = await readParams(c, tagParams);
    const query = { ...readPageQuery(c, LIMITS), ...params, onlyMedia };
    return respond(c, viewerId, await timelines.tag(viewerId, c.req.param("name"), query));
  });
}
