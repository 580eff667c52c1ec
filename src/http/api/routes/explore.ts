import type { Hono } from "hono";
import type { Deps } from "../deps.js";

const TRENDS = ["trends", "trends/tags", "trends/links", "trends/statuses"];

/** Kith ranks nothing, so it answers as a Mastodon with trends off. Apps show a 404 as a failure. */
export function exploreRoutes(app: Hono, { guard }: Deps<"guard">): void {
  for (const path of TRENDS) app.get(`/api/v1/${path}`, (c) => c.json([]));
  app.on("GET", ["/api/v1/suggestions", "/api/v2/suggestions"], async (c) => {
    await guard.user(c, "read:accounts");
    return c.json([]);
  });
}
