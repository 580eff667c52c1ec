import type { Hono } from "hono";

const PROFILE = "/:name{@[^/]+}";

/** Mastodon's addresses that people have bookmarked or linked to, and the nearest page here. */
const MOVED: Record<string, string> = {
  [`${PROFILE}/with_replies`]: "/:name/replies",
  [`${PROFILE}/media`]: "/:name",
  [`${PROFILE}/tagged/:tag`]: "/:name",
  [`${PROFILE}/:id{[0-9]+}/embed`]: "/:name/:id",
  "/:name{@[^/@]+@[^/]+}/:id{[0-9]+}": "/posts/:id",
  "/users/:feed{[^/]+[.]rss}": "/@:feed",
  "/auth/sign_in": "/sign-in",
  "/deck/*": "/home",
  "/web/*": "/home",
};

export function adoptedPages(app: Hono, origin: string): void {
  for (const [from, to] of Object.entries(MOVED))
    app.get(from, (c) =>
      c.redirect(origin + to.replace(/:(\w+)/g, (_, name) => encodeURI(c.req.param(name) ?? ""))),
    );
}
