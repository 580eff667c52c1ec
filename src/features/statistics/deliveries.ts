import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import type { Queryable } from "../../platform/database/database.js";
import { dayOf, read } from "./sources.js";

/** One activity can have thousands of deliveries. */
const ACTIVITIES_AT_ONCE = 100;

export type Outcomes = { delivered: number; failed: number };

/**
 * What became of the deliveries that were queued on each day since `first`. The ledger has no index
 * by time, which every delivery would pay for, so this walks back from its end.
 */
export async function outcomesByDay(on: Queryable, first: number): Promise<Map<number, Outcomes>> {
  const days = new Map<number, Outcomes>();
  for (let before = Number.MAX_SAFE_INTEGER; ; await setImmediate()) {
    const batch = await read<Outcomes & { id: number; created_at: number }>(
      on,
      sql`select some_sent.id, created_at,
          count(case when state = 'delivered' then 1 end) as delivered,
          count(case when state in ('failed', 'abandoned') then 1 end) as failed
        from (select id, created_at from outgoing where id < ${before}
          order by id desc limit ${sql.lit(ACTIVITIES_AT_ONCE)}) as some_sent
        left join deliveries on outgoing_id = some_sent.id group by some_sent.id, created_at`,
    );
    const wanted = batch.filter(({ created_at }) => dayOf(created_at) >= first);
    if (wanted.length === 0) return days;
    for (const { created_at, delivered, failed } of wanted) {
      const sum = days.get(dayOf(created_at)) ?? { delivered: 0, failed: 0 };
      days.set(dayOf(created_at), {
        delivered: sum.delivered + delivered,
        failed: sum.failed + failed,
      });
    }
    before = Math.min(...batch.map(({ id }) => id));
  }
}
