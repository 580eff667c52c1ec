import { type RawBuilder, sql } from "kysely";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { DeliveryState } from "../../platform/database/schema/federation.js";
import type { Platform } from "../../platform/platform.js";
import { failingHost, retryHostAt } from "./hosts.js";
import { openLanes } from "./lanes.js";

export interface DeliveryOutcome {
  activityUri: string;
  type: string;
  inbox: string;
  host: string;
  state: DeliveryState;
  attempts: number;
  /** Its own last error, or else that of the host it is waiting for. */
  error: string | null;
  remoteStatus: number | null;
  /** Null unless it is pending. */
  nextAttemptAt: number | null;
  updatedAt: number;
}

export interface HostHealth {
  host: string;
  failingSince: number;
  failures: number;
  error: string;
  retryAt: number;
  waiting: number;
}

/** What became of deliveries, and ways to try them again. */
export interface Outcomes {
  ofActivities(activityUris: string[]): Promise<DeliveryOutcome[]>;
  /** Of the sender's activities about an object, oldest first. */
  ofObject(sender: string, objectUri: string): Promise<DeliveryOutcome[]>;
  /** Sends an activity again wherever it has not arrived, now. Returns to how many inboxes. */
  retry(tx: Transaction, activityUri: string, only?: { inbox: string }): Promise<number>;
  /** Sends again the Blocks and Undos that these inboxes refused with 403, as they do during a block. */
  retryForbidden(tx: Transaction, inboxes: string[], sender?: string): Promise<void>;
  /** Ends a host's back-off, even one that it asked for. */
  retryHost(tx: Transaction, host: string): Promise<void>;
  backlog(): Promise<{ waiting: number; oldestAt: number | null }>;
  /** Those that have been failing for longest come first. */
  failingHosts(limit: number): Promise<HostHealth[]>;
}

/** Of a row of `deliveries`: it still has to arrive, once its sender is no longer blocked there. */
export const IS_FORBIDDEN: RawBuilder<boolean> = sql`(state = 'failed' and remote_status = 403
  and exists (select 1 from outgoing as refused
    where refused.id = deliveries.outgoing_id and refused.type in ('Block', 'Undo')))`;

const PENDING = sql.lit<DeliveryState>("pending");

export function createOutcomes(platform: Platform): Outcomes {
  const { db, clock, metrics } = platform;

  const outcomes = () =>
    db.query
      .selectFrom("outgoing")
      .innerJoin("deliveries", "deliveries.outgoing_id", "outgoing.id")
      .leftJoin("lanes", (join) =>
        join
          .onRef("lanes.sender", "=", "deliveries.sender")
          .onRef("lanes.inbox", "=", "deliveries.inbox")
          .on("deliveries.state", "=", PENDING),
      )
      .leftJoin("failing_hosts", "failing_hosts.host", "lanes.host")
      .select((eb) => [
        "activity_uri as activityUri",
        "outgoing.type",
        "deliveries.inbox",
        "deliveries.host",
        "deliveries.state",
        "deliveries.attempts",
        eb.fn.coalesce("deliveries.error", "failing_hosts.error").as("error"),
        "remote_status as remoteStatus",
        "lanes.due_at as nextAttemptAt",
        "deliveries.updated_at as updatedAt",
      ])
      .orderBy("outgoing.id");

  async function hurry(tx: Transaction, host: string): Promise<void> {
    await tx.query
      .updateTable("lanes")
      .set({ not_before: 0, failures: 0 })
      .where("host", "=", host)
      .execute();
    const askedUntil = (await failingHost(tx, host))?.asked_until ?? 0;
    await retryHostAt(platform, tx, host, Math.max(clock.now(), askedUntil));
  }

  const backlog = (): ReturnType<Outcomes["backlog"]> =>
    db.query
      .selectFrom("deliveries")
      .innerJoin("outgoing", "outgoing.id", "deliveries.outgoing_id")
      .select((eb) => [
        eb.fn.countAll<number>().as("waiting"),
        eb.fn.min<number | null>("outgoing.created_at").as("oldestAt"),
      ])
      .where("state", "=", PENDING)
      .executeTakeFirstOrThrow();

  metrics.gauge(
    "kith_deliveries_waiting",
    "Deliveries still owed",
    async () => (await backlog()).waiting,
  );
  metrics.gauge("kith_deliveries_oldest_seconds", "Age of the oldest delivery owed", async () => {
    const { oldestAt } = await backlog();
    return oldestAt === null ? 0 : (clock.now() - oldestAt) / 1000;
  });

  return {
    ofActivities: (uris) => outcomes().where(oneOf("activity_uri", uris)).execute(),
    ofObject: (sender, uri) =>
      outcomes().where("object_uri", "=", uri).where("outgoing.sender", "=", sender).execute(),
    async retry(tx, activityUri, only) {
      const ofActivity = tx.query
        .selectFrom("outgoing")
        .select("id")
        .where("activity_uri", "=", activityUri);
      const owed = await tx.query
        .updateTable("deliveries")
        .set({
          state: "pending",
          updated_at: clock.now(),
          retry_at: sql<
            number | null
          >`case when retry_at is not null then cast(${clock.now()} as bigint) end`,
        })
        .where("outgoing_id", "in", ofActivity)
        .where("state", "!=", "delivered")
        .$if(only !== undefined, (update) => update.where("inbox", "=", only?.inbox ?? ""))
        .returning(["sender", "inbox", "host"])
        .execute();
      openLanes(platform, tx, owed, false);
      for (const host of new Set(owed.map((each) => each.host))) await hurry(tx, host);
      return owed.length;
    },
    async retryForbidden(tx, inboxes, sender) {
      const owed = await tx.query
        .updateTable("deliveries")
        .set({ state: "pending", updated_at: clock.now(), retry_at: null })
        .where(oneOf("inbox", inboxes))
        .where(IS_FORBIDDEN)
        .$if(sender !== undefined, (update) => update.where("sender", "=", sender ?? ""))
        .returning(["sender", "inbox", "host"])
        .execute();
      openLanes(platform, tx, owed, false);
    },
    async retryHost(tx, host) {
      await tx.query
        .updateTable("failing_hosts")
        .set({ asked_until: 0 })
        .where("host", "=", host)
        .execute();
      await hurry(tx, host);
    },
    backlog,
    failingHosts: (limit) =>
      db.query
        .selectFrom("failing_hosts")
        .select(["host", "failing_since as failingSince", "failures", "error"])
        .select("retry_at as retryAt")
        .select((eb) =>
          eb
            .selectFrom("lanes")
            .innerJoin("deliveries", (join) =>
              join
                .onRef("deliveries.sender", "=", "lanes.sender")
                .onRef("deliveries.inbox", "=", "lanes.inbox"),
            )
            .select((lanes) => lanes.fn.countAll<number>().as("waiting"))
            .whereRef("lanes.host", "=", "failing_hosts.host")
            .where("state", "=", PENDING)
            .$asScalar()
            .$notNull()
            .as("waiting"),
        )
        .orderBy("failing_since")
        .limit(limit)
        .execute(),
  };
}
