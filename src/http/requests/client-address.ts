import type { IncomingMessage } from "node:http";
import type { HttpBindings } from "@hono/node-server";
import type { Context } from "hono";
import ipaddr from "ipaddr.js";
import { type Address, covers, parseRange, type Range } from "../../base/text/ip-range.js";

export interface Client {
  address: string;
  /** What limits count against: the address, or for IPv6 the /64 that one customer holds. */
  network: string;
}

/** Undefined when Kith is mounted in a host that passes no socket. */
export type ClientAddress = (from: Context | IncomingMessage) => Client | undefined;

/** X-Forwarded-For is read from the right, and only for as long as trusted proxies wrote it. */
export function createClientAddress(trustedProxies: string[]): ClientAddress {
  const ranges = trustedProxies.map(parseRange);

  return (from) => {
    const bare = "socket" in from;
    const incoming = bare ? from : (from.env as Partial<HttpBindings> | undefined)?.incoming;
    let address = parseAddress(incoming?.socket.remoteAddress);
    if (!address) return undefined;
    const forwarded = bare ? from.headers["x-forwarded-for"] : from.req.header("x-forwarded-for");
    const hops = forwarded?.toString().split(",") ?? [];
    while (isWithin(ranges, address)) {
      const previous = parseAddress(hops.pop());
      if (!previous) break;
      address = previous;
    }
    return { address: address.toString(), network: networkOf(address) };
  };
}

export function isTrustedProxy(trustedProxies: string[], peer: string): boolean {
  const address = parseAddress(peer);
  return address !== undefined && isWithin(trustedProxies.map(parseRange), address);
}

function isWithin(ranges: Range[], address: Address): boolean {
  return ranges.some((range) => covers(range, address));
}

function parseAddress(text = ""): Address | undefined {
  // Some proxies add the port.
  const host = text.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  return ipaddr.isValid(host) ? ipaddr.process(host) : undefined;
}

function networkOf(address: Address): string {
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}
