import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { KithError, messageOf } from "../../base/errors.js";
import type { App } from "../app.js";
import { declineUpgrade, offers } from "../requests/upgrade.js";

/** A port that is held from the start, and answers 503 until it is given an app. */
export interface Listener {
  port: number;
  serve(app: Pick<App, "fetch" | "upgrade">): void;
  /** Takes no more requests, and gives those under way `grace` milliseconds to finish. */
  close(grace: number): Promise<void>;
}

/** Longer than reverse proxies keep an idle connection, so that they are the ones to close it. */
const KEEP_ALIVE = 65_000;

export async function listen(host: string, port: number): Promise<Listener> {
  let handle: RequestListener = (_, response) =>
    response.writeHead(503, { "retry-after": "1" }).end("Starting\n");
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE }, (request, response) =>
    handle(request, response),
  );
  try {
    await once(server.listen({ host, port, backlog: 4096 }), "listening");
  } catch (cause) {
    throw new KithError(500, "cannot_listen", explain(cause, host, port), { cause });
  }
  return {
    port: (server.address() as AddressInfo).port,
    serve(app) {
      handle = getRequestListener((request, { incoming }) =>
        app.fetch(request, { incoming: incoming as never }),
      );
      server.on("upgrade", (request, socket, head) => {
        if (!offers(request, "websocket")) return declineUpgrade(request, socket, head);
        if (app.upgrade(request, socket, head)) return;
        socket.on("error", () => {}).end("HTTP/1.1 404 Not Found\r\nconnection: close\r\n\r\n");
      });
    },
    close: (grace) => close(server, grace),
  };
}

function explain(error: unknown, host: string, port: number): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE")
    return `Port ${port} is already in use. Stop what is using it, or set KITH_PORT to another.`;
  return `Cannot listen on ${host} port ${port} (${messageOf(error)}). Check KITH_HOST and KITH_PORT.`;
}

async function close(server: Server, grace: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A kept-alive connection that is busy now becomes idle later.
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const cutOff = setTimeout(() => server.closeAllConnections(), grace);
  await closed;
  clearInterval(sweep);
  clearTimeout(cutOff);
}
