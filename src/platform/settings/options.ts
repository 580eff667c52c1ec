import { resolve } from "node:path";
import { SECOND } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import { parseUrl } from "../../base/text/domain.js";
import { quoted } from "../../base/text/excerpt.js";
import type { Config, PostgresConfig } from "./config.js";

/** Settings as an app or the environment gives them. docs/configuration.md has the defaults. */
export interface Settings extends Partial<Omit<Config, "postgres">> {
  /** Use PostgreSQL instead of SQLite. */
  databaseUrl?: string;
  /** The same, with more to say. Without a `url`, the PG* variables say where to connect. */
  postgres?: Partial<PostgresConfig>;
}

export function badSetting(name: string, problem: string): KithError {
  return new KithError(500, "bad_setting", `${name} ${problem}`);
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

export function withDefaults(settings: Settings): Config {
  const { port = 3000, databaseUrl, postgres } = settings;
  return {
    origin: checkOrigin(settings.origin ?? `http://localhost:${port}`, "origin"),
    host: settings.host ?? "127.0.0.1",
    port,
    dataDir: resolve(settings.dataDir ?? "data"),
    postgres:
      databaseUrl || postgres
        ? {
            url: postgres?.url ?? databaseUrl,
            directUrl: postgres?.directUrl,
            poolSize: postgres?.poolSize ?? 10,
            statementTimeout: postgres?.statementTimeout ?? 30 * SECOND,
          }
        : undefined,
    s3: settings.s3,
    api: settings.api ?? true,
    pages: settings.pages ?? true,
    userAgent: settings.userAgent,
    forwardingDepth: settings.forwardingDepth,
    collectionDepth: settings.collectionDepth,
    allowPrivateNetwork: settings.allowPrivateNetwork ?? false,
    rateLimit: settings.rateLimit ?? true,
    authorizedFetch: settings.authorizedFetch ?? false,
    federateBlocks: settings.federateBlocks ?? true,
    trustedProxies: settings.trustedProxies ?? [],
    metricsToken: settings.metricsToken,
    mediaCacheBytes: settings.mediaCacheBytes ?? 2 ** 30,
    ffmpegDir: settings.ffmpegDir && resolve(settings.ffmpegDir),
    remoteRetentionDays: settings.remoteRetentionDays ?? 90,
    logLevel: settings.logLevel ?? "info",
  };
}
