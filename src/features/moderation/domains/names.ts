import { KithError } from "../../../base/errors.js";
import { normalizeDomain, parentDomains } from "../../../base/text/domain.js";
import { quoted } from "../../../base/text/excerpt.js";
import type { Config } from "../../../platform/settings/config.js";
import { isOwnDomain } from "../../../platform/settings/own-domain.js";

export function ownHost({ origin }: Config): string {
  return new URL(origin).host;
}

/** The domains whose rules cover a host, the most specific first. */
export function coveringDomains({ allowPrivateNetwork }: Config, host: string): string[] {
  const [, name = host, port = ""] = /^(.*?)\.?(:\d+)?$/.exec(host) ?? [];
  // On the internet, another port or a final dot does not make another server.
  return parentDomains(name).flatMap((domain) =>
    port && !allowPrivateNetwork ? [domain + port, domain] : domain + port,
  );
}

/** Another server's domain, however it was typed. */
export function otherDomain(config: Config, typed: string): string {
  const domain = normalizeDomain(typed);
  if (isOwnDomain(config, domain)) {
    throw new KithError(422, "own_domain", `${domain} is this server's own domain`);
  }
  // A slip such as "social" would cover every server under that top-level domain.
  if (/[.:]|^localhost$/.test(domain)) return domain;
  throw new KithError(422, "invalid_domain", `${quoted(typed)} is not a domain, like example.org`);
}
