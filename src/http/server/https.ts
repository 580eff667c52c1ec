import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { createServer } from "node:https";
import { SECOND } from "../../base/clock.js";
import { type Certificates, createCertificates } from "../../features/certificates/index.js";
import type { Features } from "../../features/features.js";
import type { Config, TlsConfig } from "../../platform/settings/config.js";
import { bind, KEEP_ALIVE, type Listener, listen, plainServer } from "./listener.js";

export interface SecureListener extends Listener {
  /** Serves the stored certificate, or orders one. */
  certify(features: Features): Promise<Certificates>;
}

const CHALLENGE = /^\/\.well-known\/acme-challenge\/([\w-]+)$/;

/** Holds both ports: TLS for the app, and plain HTTP for the authority and for redirects. */
export async function listenSecurely(config: Config, tls: TlsConfig): Promise<SecureListener> {
  const { host, port, origin } = config;
  let certificates: Certificates | undefined;
  let markStarted: () => void;
  const started = new Promise<void>((resolve) => {
    markStarted = resolve;
  });

  const secure = createServer({
    keepAliveTimeout: KEEP_ALIVE,
    handshakeTimeout: 30 * SECOND,
    // A visitor who comes while the first certificate is on its way waits for it.
    async SNICallback(_, proceed) {
      await started;
      if (!certificates?.current()) await certificates?.settled();
      proceed(null, certificates?.current());
    },
  });

  const answerPlainly: RequestListener = async (request, response) => {
    const [, token] = CHALLENGE.exec(request.url ?? "") ?? [];
    if (token === undefined) {
      if (certificates?.current()) return redirect(origin, request, response);
      return unavailable(
        response,
        "Kith has no certificate yet. Its log and `kith doctor` say why.",
      );
    }
    try {
      const answer = await certificates?.answer(token);
      response.writeHead(answer ? 200 : 404, { "content-type": "text/plain" }).end(answer);
    } catch {
      unavailable(response, "The database cannot be reached");
    }
  };

  const listener = await listen(host, port, secure);
  const plain = await bind(
    plainServer().on("request", answerPlainly),
    host,
    tls.httpPort,
    "KITH_HTTP_PORT",
  ).catch(async (error) => {
    await listener.close(0);
    throw error;
  });
  return {
    port: listener.port,
    serve: (app) =>
      listener.serve({
        ...app,
        fetch(request, exchange) {
          const { hostname, pathname, search } = new URL(request.url);
          // The handle domain only points the way. Apps in a browser follow it to WebFinger.
          if (tls.names.indexOf(hostname) < 1) return app.fetch(request, exchange);
          const location = origin + pathname + search;
          const headers = { location, "access-control-allow-origin": "*" };
          return new Response(null, { status: redirectStatus(request.method), headers });
        },
      }),
    async certify(features) {
      certificates = createCertificates({ ...features, tls });
      // For clients that name no host.
      await certificates.start((pem) => secure.setSecureContext(pem));
      markStarted();
      return certificates;
    },
    async close(grace) {
      markStarted();
      await Promise.all([certificates?.stop(), listener.close(grace), plain.close(0)]);
    },
  };
}

function redirectStatus(method?: string): number {
  return method === "GET" || method === "HEAD" ? 301 : 308;
}

/** Always to the origin, whatever host the request names. */
function redirect(
  origin: string,
  { method, url }: IncomingMessage,
  response: ServerResponse,
): void {
  const location = origin + (url?.startsWith("/") ? url : "/");
  response.writeHead(redirectStatus(method), { location }).end();
}

function unavailable(response: ServerResponse, reason: string): void {
  response.writeHead(503, { "retry-after": "10", "content-type": "text/plain" }).end(`${reason}\n`);
}
