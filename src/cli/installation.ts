import { systemClock } from "../base/clock.js";
import { KithError } from "../base/errors.js";
import { noMetrics } from "../base/metrics.js";
import { quoted } from "../base/text/excerpt.js";
import type { Account } from "../features/accounts/index.js";
import { type Features, openFeatures } from "../features/features.js";
import { createLogger } from "../platform/logger.js";
import { type Basics, storedNames } from "../platform/open.js";
import type { Config } from "../platform/settings/config.js";
import { readSettings } from "../platform/settings/environment.js";
import { withDefaults } from "../platform/settings/options.js";

/** A command reports through its own output, so only trouble is logged unless more is asked for. */
export function configFromEnvironment(): Config {
  const settings = readSettings(process.env);
  return withDefaults({ ...settings, logLevel: settings.logLevel ?? "warn" });
}

export function basicsFromEnvironment(): Basics {
  const config = configFromEnvironment();
  return { config, clock: systemClock, log: createLogger(config.logLevel), metrics: noMetrics };
}

/** Runs a command on the installation that the environment names, whether it is serving or not. */
export async function withFeatures<Result>(
  run: (features: Features) => Promise<Result>,
): Promise<Result> {
  const basics = basicsFromEnvironment();
  const { config } = basics;
  // The database knows its names, so that they need not be typed for every command.
  const { origin, handleDomain } = readSettings(process.env);
  const stored = origin && handleDomain ? undefined : await storedNames(basics);
  config.origin = origin ?? stored?.origin ?? config.origin;
  config.handleDomain = handleDomain ?? stored?.handleDomain ?? config.handleDomain;
  const features = await openFeatures(basics);
  try {
    return await run(features);
  } finally {
    await features.close();
  }
}

export async function localAccount({ accounts }: Features, name: string): Promise<Account> {
  const account = await accounts.find(name);
  if (account?.local) return account;
  throw new KithError(
    404,
    "unknown_account",
    `There is no account called ${quoted(name)} on this server`,
  );
}
