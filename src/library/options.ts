import { z } from "zod";
import type { Config } from "../platform/settings/config.js";
import { readSettings } from "../platform/settings/environment.js";
import { withDefaults } from "../platform/settings/options.js";
import { check, count, flag, text } from "./arguments.js";
import type { KithOptions } from "./types/kith.js";

const call = z.function().optional();
const schema = z.strictObject({
  origin: text,
  handleDomain: text,
  dataDir: text,
  databaseUrl: text,
  allowPrivateNetwork: flag,
  authorizedFetch: flag,
  federateBlocks: flag,
  linkPreviews: flag,
  env: z.custom((env) => typeof env === "object" && env !== null, "must be an object").optional(),
  api: flag,
  pages: flag,
  userAgent: text,
  forwardingDepth: count,
  collectionDepth: count,
  log: z
    .looseObject(
      Object.fromEntries(["debug", "info", "warn", "error"].map((level) => [level, z.function()])),
    )
    .optional(),
  clock: z.looseObject({ now: z.function(), after: z.function() }).optional(),
  context: call,
  authenticate: call,
  admit: call,
  order: call,
  authorize: call,
  followPolicy: call,
  forwardTo: call,
  groupPolicy: call,
});

export function configOf(options: KithOptions): Config {
  check("options", schema, options);
  const settings = readSettings(options.env ?? (options.databaseUrl ? libpqVariables() : {}));
  const {
    databaseUrl: url,
    api = false,
    pages = false,
    userAgent,
    forwardingDepth,
    collectionDepth,
  } = options;
  return withDefaults({
    ...settings,
    // The app has the sockets.
    tls: undefined,
    origin: options.origin ?? settings.origin,
    handleDomain: options.handleDomain ?? settings.handleDomain,
    dataDir: options.dataDir ?? settings.dataDir,
    // The environment's way round its pooler leads to the environment's database.
    postgres:
      url && url !== settings.postgres?.url
        ? { url, ...(settings.postgres && { directUrl: undefined }) }
        : settings.postgres,

    allowPrivateNetwork: options.allowPrivateNetwork ?? settings.allowPrivateNetwork,
    authorizedFetch: options.authorizedFetch ?? settings.authorizedFetch,
    federateBlocks: options.federateBlocks ?? settings.federateBlocks,
    linkPreviews: options.linkPreviews ?? settings.linkPreviews,
    logLevel: settings.logLevel ?? "warn",
    api,
    pages,
    userAgent,
    forwardingDepth,
    collectionDepth,
  });
}

/** Without `env`, these fill in what a URL leaves out, as they do for psql. */
function libpqVariables(): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => /^PG|^HOME$/.test(name)),
  );
}
