// Keeps URLs that strangers choose from reaching the network that this server stands in.
import { lookup } from "node:dns";
import { isIP, type LookupFunction } from "node:net";
import ipaddr from "ipaddr.js";
import { parseUrl } from "../../base/text/domain.js";
import { RemoteError } from "./errors.js";

const GLOBAL_UNICAST = ipaddr.parseCIDR("2000::/3");
const NAT64 = ipaddr.parseCIDR("64:ff9b::/96");

export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || !ipaddr.isValid(text)) return false;
  const address = ipaddr.parse(text);
  if (address.kind() === "ipv4") return address.range() === "unicast";
  // A machine with only IPv6 reaches the IPv4 internet through these.
  if (address.match(NAT64)) return isPublicAddress(address.toByteArray().slice(12).join("."));
  return address.match(GLOBAL_UNICAST) && address.range() === "unicast";
}

export function parseHttpUrl(text: string, base?: string): URL {
  const url = parseUrl(text, base);
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw new RemoteError(502, "invalid_url", "The address is not a plain HTTP URL");
}

/** Refuses what the URL alone gives away. Names are left to `lookUpPublic`. */
export function checkPublicUrl(url: URL): void {
  const literal = url.hostname.replace(/^\[|\]$/g, "");
  if (isIP(literal) && !isPublicAddress(literal)) throw notPublic(url.hostname);
  if (url.protocol !== "https:") {
    throw new RemoteError(502, "insecure_url", `${url.host} must be reached over https`);
  }
}

/** The socket connects to the very addresses that were checked, so a name cannot change between. */
export const lookUpPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, found) => {
    if (error) return callback(error, []);
    const addresses = found.filter(({ address }) => isPublicAddress(address));
    const [first] = addresses;
    if (!first) callback(notPublic(hostname), []);
    else if (options.all) callback(null, addresses);
    else callback(null, first.address, first.family);
  });
};

function notPublic(host: string): RemoteError {
  return new RemoteError(502, "private_address", `${host} is not a public address`);
}
