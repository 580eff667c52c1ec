// What Mastodon's `.env.production` says, with its defaults.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { KithError, messageOf } from "../../../base/errors.js";
import { parseUrl } from "../../../base/text/domain.js";
import type { Config, S3Config } from "../../../platform/settings/config.js";
import { parseEnvFile } from "../../../platform/settings/env-file.js";
import { parseConnectionString } from "../../../platform/settings/libpq/connection-string.js";
import type { PostgresAddress } from "../../../platform/settings/libpq/destination.js";
import { checkHandleDomain, checkOrigin } from "../../../platform/settings/options.js";
import type { AdoptOptions } from "../context.js";
import { createDecryption } from "./encryption.js";

const READ =
  /^(?:(?:LOCAL|WEB)_DOMAIN|ALTERNATE_DOMAINS|CDN_HOST|SINGLE_USER_MODE|OMNIAUTH_ONLY|RAILS_ENV|LOCAL_HTTPS|DATABASE_URL|DB_(?:HOST|PORT|NAME|USER|PASS|SSLMODE)|S3_\w+|AWS_\w+|PAPERCLIP_ROOT_\w+|VAPID_\w+|ACTIVE_RECORD_ENCRYPTION_\w+|[A-Z]+_ENABLED|AUTHORIZED_FETCH|(?:LIMITED_FEDERATION|WHITELIST)_MODE|DISALLOW_UNAUTHENTICATED_API_ACCESS|SMTP_SERVER|EMAIL_DOMAIN_\w+)$/;

type Get = (name: string) => string | undefined;

export interface Environment {
  get: Get;
  isOn(name: string): boolean;
  names: Pick<Config, "origin" | "handleDomain">;
  database: PostgresAddress;
  media: { folder: string } | { s3: S3Config };
  /** What the addresses of its files start with. */
  filesAt: string;
  /** Those addresses are a bucket's own, which cannot be pointed at Kith. */
  filesMove: boolean;
  /** It federates only with the domains that it allows. */
  limitedFederation: boolean;
  vapid?: { publicKey: string; privateKey: string };
  /** Opens a value that Rails has encrypted. One that it has not is given back. */
  decrypt(stored: string): string;
}

export function readEnvironment(options: AdoptOptions): Environment {
  const { folder, databaseUrl, mediaFolder } = options;
  const file = resolve(folder, ".env.production");
  const values = parseEnvFile(readBytes(file), file, READ);
  const get: Get = (name) => values.get(name) || undefined;
  const isOn = (name: string): boolean => get(name) === "true";
  const need = (name: string): string => get(name) ?? refuse(`${file} does not set ${name}`);

  const domain = need("LOCAL_DOMAIN");
  const secure = (get("RAILS_ENV") ?? "production") === "production" || isOn("LOCAL_HTTPS");
  const origin = checkOrigin(
    `${secure ? "https" : "http"}://${get("WEB_DOMAIN") ?? domain}`,
    "WEB_DOMAIN or LOCAL_DOMAIN",
  );
  const names = { origin, handleDomain: checkHandleDomain(domain, "LOCAL_DOMAIN") };
  refuseOtherNames(names, options.given);

  const url = databaseUrl ?? get("DATABASE_URL");
  if (url) parseConnectionString(url, databaseUrl ? "--database" : `DATABASE_URL in ${file}`);
  const elsewhere = ["SWIFT", "AZURE"].find((name) => isOn(`${name}_ENABLED`));
  if (elsewhere && !mediaFolder && !isOn("S3_ENABLED"))
    refuse(`${elsewhere}_ENABLED is set. Copy the files to a folder, and name it with --media`);
  const [publicKey, privateKey] = [get("VAPID_PUBLIC_KEY"), get("VAPID_PRIVATE_KEY")].map(
    (key) => key && Buffer.from(key, "base64").toString("base64url"),
  );
  const address = isOn("S3_ENABLED")
    ? aliasOfBucket(get)
    : elsewhere
      ? undefined
      : (get("PAPERCLIP_ROOT_URL") ?? "/system");
  const filesAt =
    parseUrl(
      `${(address ?? "/system").replace(/\/+$/, "")}/`,
      (address && get("CDN_HOST")) || origin,
    ) ?? refuse(`${address} in ${file} is not an address`);

  return {
    get,
    isOn,
    names,
    database: { url, variables: databaseVariables(get) },
    media:
      isOn("S3_ENABLED") && !mediaFolder
        ? { s3: bucketOf(get, need) }
        : {
            folder: mediaFolder
              ? resolve(mediaFolder)
              : resolve(folder, get("PAPERCLIP_ROOT_PATH") ?? "public/system"),
          },
    filesAt: filesAt.href,
    filesMove: address === undefined,
    limitedFederation: isOn("LIMITED_FEDERATION_MODE") || isOn("WHITELIST_MODE"),
    vapid: publicKey && privateKey ? { publicKey, privateKey } : undefined,
    decrypt: createDecryption(need, file),
  };
}

function refuse(problem: string): never {
  throw new KithError(422, "bad_mastodon_setting", problem);
}

function readBytes(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (error) {
    return refuse(
      `Cannot read Mastodon's settings: ${messageOf(error)}. Name the folder that holds .env.production.`,
    );
  }
}

function refuseOtherNames(names: Environment["names"], given: AdoptOptions["given"] = {}): void {
  const variables = { origin: "KITH_ORIGIN", handleDomain: "KITH_HANDLE_DOMAIN" } as const;
  for (const name of ["origin", "handleDomain"] as const) {
    if ((given[name] ?? names[name]) !== names[name])
      refuse(
        `${variables[name]} is ${given[name]}, and Mastodon's is ${names[name]}. Other servers know its accounts by that name, so it cannot change.`,
      );
  }
}

/** They fill in what a URL leaves out. */
function databaseVariables(get: Get): Record<string, string | undefined> {
  return {
    PGHOST: get("DB_HOST") ?? "localhost",
    PGPORT: get("DB_PORT") ?? "5432",
    PGDATABASE: get("DB_NAME") ?? "mastodon_production",
    PGUSER: get("DB_USER") ?? "mastodon",
    PGPASSWORD: get("DB_PASS"),
    PGSSLMODE: get("DB_SSLMODE"),
  };
}

const prefixOf = (get: Get): string => (get("S3_KEY_PREFIX") ? `/${get("S3_KEY_PREFIX")}` : "");

function aliasOfBucket(get: Get): string | undefined {
  const host = get("S3_ALIAS_HOST") ?? get("S3_CLOUDFRONT_HOST");
  return host && `${get("S3_PROTOCOL") ?? "https"}://${host.replace(/\/+$/, "")}${prefixOf(get)}`;
}

function bucketOf(get: Get, need: (name: string) => string): S3Config {
  const [bucket, region] = [need("S3_BUCKET"), get("S3_REGION") ?? "us-east-1"];
  const endpoint = (get("S3_ENDPOINT") ?? `https://s3.${region}.amazonaws.com`).replace(/\/+$/, "");
  const byHost = get("S3_ENDPOINT") && get("S3_OVERRIDE_PATH_STYLE") === "true";
  return {
    url:
      (byHost ? endpoint.replace("://", `://${bucket}.`) : `${endpoint}/${bucket}`) + prefixOf(get),
    region,
    accessKeyId: need("AWS_ACCESS_KEY_ID"),
    secretAccessKey: need("AWS_SECRET_ACCESS_KEY"),
  };
}
