import type { Hono } from "hono";
import { pathId } from "../../requests/fields.js";
import type { Deps } from "../deps.js";
import { type AnnouncementDeps, presentAnnouncements } from "../entities/announcement.js";

const PATH = "/api/v1/announcements";

export function announcementRoutes(app: Hono, deps: AnnouncementDeps & Deps<"guard">): void {
  const { guard, announcements } = deps;

  app.get(PATH, async (c) => {
    const accountId = (await guard.optional(c))?.accountId;
    if (!accountId) return c.json([]);
    const shown = await announcements.shownTo(accountId);
    return c.json(await presentAnnouncements(deps, accountId, shown));
  });

  app.post(`${PATH}/:id/dismiss`, async (c) => {
    await announcements.dismiss((await guard.owner(c, "write:accounts")).accountId, pathId(c));
    return c.json({});
  });

  app.on(["PUT", "PATCH", "DELETE"], `${PATH}/:id/reactions/:name`, async (c) => {
    const { accountId } = await guard.user(c, "write:favourites");
    const act = c.req.method === "DELETE" ? announcements.unreact : announcements.react;
    await act(accountId, pathId(c), c.req.param("name"));
    return c.json({});
  });
}
