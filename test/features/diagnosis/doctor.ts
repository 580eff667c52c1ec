import { type Clock, systemClock } from "../../../src/base/clock.js";
import { noMetrics } from "../../../src/base/metrics.js";
import { examine } from "../../../src/features/diagnosis/doctor.js";
import type { Config } from "../../../src/platform/settings/config.js";
import { silentLog } from "../../support/platform.js";

/** What `kith doctor` finds, a line each. */
export async function doctor(
  config: Config,
  { clock = systemClock as Clock, origin = config.origin } = {},
) {
  const lines: string[] = [];
  const basics = { config, clock, log: silentLog, metrics: noMetrics };
  for await (const found of examine(basics, { origin, handleDomain: config.handleDomain })) {
    lines.push(`${found.level} ${found.subject}: ${found.text} ${found.remedy ?? ""}`);
  }
  return lines.join("\n");
}
