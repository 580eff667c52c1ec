import type { Platform } from "../platform.js";
import type { Quotas } from "./quotas.js";

/** SQLite has one server process, which counts in its memory. */
export async function openQuotas({
  config,
  clock,
  log,
}: Pick<Platform, "config" | "clock" | "log">): Promise<Quotas | undefined> {
  if (!config.postgres || !config.rateLimit) return undefined;
  const { openPostgresQuotas } = await import("./postgres.js");
  return openPostgresQuotas(config.postgres, clock, log);
}
