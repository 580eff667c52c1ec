import { createRequire } from "node:module";
import type * as Tldts from "tldts";

const OWN_MACHINE = /^(?:127\.\d+\.\d+\.\d+$|\[::1\]$|(?:.+\.)?localhost$)/;

let tldts: typeof Tldts | undefined;

/** Who answers for a URL: the domain that was registered, since names below it cost nothing. */
export function registeredDomainOf(url: string): string {
  const { host, hostname } = new URL(url);
  // Servers under development differ by their ports alone.
  if (OWN_MACHINE.test(hostname)) return host;
  const name = hostname.replace(/\.$/, "");
  if (name.split(".", 3).length < 3) return name;
  tldts ??= createRequire(import.meta.url)("tldts") as typeof Tldts;
  return tldts.getDomain(name, { allowPrivateDomains: true, extractHostname: false }) ?? name;
}

/** What a domain does to relationships has a share of its own, which its posts cannot use up. */
export function relationshipShareOf(url: string): string {
  return `${registeredDomainOf(url)} (relationships)`;
}

/** What a reader here has fetched from a domain does not wait behind what that domain has caused. */
export function readersShareOf(url: string): string {
  return `${registeredDomainOf(url)} (readers)`;
}
