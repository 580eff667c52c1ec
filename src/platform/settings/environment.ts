import ipaddr from "ipaddr.js";
import { SECOND } from "../../base/clock.js";
import { parseUrl } from "../../base/text/domain.js";
import { quoted } from "../../base/text/excerpt.js";
import { badSetting } from "./bad-setting.js";
import type { Environment, S3Config } from "./config.js";
import { parseConnectionString } from "./libpq/connection-string.js";
import { libpqVariables } from "./libpq/keywords.js";
import { checkHandleDomain, checkOrigin, IN_MEMORY, type Settings } from "./options.js";
import { smtpOf } from "./smtp.js";

const POSTGRES_SWITCHES = ["DATABASE_URL", "PGHOST", "PGHOSTADDR", "PGDATABASE", "PGSERVICE"];
const FLAGS: Record<string, boolean> = {
  true: true,
  on: true,
  yes: true,
  1: true,
  false: false,
  off: false,
  no: false,
  0: false,
};
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

/** Reads each variable that is set, and refuses a bad value with one line that names it. */
export function readSettings(env: Environment): Settings {
  const origin = text(env, "KITH_ORIGIN");
  const handleDomain = text(env, "KITH_HANDLE_DOMAIN");
  const url =
    text(env, "DATABASE_URL") === IN_MEMORY ? IN_MEMORY : postgresUrl(env, "DATABASE_URL");
  const postgresDefaults = {
    variables: libpqVariables(env),
    directUrl: postgresUrl(env, "DATABASE_DIRECT_URL"),
    poolSize: whole(env, "KITH_DATABASE_POOL_SIZE", 2, 1000),
    statementTimeout: scaled(whole(env, "KITH_DATABASE_TIMEOUT", 1, 86_400), SECOND),
  };
  return {
    origin: origin && checkOrigin(origin, "KITH_ORIGIN"),
    handleDomain: handleDomain && checkHandleDomain(handleDomain, "KITH_HANDLE_DOMAIN"),
    host: text(env, "KITH_HOST"),
    port: port(env, "KITH_PORT"),
    tls: tls(env),
    dataDir: text(env, "KITH_DATA_DIR"),
    postgres: POSTGRES_SWITCHES.some((name) => text(env, name))
      ? { ...postgresDefaults, url }
      : undefined,
    postgresDefaults,
    s3: s3(env),
    smtp: smtpOf(text(env, "KITH_SMTP_URL"), text(env, "KITH_SMTP_FROM")),
    allowPrivateNetwork: flag(env, "KITH_ALLOW_PRIVATE_NETWORK"),
    rateLimit: flag(env, "KITH_RATE_LIMIT"),
    authorizedFetch: flag(env, "KITH_AUTHORIZED_FETCH"),
    federateBlocks: flag(env, "KITH_FEDERATE_BLOCKS"),
    linkPreviews: flag(env, "KITH_LINK_PREVIEWS"),
    trustedProxies: addresses(env, "KITH_TRUSTED_PROXIES"),
    metricsToken: text(env, "KITH_METRICS_TOKEN"),
    mediaCacheBytes: scaled(whole(env, "KITH_MEDIA_CACHE_MB", 1, 2 ** 30), 2 ** 20),
    ffmpegDir: text(env, "KITH_FFMPEG_DIR"),
    remoteRetentionDays: whole(env, "KITH_REMOTE_RETENTION_DAYS", 0, 36_500),
    logLevel: logLevel(env, "KITH_LOG_LEVEL"),
  };
}

/** An empty variable counts as unset. */
function text(env: Environment, name: string): string | undefined {
  return env[name]?.trim() || undefined;
}

function flag(env: Environment, name: string): boolean | undefined {
  const value = text(env, name)?.toLowerCase();
  if (value === undefined) return undefined;
  if (Object.hasOwn(FLAGS, value)) return FLAGS[value];
  throw badSetting(name, `must be true or false (or on or off), not ${quoted(value)}`);
}

function whole(env: Environment, name: string, least: number, most: number): number | undefined {
  const value = text(env, name);
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw badSetting(name, `must be a whole number from ${least} to ${most}, not ${quoted(value)}`);
}

export function port(env: Environment, name: string): number | undefined {
  return whole(env, name, 0, 65_535);
}

function scaled(value: number | undefined, unit: number): number | undefined {
  return value === undefined ? undefined : value * unit;
}

function postgresUrl(env: Environment, name: string): string | undefined {
  const value = text(env, name);
  if (value !== undefined) parseConnectionString(value, name);
  return value;
}

function addresses(env: Environment, name: string): string[] | undefined {
  const list = text(env, name)
    ?.split(/[\s,]+/)
    .filter(Boolean);
  const bad = list?.find((entry) => !ipaddr.isValid(entry) && !ipaddr.isValidCIDR(entry));
  if (bad === undefined) return list;
  throw badSetting(name, `must list IP addresses or CIDR ranges, not ${quoted(bad)}`);
}

function logLevel(env: Environment, name: string): Settings["logLevel"] {
  const value = text(env, name)?.toLowerCase();
  const level = LOG_LEVELS.find((known) => known === value);
  if (value === undefined || level) return level;
  throw badSetting(name, `must be one of ${LOG_LEVELS.join(", ")}, not ${quoted(value)}`);
}

function tls(env: Environment): Settings["tls"] {
  const mode = text(env, "KITH_TLS")?.toLowerCase() ?? "off";
  if (FLAGS[mode] === false) return undefined;
  if (mode !== "auto") throw badSetting("KITH_TLS", `must be auto or off, not ${quoted(mode)}`);
  const [directory, email] = [text(env, "KITH_ACME_DIRECTORY"), text(env, "KITH_ACME_EMAIL")];
  const url = directory === undefined ? undefined : parseUrl(directory);
  if (directory && (url?.protocol !== "https:" || url.username || url.password))
    throw badSetting(
      "KITH_ACME_DIRECTORY",
      "must be the https URL of an ACME directory, with no password",
    );
  if (email && !/^[^\s@,:<>]+@[^\s@,<>]+$/.test(email))
    throw badSetting("KITH_ACME_EMAIL", `must be one email address, not ${quoted(email)}`);
  return {
    directory: url?.href,
    email,
    httpPort: port(env, "KITH_HTTP_PORT"),
    withHandleDomain: flag(env, "KITH_TLS_HANDLE_DOMAIN"),
  };
}

function s3(env: Environment): S3Config | undefined {
  const url = text(env, "KITH_S3_URL");
  if (url === undefined) return undefined;
  if (!/^https?:$/.test(parseUrl(url)?.protocol ?? "")) {
    throw badSetting("KITH_S3_URL", "must be the bucket's URL, like https://s3.example.org/bucket");
  }
  const required = (name: string): string => {
    const value = text(env, name);
    if (value === undefined) throw badSetting(name, "must be set when KITH_S3_URL is");
    return value;
  };
  return {
    url,
    region: text(env, "KITH_S3_REGION") ?? "us-east-1",
    accessKeyId: required("KITH_S3_ACCESS_KEY_ID"),
    secretAccessKey: required("KITH_S3_SECRET_ACCESS_KEY"),
  };
}
