import { type IncomingMessage, STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";
import { isJsonObject } from "../../../base/json.js";
import { addressBlocked } from "../../requests/barred.js";
import { createClientAddress } from "../../requests/client-address.js";
import { publicError } from "../../requests/errors.js";
import { bearerOf, type Caller } from "../../requests/guard.js";
import { malformed } from "../../requests/param-tree.js";
import type { Deps } from "../deps.js";
import type { Hub } from "./hub.js";
import { readStream, STREAMING_SCOPES } from "./streams.js";

const MAX_MESSAGE_BYTES = 4096;
/** Messages from a client that have not been answered, or whose answers it has not read. */
const MAX_WAITING_MESSAGES = 500;
const MAX_UNANSWERED_PINGS = 3;
const CLOSINGS = {
  unauthorised: [1008, "The access token is no longer valid"],
  restart: [1012, "Connect again"],
} as const;

export type Upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => Promise<void>;

/** Any number of streams on one connection. */
export function createWebSockets(
  { guard, log, config, joining }: Deps<"guard" | "log" | "config" | "joining">,
  hub: Hub,
): Upgrade {
  const clientOf = createClientAddress(config.trustedProxies);
  // It echoes the first subprotocol, which browsers insist on when the token was sent as one.
  const server = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_MESSAGE_BYTES,
  });

  function serve(client: WebSocket, caller: Caller, query: URLSearchParams): void {
    let unansweredPings = 0;
    let waitingMessages = 0;
    let turn = Promise.resolve();
    const connection = hub.connect(caller, {
      send: (stream, event, payload) => client.send(JSON.stringify({ stream, event, payload })),
      heartbeat: () =>
        unansweredPings++ < MAX_UNANSWERED_PINGS ? client.ping() : client.terminate(),
      backlog: () => client.bufferedAmount,
      end: (why) => client.close(CLOSINGS[why][0], CLOSINGS[why][1]),
      drop: () => client.terminate(),
    });

    async function obey(message: unknown): Promise<void> {
      const { type } = isJsonObject(message) ? message : {};
      if (type !== "subscribe" && type !== "unsubscribe") {
        throw malformed("A message must be a JSON object whose type is subscribe or unsubscribe");
      }
      const stream = readStream(message, caller.accountId);
      if (type === "subscribe") await hub.checkAccess(caller, stream);
      connection[type](stream);
    }

    function complain(error: unknown): Promise<void> {
      const { message, status } = publicError(error, log);
      return new Promise((sent) =>
        client.send(JSON.stringify({ error: message, status }), () => sent()),
      );
    }

    /** In order, though checking a list takes a while. */
    function receive(message: unknown): void {
      if (++waitingMessages > MAX_WAITING_MESSAGES) {
        client.terminate();
        return;
      }
      turn = turn
        .then(() => obey(message))
        .catch(complain)
        .finally(() => waitingMessages--);
    }

    client
      .on("message", (data) => receive(parse(String(data))))
      .on("pong", () => {
        unansweredPings = 0;
      })
      .on("error", (err) => log.debug({ err }, "A WebSocket client broke the protocol"))
      .on("close", connection.forget);
    if (query.get("stream")) receive({ ...Object.fromEntries(query), type: "subscribe" });
  }

  return async (request, socket, head) => {
    try {
      if (await joining.blocks.isBarred(() => clientOf(request)?.address)) throw addressBlocked();
      const query = new URLSearchParams(request.url?.replace(/^[^?]*/, ""));
      const { authorization, "sec-websocket-protocol": protocols } = request.headers;
      const token =
        bearerOf(authorization) || query.get("access_token") || protocols?.split(",")[0]?.trim();
      const caller = await guard.bearer(token, ...STREAMING_SCOPES);
      hub.checkRoom(caller);
      server.handleUpgrade(request, socket, head, (client) => serve(client, caller, query));
    } catch (error) {
      const { status, code, message } = publicError(error, log);
      const start = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\n`;
      const body = JSON.stringify({ error: message, code });
      socket.end(
        `${start}content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
        () => socket.destroy(),
      );
    }
  };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
