import { setImmediate } from "node:timers/promises";
import { sql } from "kysely";
import { statement, type Transaction } from "../../platform/database/database.js";
import { byDialect } from "../../platform/database/dialects.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import type { Result, Tried } from "./attempt.js";
import { type Lane, LEASE_TIME } from "./claim.js";
import { closeEmptyLanes } from "./lanes.js";
import { recordResult, updateLane } from "./record.js";

/** Says whether the worker still has the lane, and work in it. */
export type Recorder = (lane: Lane, result: Result, keep: boolean) => Promise<boolean>;

interface Success {
  lane: Lane;
  result: Tried;
  keep: boolean;
}

/** By lane id. A lane that is absent has yet to be recorded. */
type Recorded = Map<number, boolean>;

/** Writes down the deliveries that succeed at about the same time in one transaction. */
export function createRecorder(platform: Platform): Recorder {
  const { db } = platform;
  let gathering: { successes: Success[]; recorded: Promise<Recorded> } | undefined;
  let writing: Promise<unknown> | undefined;

  function gather(): NonNullable<typeof gathering> {
    const successes: Success[] = [];
    const recorded = Promise.all([writing, setImmediate()]).then(() => {
      gathering = undefined;
      return db.transaction((tx) => recordTogether(platform, tx, successes));
    });
    writing = recorded.catch(() => {});
    return { successes, recorded };
  }

  return async (lane, result, keep) => {
    if (result.outcome === "delivered") {
      gathering ??= gather();
      gathering.successes.push({ lane, result, keep });
      const more = (await gathering.recorded).get(lane.id);
      if (more !== undefined) return more;
    }
    return db.transaction((tx) => recordResult(platform, tx, lane, result, keep));
  };
}

// Waiting for one row while holding others could deadlock, so a row that is in use is passed over.
const IF_FREE = byDialect({ sqlite: sql``, postgres: sql`for update skip locked` });

type Delivered = { outgoingId: number; inbox: string; attempts: number; now: number };

const markIfFree = statement<Delivered>()((query, { outgoingId, inbox, attempts, now }) => {
  const own = sql<boolean>`outgoing_id = ${outgoingId} and inbox = ${inbox} and state = 'pending'`;
  return query
    .updateTable("deliveries")
    .set({ state: "delivered", attempts, error: null, remote_status: null, updated_at: now })
    .where(own)
    .where(sql<boolean>`exists (select 1 from deliveries where ${own} ${IF_FREE})`)
    .returning("attempts");
});

const holdPlainLanes = statement<{ ids: number[] }>()((query, { ids }) =>
  query
    .selectFrom("lanes")
    .select(["id", "lease"])
    .where(oneOf("id", ids))
    .where(sql<boolean>`not exists (select 1 from failing_hosts where host = lanes.host)`)
    .modifyEnd(IF_FREE),
);

async function recordTogether(
  { clock }: Platform,
  tx: Transaction,
  successes: Success[],
): Promise<Recorded> {
  const now = clock.now();
  const marking = successes.map(({ lane: { inbox }, result: { outgoingId, attempts } }) =>
    tx.run(markIfFree, { outgoingId, inbox, attempts, now }),
  );
  const holding = tx.run(holdPlainLanes, { ids: successes.map(({ lane }) => lane.id) });
  const [held, ...marked] = await Promise.all([holding, ...marking]);
  const leases = new Map(held.map(({ id, lease }) => [id, lease]));
  const plain = successes.filter(
    ({ lane }, at) => marked[at]?.length && leases.get(lane.id) === lane.lease,
  );
  const closed = await tx.run(closeEmptyLanes, { ids: plain.map(({ lane }) => lane.id) });
  const recorded: Recorded = new Map(closed.map(({ id }) => [id, false]));
  for (const { lane, keep } of plain.filter(({ lane }) => !recorded.has(lane.id))) {
    const next = keep
      ? { lease: lane.lease, dueAt: now + LEASE_TIME }
      : { lease: null, dueAt: now };
    await tx.write(updateLane, {
      id: lane.id,
      held: lane.lease,
      failures: 0,
      notBefore: 0,
      ...next,
    });
    recorded.set(lane.id, keep);
  }
  return recorded;
}
