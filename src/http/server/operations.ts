import { timingSafeEqual } from "node:crypto";
import { TLSSocket } from "node:tls";
import type { Context, Hono } from "hono";
import { routePath } from "hono/route";
import { KithError } from "../../base/errors.js";
import { digest } from "../../features/auth/index.js";
import { PROBE_PATH, type Probe } from "../../features/diagnosis/index.js";
import type { Features } from "../../features/features.js";
import type { Prometheus } from "../../platform/prometheus.js";
import { createClientAddress, isTrustedProxy } from "../requests/client-address.js";
import type { Exchange } from "../requests/exchange.js";

type Deps = Pick<Features, "config" | "clock" | "auth" | "diagnosis">;

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[?::1\]?|::ffff:127\.\d+\.\d+\.\d+)$/;
const PROXY_HEADERS = ["forwarded", "x-forwarded-for", "x-real-ip", "via"];

/** Health, readiness and metrics. It times every route that is added after it. */
export function operationsRoutes(app: Hono, deps: Deps, metrics: Prometheus): void {
  app.get("/healthz", (c) => c.text("ok\n"));
  // Where Mastodon has it, for its clients.
  app.get("/health", (c) => c.text("OK"));

  app.get("/readyz", async (c) => {
    const reachable = await deps.diagnosis.isReady();
    return reachable ? c.text("ok\n") : c.text("The database cannot be reached\n", 503);
  });

  app.get("/metrics", async (c) => {
    if (!(await mayReadMetrics(c, deps))) {
      throw new KithError(
        401,
        "token_required",
        "Metrics need KITH_METRICS_TOKEN, or an admin's token",
      );
    }
    return c.body(await metrics.read(), 200, {
      "content-type": "text/plain; version=0.0.4; charset=utf-8",
    });
  });

  app.all(PROBE_PATH, async (c) => {
    if (!(await deps.diagnosis.isProbeSecret(bearerOf(c) ?? ""))) {
      throw new KithError(401, "token_required", "This address is for `kith doctor`");
    }
    await c.req.raw.body?.pipeTo(new WritableStream());
    return c.json(probeOf(c, deps));
  });

  const labels = ["method", "route", "status"];
  const observe = metrics.histogram(
    "kith_http_request_seconds",
    "Time to answer a request",
    labels,
  );
  app.use(async (c, next) => {
    const started = performance.now();
    await next();
    const answered = { method: c.req.method, route: routePath(c), status: String(c.res.status) };
    observe(answered, (performance.now() - started) / 1000);
  });
}

/** To the end of the header, as the operator's token may have spaces in it. */
function bearerOf(c: Context): string | undefined {
  return /^bearer +(.+)/i.exec(c.req.header("authorization") ?? "")?.[1];
}

function isProxied(c: Context): boolean {
  return PROXY_HEADERS.some((name) => c.req.header(name) !== undefined);
}

function probeOf(c: Context, { config, clock }: Deps): Probe {
  const peer = createClientAddress([])(c)?.address ?? "";
  const forwarded = c.req.header("x-forwarded-for") !== undefined;
  const trusted = isTrustedProxy(config.trustedProxies, peer) ? "believed" : "ignored";
  return {
    peer,
    proxied: isProxied(c),
    encrypted: (c.env as Exchange).incoming?.socket instanceof TLSSocket,
    forwardedFor: forwarded ? trusted : "absent",
    time: clock.now(),
  };
}

async function mayReadMetrics(c: Context, { config, auth }: Deps): Promise<boolean> {
  const token = bearerOf(c);
  const { metricsToken } = config;
  if (token === undefined) return metricsToken === undefined && isOwnMachine(c, config.origin);
  const matches =
    metricsToken && timingSafeEqual(Buffer.from(digest(token)), Buffer.from(digest(metricsToken)));
  if (matches) return true;
  const grant = await auth.tokens.verify(token);
  return grant?.admin === true && !grant.suspended && !grant.disabled;
}

/** Behind a proxy every request is from loopback, so this holds only for a server that is not public. */
function isOwnMachine(c: Context, origin: string): boolean {
  const peer = (c.env as Exchange).incoming?.socket.remoteAddress ?? "";
  return LOOPBACK.test(new URL(origin).hostname) && LOOPBACK.test(peer) && !isProxied(c);
}
