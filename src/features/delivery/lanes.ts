import { type Expression, sql } from "kysely";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import { itemField, itemsOf, oneOf } from "../../platform/database/lists.js";
import type { Topic } from "../../platform/events/events.js";
import type { Platform } from "../../platform/platform.js";

/** Some lane has become due. */
export const LANES_DUE: Topic<null> = "delivery.due";

export type LaneKey = { sender: string; inbox: string; host: string };

/** For an insert: the sender, inbox and host of each key in a JSON array, and then `shared`. */
function rowsFor(query: Queryable["query"], keys: string, shared: unknown[]): Expression<object> {
  return (
    query
      .selectFrom(itemsOf(keys))
      .select(["sender", "inbox", "host"].map(itemField))
      .select(shared.map((value, index) => sql.val(value).as(`shared${index}`)))
      // Without a condition, SQLite takes the "on" of "on conflict" for a join's.
      .where(sql.lit(true))
  );
}

/** In a lane that waits out the back-off of one activity, a new one need not. */
const unlessWaiting = (column: string, value: string) =>
  sql<number>`case when lanes.not_before > 0 and lanes.lease is null
    then ${sql.raw(value)} else ${sql.ref(`lanes.${column}`)} end`;

// Touching a lane that exists locks it, so a worker cannot close it without seeing the new delivery.
const upsertLanes = statement<{ keys: string; bulk: boolean; now: number }>()(
  (query, { keys, bulk, now }) =>
    query
      .insertInto("lanes")
      .columns(["sender", "inbox", "host", "bulk", "due_at"])
      .expression(rowsFor(query, keys, [bulk, now]))
      .onConflict((conflict) =>
        conflict.columns(["sender", "inbox"]).doUpdateSet({
          bulk: sql<boolean>`lanes.bulk and excluded.bulk`,
          due_at: unlessWaiting("due_at", "excluded.due_at"),
          failures: unlessWaiting("failures", "0"),
          not_before: unlessWaiting("not_before", "0"),
        }),
      ),
);

/** Makes sure that there is a lane for each of these pending deliveries. */
export function openLanes(
  { clock, events }: Platform,
  tx: Transaction,
  keys: LaneKey[],
  bulk: boolean,
): void {
  if (keys.length === 0) return;
  const distinct = new Map(keys.map((key) => [`${key.sender} ${key.inbox}`, key]));
  // After the sender's counts, in a post as in a follow, or the two would wait for each other.
  tx.writeLast(upsertLanes, {
    keys: JSON.stringify([...distinct.values()]),
    bulk,
    now: clock.now(),
  });
  events.publish(tx, LANES_DUE, null);
}

const insertDeliveries = statement<{ keys: string; outgoingId: number; now: number }>()(
  (query, { keys, outgoingId, now }) =>
    query
      .insertInto("deliveries")
      .columns(["sender", "inbox", "host", "outgoing_id", "updated_at"])
      .expression(rowsFor(query, keys, [outgoingId, now]))
      .onConflict((conflict) => conflict.doNothing())
      .returning(["sender", "inbox", "host"]),
);

/** Owes an activity in each of these lanes that has not had it. */
export async function addToLanes(
  platform: Platform,
  tx: Transaction,
  outgoingId: number,
  keys: LaneKey[],
  bulk: boolean,
): Promise<void> {
  if (keys.length === 0) return;
  const rows = { keys: JSON.stringify(keys), outgoingId, now: platform.clock.now() };
  openLanes(platform, tx, await tx.run(insertDeliveries, rows), bulk);
}

/** Has idle lanes looked at again, as what they waited for may have changed. */
export async function wakeLanes(
  { clock, events }: Platform,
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

/** Puts what was deferred back in its place. */
export async function releaseDeferred(
  platform: Platform,
  tx: Transaction,
  { sender, host }: { sender: string; host: string },
): Promise<void> {
  const released = await tx.query
    .updateTable("deliveries")
    .set({ retry_at: null })
    .where("sender", "=", sender)
    .where("state", "=", sql.lit("pending"))
    .where("host", "=", host)
    .where("retry_at", "is not", null)
    .where("attempts", "=", 0)
    .returning(["sender", "inbox", "host"])
    .execute();
  openLanes(platform, tx, released, true);
}

export const closeEmptyLanes = statement<{ ids: number[] }>()((query, { ids }) =>
  query
    .deleteFrom("lanes")
    .where(oneOf("id", ids))
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom("deliveries")
            .select("outgoing_id")
            .whereRef("deliveries.sender", "=", "lanes.sender")
            .whereRef("deliveries.inbox", "=", "lanes.inbox")
            .where("state", "=", sql.lit("pending")),
        ),
      ),
    )
    .returning("id"),
);
