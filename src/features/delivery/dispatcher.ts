import { SECOND } from "../../base/clock.js";
import type { Queryable } from "../../platform/database/database.js";
import { createTurns } from "../../platform/jobs/causes.js";
import { registeredDomainOf } from "../federation/index.js";
import { type AttemptDeps, attemptHead } from "./attempt.js";
import { claimLanes, type Lane, LEASE_TIME, nextDueAt, renewLeases } from "./claim.js";
import { LANES_DUE, releaseDeferred, wakeLanes } from "./lanes.js";
import { type Attempt, verdictOn } from "./policy.js";
import { createRecorder } from "./recorder.js";
import { createSlots } from "./slots.js";

/** Sends what the ledger owes: in order within a lane, and many lanes at once. */
export interface Dispatcher {
  start(): void;
  /** Takes no more lanes, and waits for the requests that are open. */
  stop(): Promise<void>;
  /** Works the lanes that are due by the clock, one by one, without `start`. Returns how many. */
  runDue(): Promise<number>;
}

/** Finds lanes whose wake-up was missed, and leases that have run out. */
const POLL_INTERVAL = SECOND;
/** After this many deliveries a lane goes to the back of the queue. */
const DELIVERIES_PER_TURN = 50;

/** Anyone can have an Accept sent to any number of hosts below their domain, and let each hang. */
export const LANES_PER_DOMAIN = 256;

export function createDispatcher(deps: AttemptDeps): Dispatcher {
  const { db, clock, log, events, metrics } = deps;
  const count = metrics.counter("kith_deliveries_total", "Delivery attempts", ["outcome"]);
  const slots = createSlots(wake);
  const turns = createTurns(clock);
  const record = createRecorder(deps);
  let state: "idle" | "running" | "stopped" = "idle";
  let filling: Promise<void> | undefined;
  let wokenMeanwhile = false;
  let reads: Queryable | undefined;
  let cancelPoll = (): void => {};
  let renewal: NodeJS.Timeout | undefined;

  /** For the attempts that start at this very moment, and so after their lanes were taken. */
  function sharedReads(): Queryable {
    if (!reads) queueMicrotask(() => (reads = undefined));
    reads ??= db.sharedGlance();
    return reads;
  }

  async function work(lane: Lane): Promise<void> {
    const domain = registeredDomainOf(lane.inbox);
    if (turns.begin(domain, LANES_PER_DOMAIN)) return send(lane).finally(() => turns.end(domain));
    const crowded = { outcome: "crowded", dueAt: turns.next(domain) } as const;
    await record(lane, crowded, false);
  }

  async function send(lane: Lane): Promise<void> {
    for (let turn = 1, more = true; more; turn++) {
      const result = await attemptHead(deps, lane, sharedReads());
      const keep = turn < DELIVERIES_PER_TURN && state !== "stopped";
      more = await record(lane, result, keep);
      if ("attempt" in result) await judgeAgain(result.outcome, result.attempt);
      if ("outgoingId" in result) count({ outcome: result.outcome });
      if ("message" in result) {
        const { outcome, message: reason, attempts } = result;
        log.warn({ inbox: lane.inbox, outcome, reason, attempts }, "delivery failed");
      }
    }
  }

  /** A hold that ended before it was written down found nothing to wake. */
  async function judgeAgain(outcome: "held" | "deferred", attempt: Attempt): Promise<void> {
    const verdict = await verdictOn(deps.policy, attempt, db);
    if (verdict === (outcome === "held" ? "hold" : "defer")) return;
    const resume = outcome === "held" ? wakeLanes : releaseDeferred;
    await db.transaction((tx) => resume(deps, tx, attempt));
  }

  /** Takes lanes while there are any, and room for them. Returns how long to wait after. */
  async function fill(): Promise<number> {
    const wait = (await nextDueAt(db.glance())) - clock.now();
    if (wait > 0) return wait;
    for (let more = true; more && state === "running" && slots.free() > 0; ) {
      const claim = { limit: slots.free(), except: slots.crowded() };
      const claimed = await db.transaction((tx) => claimLanes(deps, tx, claim));
      for (const lane of claimed.lanes) slots.occupy(lane, work(lane).catch(report));
      more = claimed.more;
    }
    return POLL_INTERVAL;
  }

  function wake(): void {
    if (state !== "running") return;
    wokenMeanwhile = filling !== undefined;
    if (filling) return;
    cancelPoll();
    filling = fill()
      .catch((error) => report(error) ?? POLL_INTERVAL)
      .then((wait) => {
        filling = undefined;
        if (wokenMeanwhile) wake();
        else if (state === "running") cancelPoll = clock.after(Math.min(wait, POLL_INTERVAL), wake);
      });
  }

  /** The lease of a lane that was being worked runs out, and then it is tried again. */
  function report(error: unknown): undefined {
    log.error({ err: error }, "delivery interrupted");
    return undefined;
  }

  function renew(): void {
    const lanes = slots.open();
    if (lanes.length > 0) db.transaction((tx) => renewLeases(tx, lanes, clock.now())).catch(report);
  }

  events.subscribe(LANES_DUE, wake);
  return {
    start() {
      state = "running";
      renewal = setInterval(renew, LEASE_TIME / 4);
      wake();
    },
    async stop() {
      state = "stopped";
      cancelPoll();
      await filling;
      await slots.drained();
      clearInterval(renewal);
    },
    async runDue() {
      let worked = 0;
      while ((await nextDueAt(db)) <= clock.now()) {
        const claim = { limit: 1, except: [] };
        const { lanes } = await db.transaction((tx) => claimLanes(deps, tx, claim));
        for (const lane of lanes) await work(lane);
        worked += lanes.length;
      }
      return worked;
    },
  };
}
