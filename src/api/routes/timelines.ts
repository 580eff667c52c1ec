import type { Hono } from "hono";
import { pageResponse, readPageQuery } from "../../http/paging.js";
import type { Deps } from "../deps.js";

const LIMITS = { defaultLimit: 20, maxLimit: 40 };

export function timelineRoutes(
  app: Hono,
  deps: Deps<"guard" | "config" | "timelines" | "present">,
): void {
  const { guard, config, timelines, present } = deps;
  app.get("/api/v1/timelines/home", async (c) => {
    const { accountId } = await guard.user(c, "read:statuses");
    const page = await timelines.home(accountId, readPageQuery(c, LIMITS));
    return pageResponse(c, config.origin, await present.statusPage(accountId, page));
  });
}
