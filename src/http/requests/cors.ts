import type { Context, MiddlewareHandler, Next } from "hono";

/** Nothing at these paths trusts a cookie from another origin, so any site may call them. */
export const CORS_PATHS = [
  "/api/*",
  "/oauth/token",
  "/oauth/revoke",
  "/.well-known/*",
  "/nodeinfo/*",
];

const EXPOSED = "Link, Retry-After, X-RateLimit-Limit, X-RateLimit-Remaining, X-RateLimit-Reset";

export const cors: MiddlewareHandler = (c, next) => {
  if (c.req.method === "OPTIONS") return preflight(c);
  // Only browsers need the headers. Outside the API, a cache may pass them anyone's response.
  return c.req.path.startsWith("/api/") && !c.req.header("origin") ? next() : share(c, next);
};

async function preflight(c: Context): Promise<Response> {
  return c.body(null, 204, {
    "access-control-allow-origin": "*",
    "access-control-allow-methods": "GET, HEAD, POST, PUT, PATCH, DELETE",
    "access-control-allow-headers": c.req.header("access-control-request-headers") ?? "*",
    "access-control-max-age": "7200",
  });
}

async function share(c: Context, next: Next): Promise<void> {
  await next();
  c.res.headers.set("access-control-allow-origin", "*");
  c.res.headers.set("access-control-expose-headers", EXPOSED);
}
