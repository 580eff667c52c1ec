import { type RawBuilder, sql } from "kysely";
import { backoff, RETRY_WINDOW } from "../../base/backoff.js";
import { MINUTE, SECOND } from "../../base/clock.js";
import { statement, type Transaction } from "../../platform/database/database.js";
import type { DeliveryState } from "../../platform/database/schema/federation.js";
import type { Platform } from "../../platform/platform.js";
import type { Result, Tried } from "./attempt.js";
import { blameHost, FEWEST_ATTEMPTS } from "./blame.js";
import { type Lane, LEASE_TIME } from "./claim.js";
import { type FailingHost, recordHostRecovery, returnProbe, turnOf } from "./hosts.js";
import { addToLanes, closeEmptyLanes } from "./lanes.js";

/** These waits end early when the lane is woken. They only bound a wake-up that was missed. */
const WAITS = { held: 5 * MINUTE, deferred: MINUTE, behind_fan_out: 2 * SECOND };
/** After this many errors from a server that is up, those behind an activity go first. */
const ATTEMPTS_IN_PLACE = 3;

const NOTHING_TO_SEND = ["empty", "waiting", "held", "replaced", "dropped", "withheld"];

type Mark = {
  outgoingId: number;
  inbox: string;
  state: DeliveryState;
  attempts: number;
  error: string | null;
  status: number | null;
  now: number;
};

const markDelivery = statement<Mark>()((query, mark) =>
  query
    .updateTable("deliveries")
    .set({
      state: mark.state,
      attempts: mark.attempts,
      error: mark.error,
      remote_status: mark.status,
      updated_at: mark.now,
    })
    .where("outgoing_id", "=", mark.outgoingId)
    .where("inbox", "=", mark.inbox)
    .where("state", "=", "pending"),
);

type LaneState = { lease: string | null; dueAt: number; failures: number; notBefore: number };

export const updateLane = statement<LaneState & { id: number; held: string }>()((query, lane) =>
  query
    .updateTable("lanes")
    .set({
      lease: lane.lease,
      due_at: lane.dueAt,
      failures: lane.failures,
      not_before: lane.notBefore,
    })
    .where("id", "=", lane.id)
    .where("lease", "=", lane.held)
    .returning("id"),
);

/** Writes down what came of an attempt. Says whether the worker still has the lane, and work in it. */
export async function recordResult(
  platform: Platform,
  tx: Transaction,
  lane: Lane,
  result: Result,
  keep: boolean,
): Promise<boolean> {
  const more = await record(platform, tx, lane, result, keep);
  if (!more && lane.probe && NOTHING_TO_SEND.includes(result.outcome))
    await returnProbe(tx, lane.probe);
  return more;
}

async function record(
  platform: Platform,
  tx: Transaction,
  lane: Lane,
  result: Result,
  keep: boolean,
): Promise<boolean> {
  const now = platform.clock.now();
  const leave = async (state: Partial<LaneState>): Promise<boolean> => {
    const idle = { lease: null, dueAt: now, failures: 0, notBefore: 0 };
    const mine = await tx.run(updateLane, { ...idle, ...state, id: lane.id, held: lane.lease });
    return mine.length > 0 && (await tx.run(closeEmptyLanes, { ids: [lane.id] })).length === 0;
  };
  const mark = (tried: Tried, state: DeliveryState, error: string | null): Promise<unknown> =>
    tx.run(markDelivery, {
      outgoingId: tried.outgoingId,
      attempts: tried.attempts,
      status: tried.remoteStatus ?? null,
      inbox: lane.inbox,
      state,
      error,
      now,
    });

  const own = ({ outgoingId }: Tried): RawBuilder<boolean> =>
    sql`outgoing_id = ${outgoingId} and inbox = ${lane.inbox}`;
  const putAside = (tried: Tried, until: number): Promise<unknown> =>
    tx.query.updateTable("deliveries").set({ retry_at: until }).where(own(tried)).execute();
  /** Leaves the lane until what was put aside is due, unless it has other work. */
  const leaveAside = async (host?: FailingHost): Promise<boolean> => {
    // This locks the lane, so that what is being added to it is seen.
    if (!(await leave({ lease: lane.lease }))) return false;
    const notBefore = await asideUntil(tx, lane);
    const failures = notBefore > 0 && host ? lane.failures + 1 : 0;
    const dueAt = Math.max(host ? turnOf(host, failures) : now, notBefore);
    await leave({ dueAt, failures, notBefore });
    return false;
  };

  switch (result.outcome) {
    case "waiting":
      return leaveAside();
    case "held":
    case "behind_fan_out":
      await leave({ dueAt: now + WAITS[result.outcome], failures: lane.failures });
      return false;
    case "crowded":
      await leave({ dueAt: result.dueAt, failures: lane.failures });
      return false;
    case "retry": {
      const host = await blameHost(platform, tx, lane, result);
      const { createdAt, attempts, answered } = result;
      const expired = now - createdAt > RETRY_WINDOW && attempts >= FEWEST_ATTEMPTS;
      await mark(result, expired ? "abandoned" : "pending", result.message);
      if (!host || (answered && Math.max(attempts, host.failures) >= ATTEMPTS_IN_PLACE)) {
        await putAside(result, now + Math.max(backoff(attempts), result.retryAfter ?? 0));
        return leaveAside(host);
      }
      const failures = lane.failures + 1;
      // The host was taking other activities a moment ago, so this one backs off by itself.
      const notBefore = answered && host.failures === 1 ? now + backoff(failures) : 0;
      await leave({ dueAt: Math.max(turnOf(host, failures), notBefore), failures, notBefore });
      return false;
    }
    case "deferred":
      await putAside(result, now + WAITS.deferred);
      break;
    case "replaced": {
      const taken = await tx.query
        .deleteFrom("deliveries")
        .where(own(result))
        .where("state", "=", "pending")
        .returning("inbox")
        .execute();
      const keys = result.inboxes.map((inbox) => ({
        sender: lane.sender,
        inbox,
        host: new URL(inbox).host,
      }));
      if (taken.length > 0) await addToLanes(platform, tx, result.outgoingId, keys, true);
      break;
    }
    case "delivered":
      await mark(result, "delivered", null);
      await recordHostRecovery(platform, tx, lane.host);
      break;
    case "refused":
      await mark(result, "failed", result.message);
      await recordHostRecovery(platform, tx, lane.host);
      break;
    case "withheld":
      await mark(result, "failed", "Nobody there may read it any more");
      break;
    case "dropped":
      await mark(result, "failed", "This server no longer sends to that one");
  }
  const open = await leave(keep ? { lease: lane.lease, dueAt: now + LEASE_TIME } : {});
  return open && keep;
}

/** 0 if something in the lane has not been put aside. */
async function asideUntil(tx: Transaction, { sender, inbox }: Lane): Promise<number> {
  const { until } = await tx.query
    .selectFrom("deliveries")
    .select(sql<number | null>`min(coalesce(retry_at, 0))`.as("until"))
    .where("sender", "=", sender)
    .where("inbox", "=", inbox)
    .where("state", "=", sql.lit("pending"))
    .executeTakeFirstOrThrow();
  return until ?? 0;
}
