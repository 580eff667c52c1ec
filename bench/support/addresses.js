import { lookup } from "node:dns/promises";
import { BlockList, connect } from "node:net";
import { connect as connectTls } from "node:tls";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

const routes = new Map();
const portOf = ({ port, protocol }) => Number(port || (protocol === "https:" ? 443 : 80));

/**
 * Reads `ORIGIN`, or `ORIGIN@HOST:PORT` for an origin whose proxy passes plain HTTP to that
 * address. It must be on loopback, since the benchmark writes thousands of posts.
 */
export async function readAddress(text) {
  const [named, behind] = text.split("@");
  const url = new URL(behind ? `http://${behind}` : named);
  const found = await lookup(url.hostname.replace(/^\[|\]$/g, ""), { all: true });
  if (!found.every(({ address, family }) => LOOPBACK.check(address, `ipv${family}`)))
    throw new Error(
      `${url.hostname} is not on loopback. Only load a throwaway server on this machine.`,
    );
  const { address } = found.find(({ family }) => family === 4) ?? found[0];
  const { origin } = new URL(named);
  return { origin, host: address, port: portOf(url), tls: url.protocol === "https:" };
}

/** From now on its origin leads to this address, whatever the name may later resolve to. */
export const pin = (address) => routes.set(address.origin, address);

export const isPinned = (url) => routes.has(new URL(url).origin);

export function connectTo(url) {
  const { origin, hostname } = new URL(url);
  const { host, port, tls } = routes.get(origin) ?? { host: hostname, port: portOf(new URL(url)) };
  return (
    tls ? connectTls({ host, port, servername: hostname }) : connect({ host, port })
  ).setNoDelay();
}

/** What a server would hear from the proxy that is skipped. */
export const proxyHeaders = (url) =>
  url.startsWith("https:") ? { "x-forwarded-proto": "https" } : {};
