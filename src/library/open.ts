import { z } from "zod";
import type { Handlers } from "../activitypub/engine/handlers.js";
import { redirectTo } from "../activitypub/engine/http/get.js";
import { isHttpUrl } from "../activitypub/vocabulary/values.js";
import { systemClock } from "../base/clock.js";
import { notFound } from "../base/errors.js";
import type { FeaturesOptions } from "../features/features.js";
import { type Features, openFeatures } from "../features/features.js";
import { type App, createApp } from "../http/app.js";
import { errorResponse } from "../http/requests/errors.js";
import type { Exchange } from "../http/requests/exchange.js";
import { createLogger } from "../platform/logger.js";
import { createPrometheus } from "../platform/prometheus.js";
import { createNaming, exposeAccounts } from "./accounts.js";
import { check, flag, options, reference } from "./arguments.js";
import { exposeCleanup } from "./cleanup.js";
import { applyDecisions } from "./decisions.js";
import { exposeDeliveries, exposeHealing, exposeMoves } from "./healing.js";
import { exposeImports } from "./imports.js";
import { createMiddleware, createUpgrade } from "./node.js";
import { configOf } from "./options.js";
import { createOn } from "./posts/happenings.js";
import { exposePublishing } from "./posts/publishing.js";
import { createPostReader } from "./posts/reading.js";
import { exposeRelationships } from "./relationships.js";
import { createSend } from "./send.js";
import type { Connection, Decisions, Kith, KithOptions } from "./types/kith.js";

/** Apart from `createKith`, so that the published types name nothing of the features. */
export async function openKith(
  options: KithOptions,
  parts: Pick<FeaturesOptions, "network" | "generateKeys"> = {},
): Promise<{ kith: Kith; features: Features }> {
  const config = configOf(options);
  const { clock = systemClock, log = createLogger(config.logLevel) } = options;
  const metrics = createPrometheus();
  const features = await openFeatures({ config, clock, log, metrics, ...parts });
  try {
    const app = await createApp(features, { api: config.api, pages: config.pages, embedded: true });
    await features.events.start();
    return { kith: { ...expose(features, app, options), metrics: metrics.read }, features };
  } catch (error) {
    await features.close();
    throw error;
  }
}

function expose(features: Features, app: App, decisions: Decisions): Omit<Kith, "metrics"> {
  const { config, log, federation } = features;
  const { engine } = federation;
  const naming = createNaming(features);
  applyDecisions(features, decisions, naming);
  const reader = createPostReader(features, naming);
  let starting: Promise<void> | undefined;

  const handle: Kith["handle"] = async (request, connection) => {
    if (app.disowns(request)) return toIdOfPage(features, request);
    const exchange: Exchange = { incoming: (connection as Connection | undefined)?.incoming };
    const response = await app.fetch(request, exchange);
    return exchange.unmatched ? toIdOfPage(features, request) : response;
  };

  return {
    origin: config.origin,
    handle,
    fetch: async (request, connection) =>
      (await handle(request, connection)) ??
      (await app.lastResort(request)) ??
      errorResponse(notFound("Route"), log),
    middleware: createMiddleware({
      origin: config.origin,
      log,
      handle,
      lastResort: app.lastResort,
    }),
    upgrade: createUpgrade(app.upgrade),
    accounts: exposeAccounts(features, naming),
    relationships: { ...exposeRelationships(features, naming), ...exposeHealing(features, naming) },
    deliveries: exposeDeliveries(features, naming),
    moves: exposeMoves(features, naming),
    imports: exposeImports(features, naming),
    cleanup: exposeCleanup(features, naming),
    inbox: handlersOf(engine.inbox),
    outbox: handlersOf(engine.outbox),
    ...exposePublishing(features, naming, reader),
    post: reader.post,
    posts: reader.posts,
    on: createOn(features, reader),
    send: createSend(features, naming),
    async lookup(address, given) {
      check("address", z.string(), address);
      check("options", options({ as: reference.optional(), refresh: flag }), given);
      const { as, refresh } = given ?? {};
      const account = await (isHttpUrl(address) ? naming.find(address) : naming.resolve(address));
      if (account && refresh) await features.accounts.fetch(account.uri, { refresh });
      if (account) return structuredClone(await engine.lookUp(account.uri));
      const asker = as && (await naming.local(as)).uri;
      return structuredClone(await engine.lookUp(address, { as: asker, refresh }));
    },
    start: () => (starting ??= features.startWorkers()),
    async close() {
      await starting?.catch(() => {});
      app.close();
      await features.close();
    },
  };
}

/** Other servers are given a post's page when someone pastes it into their search. */
async function toIdOfPage(
  { config, posts }: Features,
  request: Request,
): Promise<Response | undefined> {
  if (
    request.method !== "GET" ||
    !/activity\+json|activitystreams/.test(request.headers.get("accept") ?? "")
  )
    return undefined;
  const { pathname, search } = new URL(request.url);
  const page = config.origin + pathname + search;
  const post = await posts.find(null, page);
  return post && post.uri !== page ? redirectTo(post.uri) : undefined;
}

function handlersOf({ on, when, replace, otherwise }: Handlers): Handlers {
  return { on, when, replace, otherwise };
}
