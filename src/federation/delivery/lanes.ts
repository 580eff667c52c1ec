import { sql } from "kysely";
import { statement, type Transaction } from "../../database/database.js";
import type { Topic } from "../../events/events.js";
import type { Runtime } from "../../runtime/runtime.js";

/** Some lane has become due. */
export const LANES_DUE: Topic<null> = "delivery.due";

export type LaneKey = { sender: string; inbox: string; host: string };

// Touching a lane that exists locks it, so a worker cannot close it without seeing the new delivery.
const upsertLane = statement<LaneKey & { bulk: boolean; now: number }>()(
  (query, { sender, inbox, host, bulk, now }) =>
    query
      .insertInto("lanes")
      .values({ sender, inbox, host, bulk, due_at: now })
      .onConflict((conflict) =>
        conflict
          .columns(["sender", "inbox"])
          .doUpdateSet({ bulk: sql<boolean>`lanes.bulk and excluded.bulk` }),
      ),
);

/** Makes sure that there is a lane for each of these pending deliveries. */
export async function openLanes(
  { clock, events }: Runtime,
  tx: Transaction,
  keys: LaneKey[],
  bulk: boolean,
): Promise<void> {
  for (const { sender, inbox, host } of keys) {
    await tx.run(upsertLane, { sender, inbox, host, bulk, now: clock.now() });
  }
  if (keys.length > 0) events.publish(tx, LANES_DUE, null);
}

/** Has idle lanes looked at again, as what they waited for may have changed. */
export async function wakeLanes(
  { clock, events }: Runtime,
  tx: Transaction,
  { sender, host }: { sender?: string; host?: string },
): Promise<void> {
  const now = clock.now();
  let lanes = tx.query
    .updateTable("lanes")
    .set({ due_at: sql<number>`case when not_before > ${now} then not_before else ${now} end` })
    .where("lease", "is", null)
    .where("due_at", ">", now);
  if (sender !== undefined) lanes = lanes.where("sender", "=", sender);
  if (host !== undefined) lanes = lanes.where("host", "=", host);
  await lanes.execute();
  events.publish(tx, LANES_DUE, null);
}
