import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { Hono } from "hono";
import type { Deps } from "../deps.js";
import { createHub } from "./hub.js";
import { type RelayDeps, relayEvents } from "./relay.js";
import { eventSource } from "./sse.js";
import { readStream, STREAMING_SCOPES } from "./streams.js";
import type { Upgrade } from "./websocket.js";

const PATH = "/api/v1/streaming";
const UPGRADE_URL = /^\/api\/v1\/streaming\/?(\?|$)/;

export interface Streams {
  /** Takes a WebSocket request if it is for the streaming API, and says whether it was. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** Ends the streams that are open. */
  close(): void;
}

export function streamingRoutes(
  app: Hono,
  deps: RelayDeps & Deps<"guard" | "clock" | "config" | "metrics" | "joining">,
): Streams {
  const hub = createHub(deps);
  const stopRelaying = relayEvents(deps, hub);
  let webSockets: Promise<Upgrade> | undefined;

  app.get(`${PATH}/health`, (c) => c.text("OK", 200, { "cache-control": "private, no-store" }));
  app.get(`${PATH}/:name{.+}`, async (c) => {
    const caller = await deps.guard.user(c, ...STREAMING_SCOPES);
    const name = c.req.param("name").replaceAll("/", ":");
    const stream = readStream({ ...c.req.query(), stream: name }, caller.accountId);
    await hub.checkAccess(caller, stream);
    hub.checkRoom(caller);
    return eventSource(c, hub, caller, stream);
  });

  return {
    upgrade(request, socket, head) {
      if (!UPGRADE_URL.test(request.url ?? "")) return false;
      // Until the handshake, nothing else listens for a client that has gone.
      socket.on("error", () => socket.destroy());
      webSockets ??= import("./websocket.js").then(({ createWebSockets }) =>
        createWebSockets(deps, hub),
      );
      webSockets
        .then((upgrade) => upgrade(request, socket, head))
        .catch((err) => {
          deps.log.error({ err }, "A WebSocket could not be opened");
          socket.destroy();
        });
      return true;
    },
    close() {
      stopRelaying();
      hub.close();
    },
  };
}
