import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { createGuard } from "../../../src/http/requests/guard.js";
import { installApiPlumbing } from "../../../src/http/requests/plumbing.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { createAuthFixture } from "../../features/auth/fixture.js";

export async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

interface Call extends Omit<RequestInit, "headers"> {
  token?: string;
  json?: unknown;
  headers?: Record<string, string>;
}

/** The API's plumbing on a real socket. Add routes to `app` before the first request. */
export async function startApi(config: Partial<Config> = {}) {
  const app = new Hono();
  const server = await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  const { origin } = server;
  const fixture = await createAuthFixture({ origin, rateLimit: false, ...config });
  const { platform, auth } = fixture;
  const guard = createGuard({ ...platform, auth, reads: platform.db });
  const logged: unknown[] = [];
  const log = { ...platform.log, debug() {}, error: (fields: unknown) => void logged.push(fields) };
  installApiPlumbing(app, { guard, log });

  /** A POST if there is a body. */
  function send(path: string, { token, json, ...init }: Call = {}) {
    const body = json === undefined ? init.body : JSON.stringify(json);
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(json !== undefined && { "content-type": "application/json" }),
      ...init.headers,
    };
    return fetch(new URL(path, origin), { method: body ? "POST" : "GET", ...init, body, headers });
  }

  return {
    ...fixture,
    app,
    guard,
    origin,
    logged,
    send,
    async call(path: string, init?: Call) {
      const response = await send(path, init);
      const body = JSON.parse(await response.text());
      return { status: response.status, headers: response.headers, body };
    },
    async member(scopes = "read write", options?: { admin: boolean }) {
      const user = await fixture.addUser(options);
      return { ...user, token: await auth.tokens.create({ accountId: user.id, scopes }) };
    },
    async close() {
      server.close();
      await fixture.close();
    },
  };
}

export type Api = Awaited<ReturnType<typeof startApi>>;

export function multipart(fields: Record<string, string | Blob> | [string, string | Blob][]) {
  const form = new FormData();
  for (const [name, value] of Array.isArray(fields) ? fields : Object.entries(fields)) {
    form.append(name, value);
  }
  return form;
}
