import { Hono } from "hono";
import { systemClock } from "../../base/clock.js";
import type { Certificates } from "../../features/certificates/index.js";
import { type Features, type FeaturesOptions, openFeatures } from "../../features/features.js";
import { createLogger } from "../../platform/logger.js";
import { createPrometheus, type Prometheus } from "../../platform/prometheus.js";
import { type Settings, withDefaults } from "../../platform/settings/options.js";
import { type App, createApp } from "../app.js";
import { errorResponse } from "../requests/errors.js";
import { listenSecurely } from "./https.js";
import { listen } from "./listener.js";
import { operationsRoutes } from "./operations.js";

export type Role = "all" | "web" | "worker";

export interface ServerOptions
  extends Partial<Pick<FeaturesOptions, "clock" | "log" | "network" | "generateKeys">> {
  role: Role;
  /** Where a worker answers for its health and metrics. Without it, a worker does not listen. */
  workerPort?: number;
}

export interface RunningServer {
  features: Features;
  /** Absent for a worker that does not listen. */
  port?: number;
  /** Absent unless it speaks TLS. */
  certificates?: Certificates;
  /** Finishes the requests and the work that are under way. */
  stop(): Promise<void>;
}

/** How long requests that are under way get to finish when the server stops. */
const GRACE = 5000;

export async function startServer(
  settings: Settings,
  options: ServerOptions,
): Promise<RunningServer> {
  const { role, workerPort, clock = systemClock } = options;
  const asked = withDefaults(role === "worker" ? { ...settings, tls: undefined } : settings);
  const port = role === "worker" ? workerPort : asked.port;
  // First, so that a port in use is reported before anything has been written.
  const secure = asked.tls && (await listenSecurely(asked, asked.tls));
  const listener = secure ?? (port === undefined ? undefined : await listen(asked.host, port));
  const config = role === "worker" ? asked : withDefaults({ ...settings, port: listener?.port });
  const log = options.log ?? createLogger(config.logLevel);
  const metrics = createPrometheus();

  let features: Features | undefined;
  let app: App | undefined;
  async function stop(): Promise<void> {
    app?.close();
    await listener?.close(GRACE);
    await features?.close();
  }
  try {
    features = await openFeatures({ ...options, config, clock, log, metrics });
    app = await appFor(role, features, metrics);
    await features.events.start();
    if (role !== "web") await features.startWorkers();
    listener?.serve(app);
    const certificates = await secure?.certify(features);
    return { features, port: listener?.port, certificates, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function appFor(role: Role, features: Features, metrics: Prometheus): Promise<App> {
  const before = (app: Hono): void => operationsRoutes(app, features, metrics);
  if (role !== "worker") return createApp(features, { api: true, pages: true, before });
  const app = new Hono().onError((error) => errorResponse(error, features.log));
  before(app);
  return {
    fetch: (request, exchange) => app.fetch(request, exchange),
    lastResort: async () => undefined,
    disowns: () => false,
    upgrade: () => false,
    close() {},
  };
}
