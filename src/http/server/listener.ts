import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { KithError, messageOf } from "../../base/errors.js";
import type { App } from "../app.js";
import { declineUpgrade, offers } from "../requests/upgrade.js";
import { limitRequestTime } from "./deadline.js";

/** A port that is held from the start, and answers 503 until it is given an app. */
export interface Listener {
  port: number;
  serve(app: Pick<App, "fetch" | "upgrade">): void;
  /** Takes no more requests, and gives those under way `grace` milliseconds to finish. */
  close(grace: number): Promise<void>;
}

/** Longer than reverse proxies keep an idle connection, so that they are the ones to close it. */
export const KEEP_ALIVE = 65_000;

export function plainServer(): Server {
  return createServer({ keepAliveTimeout: KEEP_ALIVE });
}

export async function listen(
  host: string,
  port: number,
  server: Server = plainServer(),
): Promise<Listener> {
  let handle: RequestListener = (_, response) =>
    response.writeHead(503, { "retry-after": "1" }).end("Starting\n");
  limitRequestTime(server);
  server.on("request", (request, response) => handle(request, response));
  return {
    ...(await bind(server, host, port, "KITH_PORT")),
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
  };
}

/** `variable` is the setting that chose the port. */
export async function bind(
  server: Server,
  host: string,
  port: number,
  variable: string,
): Promise<Omit<Listener, "serve">> {
  // Node's own list leaves out those that are still in their TLS handshake.
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
  });
  try {
    // Given no host, Node takes "::" too, but falls back to IPv4 on a machine without IPv6.
    const address = { host: host === "::" ? undefined : host, port, backlog: 4096 };
    await once(server.listen(address), "listening");
  } catch (cause) {
    throw new KithError(500, "cannot_listen", explain(cause, host, port, variable), { cause });
  }
  return {
    port: (server.address() as AddressInfo).port,
    close: (grace) => close(server, sockets, grace),
  };
}

function explain(error: unknown, host: string, port: number, variable: string): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE")
    return `Port ${port} is already in use. Stop what is using it, or set ${variable} to another.`;
  if (code === "EACCES" && port < 1024)
    return `This user may not listen on port ${port}. Give Kith that right (in a systemd unit, AmbientCapabilities=CAP_NET_BIND_SERVICE), or set ${variable} to a port above 1023 and forward ${port} to it.`;
  return `Cannot listen on ${host} port ${port} (${messageOf(error)}). Check KITH_HOST and ${variable}.`;
}

async function close(server: Server, sockets: Set<Socket>, grace: number): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  // A kept-alive connection that is busy now becomes idle later.
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  const cutOff = setTimeout(() => {
    for (const socket of sockets) socket.destroy();
  }, grace);
  await closed;
  clearInterval(sweep);
  clearTimeout(cutOff);
}
