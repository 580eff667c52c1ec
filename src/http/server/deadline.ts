// Node gives every request five minutes to arrive, with no exception for one. This does the same
// in its place, and lets an upload go on for as long as it moves.

import type { Server } from "node:http";
import { MINUTE } from "../../base/clock.js";
import { mayBeSlow } from "../requests/exchange.js";

const DEADLINE = 5 * MINUTE;

export function limitRequestTime(server: Server): void {
  // The headers keep their own time-out.
  server.requestTimeout = 0;
  server.on("request", (request) => {
    const { headers, socket } = request;
    if (!headers["content-length"] && !headers["transfer-encoding"]) return;
    let seen = socket.bytesRead;
    const timer = setTimeout(() => {
      if (request.complete) return;
      if (!mayBeSlow(request) || socket.bytesRead === seen) return void socket.destroy();
      seen = socket.bytesRead;
      timer.refresh();
    }, DEADLINE).unref();
    request.once("close", () => clearTimeout(timer));
  });
}
