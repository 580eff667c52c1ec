import { isIP } from "node:net";
import { badSetting } from "./bad-setting.js";
import type { TlsConfig } from "./config.js";
import type { Names } from "./own-domain.js";

const LETS_ENCRYPT = "https://acme-v02.api.letsencrypt.org/directory";

const NOT_PUBLIC = /^[^.]+$|\.(localhost|local|test|example|invalid|internal|lan|arpa)$/;

export interface TlsSettings extends Partial<Omit<TlsConfig, "names">> {
  /** The handle domain leads to this server too, and goes on its certificate. */
  withHandleDomain?: boolean;
}

/** Refuses what no authority could grant, before one is asked. */
export function tlsOf(settings: TlsSettings, { origin, handleDomain }: Names): TlsConfig {
  const { directory = LETS_ENCRYPT, httpPort = 80, email, withHandleDomain } = settings;
  const refuse = (need: string): never => {
    throw badSetting("KITH_TLS=auto", `needs ${need}`);
  };
  if (!origin.startsWith("https:"))
    refuse(`an https KITH_ORIGIN, like https://social.example.org, not ${origin}`);
  const origins = withHandleDomain ? [origin, `https://${handleDomain}`] : [origin];
  const names = [...new Set(origins.map((each) => new URL(each).hostname))];
  for (const name of names) {
    if (isIP(name) || name.startsWith("[")) refuse(`a domain name, not the address ${name}`);
    if (directory === LETS_ENCRYPT && NOT_PUBLIC.test(name))
      refuse(`a public domain, or for ${name} an authority of your own in KITH_ACME_DIRECTORY`);
  }
  return { directory, httpPort, email, names };
}
