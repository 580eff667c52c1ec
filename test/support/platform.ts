import { onTestFinished } from "vitest";
import { systemClock } from "../../src/base/clock.js";
import type { Logger } from "../../src/base/log.js";
import { noMetrics } from "../../src/base/metrics.js";
import { openPlatform } from "../../src/platform/open.js";
import type { Platform } from "../../src/platform/platform.js";
import type { Config } from "../../src/platform/settings/config.js";
import { createTestStorage, type TestStorage } from "./database.js";

export { countStatements, createTestStorage } from "./database.js";

export const silentLog: Logger = { debug() {}, info() {}, warn() {}, error() {} };

/** Takes a TestStorage's `dataDir` and `databaseUrl` among its overrides. */
export function testConfig(overrides: Partial<Config & TestStorage> = {}): Config {
  const { databaseUrl: url, remove: _, ...config } = overrides;
  return {
    origin: "https://kith.test",
    handleDomain: new URL(config.origin ?? "https://kith.test").host,
    host: "127.0.0.1",
    port: 0,
    dataDir: "/nonexistent",
    postgres: url ? { url, poolSize: 8, statementTimeout: 30_000 } : undefined,
    api: true,
    pages: true,
    allowPrivateNetwork: true,
    rateLimit: true,
    authorizedFetch: false,
    federateBlocks: true,
    // Tests' posts link to real hosts, which must never be called on.
    linkPreviews: false,
    trustedProxies: [],
    mediaCacheBytes: 100_000_000,
    remoteRetentionDays: 0,
    logLevel: "silent",
    ...config,
  };
}

type Options = Partial<Pick<Platform, "clock" | "log" | "metrics">> & { config?: Partial<Config> };

/**
 * A platform on fresh storage, closed when the test ends. Pass another platform's `config` to open
 * its storage as a second process would.
 */
export async function createTestPlatform({ config, ...options }: Options = {}) {
  const storage = config?.dataDir
    ? undefined
    : await createTestStorage({ empty: config?.inMemory });
  // These run in reverse order.
  onTestFinished(() => storage?.remove());
  const platform = await openPlatform({
    config: testConfig({ ...storage, ...config }),
    clock: options.clock ?? systemClock,
    log: options.log ?? silentLog,
    metrics: options.metrics ?? noMetrics,
  });
  onTestFinished(platform.close);
  return platform;
}
