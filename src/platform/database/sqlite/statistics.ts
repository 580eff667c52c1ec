import type { Connection } from "./connection.js";

/** The planner scans a table that it knows as small, and goes on doing so while the table grows. */
const FEWEST_ROWS = 1000;
/** Lists, without running it, an ANALYZE for each table that has none or has changed tenfold. */
const LIST_STALE = "optimize(0x10003)";

/** Analyses the tables that need it. Returns whether there were any. */
export function refreshStatistics({ native }: Connection): boolean {
  const stale = (native.pragma(LIST_STALE) as { optimize: string }[])
    .map(({ optimize }) => optimize.replace(/^ANALYZE /, ""))
    .filter((table) =>
      native.prepare(`select 1 from ${table} limit 1 offset ${FEWEST_ROWS}`).get(),
    );
  for (const table of stale) native.exec(`analyze ${table}`);
  return stale.length > 0;
}
