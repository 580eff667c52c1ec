import type { Context } from "hono";
import type { Exchange } from "../../requests/exchange.js";
import type { Caller } from "../../requests/guard.js";
import type { Connection, Hub } from "./hub.js";
import type { Stream } from "./streams.js";

const HEADERS = {
  "content-type": "text/event-stream",
  "cache-control": "private, no-store",
  // Asks nginx to pass each event on at once.
  "x-accel-buffering": "no",
};

/** One stream, as server-sent events. */
export function eventSource(c: Context, hub: Hub, caller: Caller, stream: Stream): Response {
  // Nobody would read or cancel the body of the answer to a HEAD request.
  if (c.req.method === "HEAD") return c.body(null, 200, HEADERS);
  const socket = (c.env as Exchange).incoming?.socket;
  let connection: Connection;

  function start(controller: ReadableStreamDefaultController<Uint8Array>): void {
    const write = (text: string): void => controller.enqueue(Buffer.from(text));
    write(":)\n\n");
    connection = hub.connect(caller, {
      // Mastodon.py ends the stream at any data that is not JSON.
      send: (_, event, payload = "{}") => write(`event: ${event}\ndata: ${payload}\n\n`),
      heartbeat: () => write(":thump\n\n"),
      backlog: () => -(controller.desiredSize ?? 0),
      end: () => controller.close(),
      drop: () =>
        socket ? socket.destroy() : controller.error(new Error("The reader is too slow")),
    });
    connection.subscribe(stream);
  }

  const body = new ReadableStream(
    { start, cancel: () => connection.forget() },
    new ByteLengthQueuingStrategy({ highWaterMark: 0 }),
  );
  return c.body(body, 200, HEADERS);
}
