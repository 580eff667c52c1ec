import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import { TLSSocket } from "node:tls";

const NEGOTIATION = /^(connection|upgrade|http2-settings)$/i;

/** Whether the request's Upgrade header lists this protocol. */
export function offers({ headers }: IncomingMessage, protocol: string): boolean {
  return (headers.upgrade ?? "").split(",").some((each) => each.trim().toLowerCase() === protocol);
}

/**
 * Has a request from a server's `upgrade` event answered as if it had offered nothing. Node has
 * stopped parsing by then, before the body, so the server is given the connection anew.
 */
export function declineUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
  const { method, url, httpVersion, rawHeaders } = request;
  // Nothing may follow: Node drops headers beyond its limit, and one may have said where the body ends.
  const lines = [`${method} ${url} HTTP/${httpVersion}`, "connection:close"];
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const [name = "", value] = rawHeaders.slice(at, at + 2);
    if (!NEGOTIATION.test(name)) lines.push(`${name}:${value}`);
  }
  socket.unshift(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), head]));
  const { server } = socket as Duplex & { server: Server };
  server.emit(socket instanceof TLSSocket ? "secureConnection" : "connection", socket);
}
