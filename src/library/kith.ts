import type { Handlers } from "../activitypub/engine/handlers.js";
import { isHttpUrl } from "../activitypub/vocabulary/values.js";
import { systemClock } from "../base/clock.js";
import { notFound } from "../base/errors.js";
import type { Json } from "../base/json.js";
import { noMetrics } from "../base/metrics.js";
import { type Features, openFeatures } from "../features/features.js";
import { type App, createApp } from "../http/app.js";
import { errorResponse } from "../http/requests/errors.js";
import type { Exchange } from "../http/requests/exchange.js";
import { createLogger } from "../platform/logger.js";
import type { Config } from "../platform/settings/config.js";
import { readSettings } from "../platform/settings/environment.js";
import { withDefaults } from "../platform/settings/options.js";
import { createNaming, exposeAccounts } from "./accounts.js";
import { applyDecisions } from "./decisions.js";
import { exposeDeliveries, exposeHealing, exposeMoves } from "./healing.js";
import { exposeImports } from "./imports.js";
import { createMiddleware, createUpgrade } from "./node.js";
import { exposeRelationships } from "./relationships.js";
import type { Connection, Decisions, Kith, KithOptions } from "./types/kith.js";

/** Opens and migrates the database. Add handlers, then call `start`. */
export async function createKith<Context extends Json = Json>(
  options: KithOptions<Context> = {},
): Promise<Kith<Context>> {
  const { api = false, pages = false, clock = systemClock } = options;
  const config = configOf(options as KithOptions);
  const log = options.log ?? createLogger(config.logLevel);
  const features = await openFeatures({ config, clock, log, metrics: noMetrics });
  try {
    const app = await createApp(features, { api, pages });
    await features.events.start();
    return expose(features, app, options as Decisions) as Kith<Context>;
  } catch (error) {
    await features.close();
    throw error;
  }
}

function configOf(options: KithOptions): Config {
  const settings = readSettings(options.env ?? {});
  const url = options.databaseUrl;
  return withDefaults({
    ...settings,
    origin: options.origin ?? settings.origin,
    dataDir: options.dataDir ?? settings.dataDir,
    postgres: url ? { ...settings.postgres, url } : settings.postgres,
    allowPrivateNetwork: options.allowPrivateNetwork ?? settings.allowPrivateNetwork,
    authorizedFetch: options.authorizedFetch ?? settings.authorizedFetch,
    federateBlocks: options.federateBlocks ?? settings.federateBlocks,
    logLevel: settings.logLevel ?? "warn",
  });
}

function expose(features: Features, app: App, decisions: Decisions): Kith {
  const { config, log, federation } = features;
  const { engine } = federation;
  const naming = createNaming(features);
  applyDecisions(engine, decisions, naming);
  let starting: Promise<void> | undefined;

  const handle: Kith["handle"] = async (request, connection) => {
    if (app.disowns(request)) return undefined;
    const exchange: Exchange = { incoming: (connection as Connection | undefined)?.incoming };
    const response = await app.fetch(request, exchange);
    return exchange.unmatched ? undefined : response;
  };

  return {
    origin: config.origin,
    handle,
    fetch: async (request, connection) =>
      (await handle(request, connection)) ?? errorResponse(notFound("Route"), log),
    middleware: createMiddleware({ origin: config.origin, log, handle }),
    upgrade: createUpgrade(app.upgrade),
    accounts: exposeAccounts(features, naming),
    relationships: { ...exposeRelationships(features, naming), ...exposeHealing(features, naming) },
    deliveries: exposeDeliveries(features, naming),
    moves: exposeMoves(features, naming),
    imports: exposeImports(features, naming),
    inbox: handlersOf(engine.inbox),
    outbox: handlersOf(engine.outbox),
    send: async (account, document) => engine.post((await naming.local(account)).uri, document),
    async lookup(address, { as, refresh } = {}) {
      const account = await (isHttpUrl(address) ? naming.find(address) : naming.resolve(address));
      if (account && refresh) await features.accounts.fetch(account.uri, { refresh });
      if (account) return structuredClone(await engine.lookUp(account.uri));
      const reader = as && (await naming.local(as)).uri;
      return structuredClone(await engine.lookUp(address, { as: reader, refresh }));
    },
    start: () => (starting ??= features.startWorkers()),
    async close() {
      await starting?.catch(() => {});
      app.close();
      await features.close();
    },
  };
}

function handlersOf({ on, when, replace, otherwise }: Handlers): Handlers {
  return { on, when, replace, otherwise };
}
