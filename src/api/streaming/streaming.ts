import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { Hono } from "hono";
import type { Deps } from "../deps.js";

export interface Streams {
  /** Takes a WebSocket request if it is for the streaming API, and says whether it was. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** Ends the streams that are open. */
  close(): void;
}

export function streamingRoutes(_: Hono, __: Deps<"guard">): Streams {
  return { upgrade: () => false, close() {} };
}
