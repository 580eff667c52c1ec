import type { Hono } from "hono";
import { createRestAPIClient, createStreamingAPIClient } from "masto";
import { onTestFinished } from "vitest";
import type { Network } from "../../src/activitypub/transport/network.js";
import { type Clock, systemClock } from "../../src/base/clock.js";
import type { Logger } from "../../src/base/log.js";
import type { NewAccount } from "../../src/features/accounts/create.js";
import { type Features, openFeatures } from "../../src/features/features.js";
import { createApp } from "../../src/http/app.js";
import { listen } from "../../src/http/server/listener.js";
import { operationsRoutes } from "../../src/http/server/operations.js";
import { createPrometheus } from "../../src/platform/prometheus.js";
import type { Config } from "../../src/platform/settings/config.js";
import { enforceSchemas } from "./api/enforce.js";
import { testKeys } from "./keys.js";
import { createTestStorage, silentLog, testConfig } from "./platform.js";

export interface TestServerOptions {
  clock?: Clock;
  log?: Logger;
  network?: Network;
  /** Pass another server's `config` to be a second node on its database. */
  config?: Partial<Config>;
  /** For storage that has an origin already. */
  port?: number;
  /** Run jobs and deliveries by themselves. Without it, call `settle`. */
  workers?: boolean;
}

/** What goes wrong on a server shows in the test's output. */
const errorsOnly: Logger = {
  ...silentLog,
  error: (fields, message) => console.error(message, fields),
};

/** A whole server on loopback and fresh storage, stopped when the test ends. */
export async function startServer(options: TestServerOptions = {}) {
  const storage = options.config?.dataDir ? undefined : await createTestStorage();
  onTestFinished(() => storage?.remove());
  const listener = await listen("127.0.0.1", options.port ?? 0);
  enforceSchemas(listener.port);
  const url = `http://127.0.0.1:${listener.port}`;
  const metrics = createPrometheus();
  const features = await openFeatures({
    config: testConfig({ origin: url, rateLimit: false, ...storage, ...options.config }),
    clock: options.clock ?? systemClock,
    log: options.log ?? errorsOnly,
    network: options.network,
    generateKeys: testKeys,
    metrics,
  });
  let router: Hono;
  const app = await createApp(features, {
    api: true,
    pages: true,
    before: (hono) => {
      router = hono;
      operationsRoutes(hono, features, metrics);
    },
  });
  let down = false;
  listener.serve({
    ...app,
    fetch: (request, exchange) =>
      down ? new Response(null, { status: 503 }) : app.fetch(request, exchange),
  });
  onTestFinished(async () => {
    app.close();
    await listener.close(0);
    await features.close();
  });
  if (options.workers) {
    await features.events.start();
    await features.startWorkers();
  }

  /** `body` goes as JSON, unless it is form data. */
  async function request(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ) {
    const raw = body instanceof FormData || body instanceof URLSearchParams || body instanceof Blob;
    const json = body !== undefined && !raw;
    const response = await fetch(new URL(path, url), {
      method,
      redirect: "manual",
      headers: { ...(json && { "content-type": "application/json" }), ...headers },
      body: json ? JSON.stringify(body) : (body as FormData | undefined),
    });
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson && text ? JSON.parse(text) : undefined,
    };
  }

  async function user(username: string, account: Omit<NewAccount, "username"> = {}) {
    const created = await features.accounts.create({ username, ...account });
    const scopes = `read write follow push${account.admin ? " admin:read admin:write" : ""}`;
    const token = await features.auth.tokens.create({ accountId: created.id, scopes });
    const as: typeof request = (method, path, body, headers) =>
      request(method, path, body, { authorization: `Bearer ${token}`, ...headers });
    return {
      ...created,
      token,
      features,
      masto: createRestAPIClient({ url, accessToken: token }),
      streaming: () =>
        createStreamingAPIClient({
          streamingApiUrl: url.replace("http", "ws"),
          accessToken: token,
          retry: false,
        }),
      request: as,
      /** The id that another user, of any server, has on this one. */
      idOf: async (other: { handle: string }) => (await features.accounts.resolve(other.handle)).id,
    };
  }

  return {
    ...features,
    url,
    host: new URL(features.config.origin).host,
    /** All but the pages, which have a router of their own. */
    routes: router.routes,
    request,
    user,
    /** While it is down it answers 503 to everything. */
    setDown(value: boolean) {
      down = value;
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startServer>>;
export type TestUser = Awaited<ReturnType<TestServer["user"]>>;

/** Runs the servers' jobs and deliveries until none is due. */
export async function settle(...servers: Pick<Features, "jobs" | "delivery">[]) {
  for (let worked = 1; worked > 0; ) {
    worked = 0;
    for (const { jobs, delivery } of servers) {
      worked += (await jobs.runDue()) + (await delivery.dispatcher.runDue());
    }
  }
}

/** Has `follower` follow `followed`, or ask to, and settles both their servers. */
export async function follow(follower: TestUser, followed: TestUser) {
  await follower.features.relationships.follow(follower.id, await follower.idOf(followed));
  await settle(follower.features, followed.features);
}
