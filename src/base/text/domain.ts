import { KithError } from "../errors.js";
import { quoted, trimPasted } from "./excerpt.js";

const MAX_DOMAIN_LENGTH = 253;
/** As written in a URL, with its port. */
const MAX_HOST_LENGTH = 300;
/** As lenient as the URL parser, which forgives leading controls and any number of slashes. */
const AUTHORITY = /^[\0- ]*(?:[a-z][a-z\d+.-]*:)?[/\\]*([^/\\?#]*)/i;
const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[^\s\p{Cc}/\\?#@:%[\]]+)(?::(\d{1,5}))?$/iu;
const LABEL = /^(?!-)[a-z\d_-]{1,63}(?<!-)$/;

/** The lower-case ASCII form of a domain, however a person typed or pasted it. */
export function normalizeDomain(text: string): string {
  const domain = tryNormalizeDomain(text);
  if (domain) return domain;
  throw new KithError(422, "invalid_domain", `${quoted(text)} is not a domain, like example.org`);
}

export function tryNormalizeDomain(text: string): string | undefined {
  const typed = trimPasted(text);
  const [prefix = "", scheme = "https"] = /^(https?):\/\//i.exec(typed) ?? [];
  const [authority = ""] = typed.slice(prefix.length).split(/[/?#]/, 1);
  const host = authority.slice(authority.lastIndexOf("@") + 1).replace(/^\*?\./, "");
  return parseHost(host, scheme);
}

/** The canonical form of exactly `host` or `host:port`, without 443 or the scheme's default port. */
export function parseHost(text: string, scheme = "https"): string | undefined {
  if (text.length > 2 * MAX_DOMAIN_LENGTH) return undefined;
  const [, typedName] = HOST_AND_PORT.exec(text) ?? [];
  const url = typedName === undefined ? undefined : parseUrl(`${scheme}://${text}`);
  if (!url || url.port === "0") return undefined;

  const name = url.hostname.replace(/\.$/, "");
  // The URL parser reads "1" or "3.14" as IPv4 addresses, which nobody means.
  if (isIpv4(name) && name !== typedName) return undefined;
  const isName = name.length <= MAX_DOMAIN_LENGTH && name.split(".").every((it) => LABEL.test(it));
  if (!isName && !name.startsWith("[")) return undefined;
  return url.port && url.port !== "443" ? `${name}:${url.port}` : name;
}

/** The domain, then each one above it: `a.b.org`, `b.org`, `org`. An IP address has no parents. */
export function parentDomains(domain: string): string[] {
  if (domain.startsWith("[") || isIpv4(domain.replace(/:\d+$/, ""))) return [domain];
  const labels = domain.split(".");
  return labels.map((_, index) => labels.slice(index).join("."));
}

function isIpv4(name: string): boolean {
  return /^\d+\.\d+\.\d+\.\d+$/.test(name);
}

/** The one parser for URLs that others write. Encoding a host takes quadratic time, so it is bounded. */
export function parseUrl(text: string, base?: string): URL | undefined {
  if (text.length > MAX_HOST_LENGTH) {
    const [, authority = ""] = AUTHORITY.exec(text.replace(/[\t\n\r]/g, "")) ?? [];
    if (authority.length - authority.lastIndexOf("@") - 1 > MAX_HOST_LENGTH) return undefined;
  }
  return URL.parse(text, base) ?? undefined;
}
