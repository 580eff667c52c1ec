import type { Hono, MiddlewareHandler } from "hono";
import { invalid } from "../../base/errors.js";
import type { Logger } from "../../base/log.js";
import { CORS_PATHS, cors } from "./cors.js";
import { errorResponse } from "./errors.js";
import type { Guard } from "./guard.js";

const RATE_LIMITED_PATHS = ["/api/*", "/oauth/token", "/oauth/revoke"];

/** PostgreSQL refuses NUL in any text, and routes pass parts of the path to their queries. */
const refuseNul: MiddlewareHandler = (c, next) => {
  if (c.req.url.includes("%00")) throw invalid("The URL must not contain a NUL character");
  return next();
};

/** CORS, rate limits and JSON errors. Call it before any route is registered. */
export function installApiPlumbing(app: Hono, { guard, log }: { guard: Guard; log: Logger }): void {
  for (const path of CORS_PATHS) app.use(path, cors);
  app.use("/api/*", refuseNul);
  if (guard.rateLimit)
    for (const path of RATE_LIMITED_PATHS) app.use(path, guard.rateLimit.middleware);
  app.onError((error) => errorResponse(error, log));
}
