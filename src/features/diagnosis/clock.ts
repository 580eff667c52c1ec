import { sql } from "kysely";
import { MINUTE, SECOND } from "../../base/clock.js";
import { byDialect } from "../../platform/database/dialects.js";
import type { Platform } from "../../platform/platform.js";
import { type Finding, findingsOn } from "./finding.js";

const { ok, warning, failed } = findingsOn("clock");
/** Leases on deliveries last 10 seconds, and nodes must agree on when they end. */
const NOTICEABLE = 3 * SECOND;
const HARMFUL = MINUTE;
const REMEDY =
  "Keep every machine on network time (timedatectl set-ntp true). Other servers refuse signatures with a wrong date.";

/** SQLite has no clock but this machine's. */
const databaseTime = byDialect<number | null>({
  sqlite: sql`null`,
  postgres: sql`(extract(epoch from clock_timestamp()) * 1000)::bigint`,
});

/** `serverAhead` is how far the web server's clock is ahead of this one, if it answered. */
export async function checkClock({ db, clock }: Platform, serverAhead?: number): Promise<Finding> {
  const { time, latest } = await db.query
    .selectFrom("schedules")
    .select((eb) => [databaseTime.as("time"), eb.fn.max<number | null>("last_at").as("latest")])
    .executeTakeFirstOrThrow();
  const now = clock.now();
  const others = new Map([["the last recorded work", Math.max((latest ?? now) - now, 0)]]);
  if (time !== null) others.set("PostgreSQL", time - now);
  if (serverAhead !== undefined) others.set("the web server", serverAhead);

  const [worst] = [...others].sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  if (!worst || Math.abs(worst[1]) < NOTICEABLE) {
    const names = new Intl.ListFormat("en-GB").format(others.keys());
    return ok(`It agrees with ${names}. No time server was asked.`);
  }
  const [name, ahead] = worst;
  const text = `This machine is ${Math.round(Math.abs(ahead) / SECOND)} s ${ahead > 0 ? "behind" : "ahead of"} ${name}`;
  return (Math.abs(ahead) < HARMFUL ? warning : failed)(text, REMEDY);
}
