import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { KithError } from "../base/errors.js";
import { isJsonObject } from "../base/json.js";
import type { Logger } from "../base/log.js";
import { declineUpgrade, offers } from "../http/requests/upgrade.js";
import type { Kith } from "./types/kith.js";

/** What Express and its body parsers add. */
type Incoming = IncomingMessage & { originalUrl?: string; body?: unknown; rawBody?: unknown };

interface Host {
  origin: string;
  log: Logger;
  handle(request: Request, from: { incoming: IncomingMessage }): Promise<Response | undefined>;
  lastResort(request: Request): Promise<Response | undefined>;
}

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

/** It leaves the globals alone, and does not touch the body of a request that is not Kith's. */
export function createMiddleware(host: Host): Kith["middleware"] {
  async function answer(
    incoming: Incoming,
    outgoing: ServerResponse,
    isLast: boolean,
  ): Promise<boolean> {
    const path = incoming.originalUrl ?? incoming.url ?? "";
    if (!path.startsWith("/") || !METHODS.includes(incoming.method ?? "")) return false;
    const gone = new AbortController();
    outgoing.once("close", () => outgoing.writableFinished || gone.abort());
    const request = new Request(host.origin + path, {
      method: incoming.method,
      signal: gone.signal,
      duplex: "half",
      ...contentOf(incoming, host.log),
    });
    const response =
      (await host.handle(request, { incoming })) ??
      (isLast ? await host.lastResort(request) : undefined);
    if (response) await write(response, outgoing);
    return response !== undefined;
  }

  return (incoming, outgoing, next) => {
    const pass = (error?: unknown): void => {
      if (next) next(error);
      else outgoing.writeHead(error ? 500 : 404).end();
    };
    answer(incoming, outgoing, !next).then(
      (answered) => answered || pass(),
      (error) => (outgoing.headersSent ? outgoing.destroy() : pass(error)),
    );
  };
}

/**
 * Once a server has an `upgrade` listener, Node sends it the ordinary requests that offer h2c too.
 * They go back to the server, whoever's they are. Any other protocol may be the app's own.
 */
export function createUpgrade(takeWebSocket: Kith["upgrade"]): Kith["upgrade"] {
  return (request, socket, head) => {
    if (!offers(request, "h2c")) return takeWebSocket(request, socket, head);
    declineUpgrade(request, socket, head);
    return true;
  };
}

function contentOf(incoming: Incoming, log: Logger): Pick<RequestInit, "headers" | "body"> {
  const headers = new Headers();
  for (const [name, value] of Object.entries(incoming.headers)) {
    // HTTP/2 has pseudo-headers.
    if (!name.startsWith(":")) headers.set(name, [value].flat().join(", "));
  }
  if (incoming.method === "GET" || incoming.method === "HEAD") return { headers };
  if (!incoming.readableDidRead) {
    return { headers, body: lazily(() => incoming.iterator({ destroyOnReturn: false })) };
  }
  const declared = Number(headers.get("content-length"));
  headers.delete("content-length");
  headers.delete("content-encoding");
  const body = lazily(async function* () {
    yield consumedBody(incoming, declared, log);
  });
  return { headers, body };
}

function lazily(open: () => AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    chunks ??= open();
    const { done, value } = await chunks.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

/** The bytes that a body parser has read before us, as near as they can be had. */
function consumedBody(incoming: Incoming, declared: number, log: Logger): Uint8Array {
  const { rawBody, body, headers } = incoming;
  const kept = rawBody ?? body;
  if (kept instanceof Uint8Array || typeof kept === "string") return Buffer.from(kept);
  const isForm = headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
  const rebuilt = Buffer.from(
    isForm ? new URLSearchParams(fieldsOf(body, "")).toString() : JSON.stringify(body ?? {}),
  );
  const signed = headers.digest !== undefined || headers["content-digest"] !== undefined;
  if (!signed || declared === 0 || rebuilt.length === declared) return rebuilt;
  // The signature covers the exact bytes. A 503 has the sender try again once this is put right.
  const message = "A body parser has consumed the signed body. Mount Kith ahead of it";
  log.error({ path: incoming.url }, message);
  throw new KithError(503, "body_consumed", message);
}

function fieldsOf(value: unknown, name: string): [string, string][] {
  if (Array.isArray(value)) {
    const itemName = (item: unknown, index: number): string =>
      name.endsWith("[]") ? name : `${name}[${isJsonObject(item) ? index : ""}]`;
    return value.flatMap((item, index) => fieldsOf(item, itemName(item, index)));
  }
  if (!isJsonObject(value)) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, name ? `${name}[${key}]` : key),
  );
}

async function write(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === "set-cookie") outgoing.appendHeader(name, value);
    else outgoing.setHeader(name, value);
  }
  // The rest of a body that was refused is not waited for.
  if (response.status === 413) outgoing.setHeader("connection", "close");
  if (!response.body) return void outgoing.end();
  if (response.headers.get("content-type")?.startsWith("text/event-stream"))
    outgoing.flushHeaders();
  await pipeline(response.body, outgoing);
}
