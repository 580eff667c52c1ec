import type { Account } from "../accounts/account.js";
import { readSettings } from "../config/environment.js";
import { withDefaults } from "../config/options.js";
import { systemClock } from "../core/clock.js";
import type { Config } from "../core/config.js";
import { KithError } from "../core/errors.js";
import { noMetrics } from "../core/metrics.js";
import { createLogger } from "../runtime/logger.js";
import { type Basics, storedOrigin } from "../runtime/open.js";
import { openServices, type Services } from "../services/services.js";
import { quoted } from "../text/excerpt.js";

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
export async function withServices<Result>(
  run: (services: Services) => Promise<Result>,
): Promise<Result> {
  const basics = basicsFromEnvironment();
  const { config } = basics;
  // The database knows its origin, so that it need not be typed for every command.
  if (!process.env.KITH_ORIGIN) config.origin = (await storedOrigin(basics)) ?? config.origin;
  const services = await openServices(basics);
  try {
    return await run(services);
  } finally {
    await services.close();
  }
}

export async function localAccount({ accounts }: Services, name: string): Promise<Account> {
  const account = await accounts.find(name);
  if (account?.local) return account;
  throw new KithError(
    404,
    "unknown_account",
    `There is no account called ${quoted(name)} on this server`,
  );
}
