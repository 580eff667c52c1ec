import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { Hono } from "hono";
import { getPath } from "hono/utils/url";
import { getOne } from "../activitypub/engine/store.js";
import { acceptsActivity } from "../activitypub/vocabulary/vocabulary.js";
import { notFound } from "../base/errors.js";
import type { EdgeFeatures } from "../features/features.js";
import { publicUrlOf } from "./activitypub/browsers.js";
import { nodeInfoRoutes } from "./activitypub/nodeinfo.js";
import { plainPage } from "./activitypub/plain-pages.js";
import { activityPubRoutes } from "./activitypub/routes.js";
import { webFingerRoutes } from "./activitypub/webfinger.js";
import { fileRoutes } from "./files.js";
import { refuseBarred } from "./requests/barred.js";
import { errorResponse } from "./requests/errors.js";
import { type Exchange, markUnmatched } from "./requests/exchange.js";
import { createGuard } from "./requests/guard.js";
import { routedPath } from "./requests/path.js";
import { installApiPlumbing } from "./requests/plumbing.js";

export interface AppOptions {
  /** Mastodon's API, with OAuth and the pages that signing in needs. */
  api: boolean;
  /** The web pages. */
  pages: boolean;
  /** An app has routes of its own behind Kith's. */
  embedded?: boolean;
  /** Adds routes and middleware ahead of all others. */
  before?(app: Hono): void;
}

/** Everything that Kith answers over HTTP. */
export interface App {
  /** A request that is not Kith's gets 404, and `exchange.unmatched` is set. */
  fetch(request: Request, exchange: Exchange): Response | Promise<Response>;
  /** A plain page, for a GET that neither Kith nor the app has a route for. */
  lastResort(request: Request): Promise<Response | undefined>;
  /** Whether a request is for another app's API, which CORS and rate limits must then leave alone. */
  disowns(request: Request): boolean;
  /** Takes a WebSocket request if it is Kith's, and says whether it was. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** Ends the streams that are open. */
  close(): void;
}

const FOR_MACHINES = /^\/(api|\.well-known|nodeinfo)\//;

/** What is turned off is never loaded, and the pages only when one is first asked for. */
export async function createApp(features: EdgeFeatures, options: AppOptions): Promise<App> {
  const app = new Hono({ getPath: (request) => routedPath(getPath(request)) });
  const guard = createGuard(features);
  options.before?.(app);
  if (options.api || options.pages) app.use(refuseBarred(features));
  installApiPlumbing(app, { guard, log: features.log });
  activityPubRoutes(app, { ...features, guard });
  webFingerRoutes(app, features);
  nodeInfoRoutes(app, features);
  fileRoutes(app, features, { alone: options.api || options.pages });
  const streams = options.api
    ? (await import("./api/api.js")).apiRoutes(app, { ...features, guard })
    : undefined;

  let pages: Promise<Hono> | undefined;
  const loadPages = async (): Promise<Hono> =>
    (await import("./pages/pages.js")).createPages(features, {
      signInOnly: !options.pages,
      rateLimit: guard.rateLimit,
    });
  app.notFound(async (c) => {
    const request = c.req.raw;
    const reading = request.method === "GET" || request.method === "HEAD";
    const { engine, store } = features.federation;
    // An app may have given a post any address as its id.
    const document =
      reading && acceptsActivity(c.req.header("accept")) && (await engine.fetch(request));
    if (document) return document;
    const hasPages = options.api || options.pages;
    const isApps = async (): Promise<boolean> =>
      reading &&
      options.embedded === true &&
      (await getOne(store, publicUrlOf(features.config, request))) !== undefined;
    if (FOR_MACHINES.test(c.req.path) || !hasPages || (await isApps())) {
      markUnmatched(c);
      return errorResponse(notFound("Route"), features.log);
    }
    pages ??= loadPages();
    return (await pages).fetch(c.req.raw, c.env);
  });

  return {
    fetch: (request, exchange) => app.fetch(request, exchange),
    lastResort: async (request) =>
      request.method === "GET" && !request.url.includes("%00")
        ? plainPage(features, publicUrlOf(features.config, request))
        : undefined,
    disowns({ url, method, headers }) {
      const pathname = routedPath(new URL(url).pathname);
      if (!FOR_MACHINES.test(pathname) && (options.api || !pathname.startsWith("/oauth/")))
        return false;
      const asked = method === "OPTIONS" ? headers.get("access-control-request-method") : method;
      const [routes] = app.router.match(!asked || asked === "HEAD" ? "GET" : asked, pathname);
      return routes.every(([[, route]]) => route.method === "ALL");
    },
    upgrade: (request, socket, head) => streams?.upgrade(request, socket, head) ?? false,
    close: () => streams?.close(),
  };
}
