import { resolve } from "node:path";
import { SECOND } from "../../base/clock.js";
import { parseHost, parseUrl } from "../../base/text/domain.js";
import { quoted } from "../../base/text/excerpt.js";
import { badSetting } from "./bad-setting.js";
import type { Config, PostgresConfig } from "./config.js";
import { destinationsOf } from "./libpq/destination.js";
import { type TlsSettings, tlsOf } from "./tls.js";

export const IN_MEMORY = ":memory:";

/** Settings as an app or the environment gives them. docs/configuration.md has the defaults. */
export interface Settings extends Partial<Omit<Config, "postgres" | "tls">> {
  tls?: TlsSettings;
  /** Use PostgreSQL instead of SQLite, or `:memory:` for a database that is not kept. */
  databaseUrl?: string;
  /** The same, with more to say. Without a `url`, the PG* variables say where to connect. */
  postgres?: Partial<PostgresConfig>;
  /** What holds if either of those turns PostgreSQL on. */
  postgresDefaults?: Omit<Partial<PostgresConfig>, "url">;
}

export function checkOrigin(text: string, name: string): string {
  const url = parseUrl(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  const given = url?.password ? "" : `, not ${quoted(text)}`;
  throw badSetting(
    name,
    `must be a scheme and a host with no path, like https://example.org${given}`,
  );
}

export function checkHandleDomain(text: string, name: string): string {
  const domain = parseHost(text.replace(/^@/, ""));
  if (domain && /[.:]|^localhost$/.test(domain)) return domain;
  const given = text.lastIndexOf("@") > 0 ? "" : `, not ${quoted(text)}`;
  throw badSetting(name, `must be a domain with no scheme or path, like example.org${given}`);
}

function postgresOf({ databaseUrl, postgres, postgresDefaults }: Settings): PostgresConfig {
  const given = { ...postgresDefaults, ...postgres };
  const config = {
    url: given.url ?? databaseUrl,
    directUrl: given.directUrl,
    variables: given.variables,
    poolSize: given.poolSize ?? 10,
    statementTimeout: given.statementTimeout ?? 30 * SECOND,
  };
  // Refuses bad settings before anything is opened.
  destinationsOf(config);
  return config;
}

export function withDefaults(settings: Settings): Config {
  const { port = 3000, tls, databaseUrl, postgres, api = true, pages = true } = settings;
  const inMemory = settings.inMemory || (postgres?.url ?? databaseUrl) === IN_MEMORY;
  const origin = checkOrigin(settings.origin ?? `http://localhost:${port}`, "origin");
  const { host, port: publicPort } = new URL(origin);
  const handleDomain = settings.handleDomain
    ? checkHandleDomain(settings.handleDomain, "handleDomain")
    : host;
  return {
    origin,
    handleDomain,
    // With TLS there is no proxy in front.
    host: settings.host ?? (tls ? "::" : "127.0.0.1"),
    port: tls ? (settings.port ?? Number(publicPort || 443)) : port,
    tls: tls && tlsOf(tls, { origin, handleDomain }),
    dataDir: resolve(settings.dataDir ?? "data"),
    postgres: !inMemory && (databaseUrl || postgres) ? postgresOf(settings) : undefined,
    inMemory,
    s3: settings.s3,
    smtp: settings.smtp,
    api,
    pages,
    userAgent: settings.userAgent,
    forwardingDepth: settings.forwardingDepth,
    collectionDepth: settings.collectionDepth,
    allowPrivateNetwork: settings.allowPrivateNetwork ?? false,
    rateLimit: settings.rateLimit ?? true,
    authorizedFetch: settings.authorizedFetch ?? false,
    federateBlocks: settings.federateBlocks ?? true,
    // Only the API and the pages could show one.
    linkPreviews: settings.linkPreviews ?? (api || pages),
    trustedProxies: settings.trustedProxies ?? [],
    metricsToken: settings.metricsToken,
    mediaCacheBytes: settings.mediaCacheBytes ?? 2 ** 30,
    ffmpegDir: settings.ffmpegDir && resolve(settings.ffmpegDir),
    remoteRetentionDays: settings.remoteRetentionDays ?? 90,
    logLevel: settings.logLevel ?? "info",
  };
}
