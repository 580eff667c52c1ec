import type { Hono } from "hono";
import { KithError, notFound } from "../../../base/errors.js";
import type { Deps } from "../deps.js";

/** Apps expect a text always, as Mastodon has a standard one. Kith promises nothing in an admin's name. */
const NO_PRIVACY_POLICY = {
  updated_at: "2026-12-24T00:00:00Z",
  content: "<p>This server has not published a privacy policy.</p>",
};

const unpublished = (what: string) => (): never => {
  throw new KithError(404, "not_found", `This server does not publish ${what}`);
};

/** What admins would publish. They cannot, so Kith answers as a Mastodon whose admins have not. */
export function serverTextRoutes(app: Hono, { guard }: Deps<"guard">): void {
  app.get("/api/v1/instance/privacy_policy", (c) => c.json(NO_PRIVACY_POLICY));
  app.get("/api/v1/instance/domain_blocks", unpublished("its domain blocks"));
  app.get("/api/v1/instance/terms_of_service", unpublished("terms of service"));
  app.get("/api/v1/instance/terms_of_service/:date", unpublished("terms of service"));

  app.post("/api/v1/announcements/:id/dismiss", async (c) => {
    await guard.user(c, "write:accounts");
    throw notFound("Announcement");
  });
  app.on(["PUT", "PATCH", "DELETE"], "/api/v1/announcements/:id/reactions/:name", async (c) => {
    await guard.user(c, "write:favourites");
    throw notFound("Announcement");
  });
}
