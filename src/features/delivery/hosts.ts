import { type RawBuilder, type Selectable, sql } from "kysely";
import { RELATIONSHIP_TYPES } from "../../activitypub/vocabulary/vocabulary.js";
import { backoff, RETRY_WINDOW } from "../../base/backoff.js";
import { DAY, MINUTE, SECOND } from "../../base/clock.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { Platform } from "../../platform/platform.js";
import { openLanes, wakeLanes } from "./lanes.js";

export type FailingHost = Selectable<Schema["failing_hosts"]>;

export interface Failure {
  message: string;
  /** The host is up, and may be failing on this activity alone. */
  answered: boolean;
  retryAfter?: number;
}

/** Longer than any request takes, so that a failing host has one probe at a time. */
const PROBE_TIME: number = MINUTE;
const LONGEST_RETRY_AFTER = DAY;

const selectHost = statement<{ host: string }>()((query, { host }) =>
  query.selectFrom("failing_hosts").selectAll().where("host", "=", host),
);

export async function failingHost(on: Queryable, host: string): Promise<FailingHost | undefined> {
  return (await on.run(selectHost, { host }))[0];
}

/** Backs the host off as a whole. `startedAt` tells a new failure from others of the same moment. */
export async function recordHostFailure(
  { clock }: Platform,
  tx: Transaction,
  host: string,
  failure: Failure & { startedAt: number },
): Promise<FailingHost> {
  await tx.lock(`host ${host}`);
  const now = clock.now();
  const known = await failingHost(tx, host);
  const counted = known !== undefined && known.failed_at > failure.startedAt;
  const failures = (known?.failures ?? 0) + (counted ? 0 : 1);
  const asked = failure.retryAfter ? now + Math.min(failure.retryAfter, LONGEST_RETRY_AFTER) : 0;
  const askedUntil = Math.max(asked, known?.asked_until ?? 0);
  const retryAt = Math.max(now + backoff(failures), askedUntil);
  const row = {
    host,
    failing_since: known?.failing_since ?? now,
    failed_at: now,
    failures,
    error: failure.message,
    retry_at: retryAt,
    untried_at: failure.answered ? Math.max(Math.min(retryAt, now + MINUTE), askedUntil) : retryAt,
    asked_until: askedUntil,
  };
  await tx.query
    .insertInto("failing_hosts")
    .values(row)
    .onConflict((conflict) => conflict.column("host").doUpdateSet(row))
    .execute();
  await parkLanes(tx, row);
  return row;
}

/** When a lane may try a failing host. Those that have failed least go first. */
export function turnOf(host: FailingHost, laneFailures: number): number {
  return laneFailures === 0 ? host.untried_at : host.retry_at + laneFailures;
}

/** `which` picks some of the host's idle lanes. */
export async function parkLanes(
  tx: Transaction,
  host: FailingHost,
  which: RawBuilder<boolean> = sql`true`,
): Promise<void> {
  const at = (time: number) => sql`cast(${time} as bigint)`;
  const turn = sql`case when failures = 0 then ${at(host.untried_at)} else ${at(host.retry_at)} + failures end`;
  await tx.query
    .updateTable("lanes")
    .set({ due_at: sql<number>`case when not_before > ${turn} then not_before else ${turn} end` })
    .where("host", "=", host.host)
    .where("lease", "is", null)
    .where(which)
    .execute();
}

/** One lane's turn at a failing host. */
export type Probe = { before: FailingHost; until: number };

/** Lets one lane try the host, and keeps the others back until that is known. */
export async function startProbe(tx: Transaction, host: FailingHost, now: number): Promise<Probe> {
  const until = now + PROBE_TIME;
  const waits = { retry_at: until, untried_at: until };
  await tx.query.updateTable("failing_hosts").set(waits).where("host", "=", host.host).execute();
  await parkLanes(tx, { ...host, ...waits }, sql`due_at < ${until}`);
  return { before: host, until };
}

/** A lane that had nothing to send passes its turn on, or it could take every one. */
export async function returnProbe(tx: Transaction, { before, until }: Probe): Promise<void> {
  const { host, retry_at, untried_at } = before;
  await tx.lock(`host ${host}`);
  const unused = await tx.query
    .updateTable("failing_hosts")
    .set({ retry_at, untried_at })
    .where("host", "=", host)
    .where("retry_at", "=", until)
    .returning("host")
    .execute();
  if (unused.length > 0) await parkLanes(tx, before, sql`due_at - failures = ${until}`);
}

export async function recordHostRecovery(
  platform: Platform,
  tx: Transaction,
  host: string,
): Promise<void> {
  const known = await failingHost(tx, host);
  // Another lane's success does not take back a Retry-After.
  if (!known || known.asked_until > platform.clock.now()) return;
  await tx.lock(`host ${host}`);
  await tx.query.deleteFrom("failing_hosts").where("host", "=", host).execute();
  await reviveRelationshipActivities(platform, tx, host);
  await wakeLanes(platform, tx, { host });
}

/** A signed request shows that a host is back, so it is tried soon. */
export async function wakeHost(platform: Platform, host: string): Promise<void> {
  const known = await failingHost(platform.db, host);
  if (!known) return;
  // One that can send but not receive is still probed at a bounded rate.
  const spacing = Math.min(known.failures, 60) * SECOND;
  const now = platform.clock.now();
  const at = Math.max(now, known.failed_at + spacing, known.asked_until);
  if (known.retry_at <= at && !hasBeenGivenUp(known, now)) return;
  await platform.db.transaction((tx) => retryHostAt(platform, tx, host, at));
}

export async function retryHostAt(
  platform: Platform,
  tx: Transaction,
  host: string,
  at: number,
): Promise<void> {
  await tx.lock(`host ${host}`);
  await tx.query
    .updateTable("failing_hosts")
    .set({ retry_at: at, untried_at: at })
    .where("host", "=", host)
    .execute();
  await reviveRelationshipActivities(platform, tx, host);
  await wakeLanes(platform, tx, { host });
}

export function hasBeenGivenUp(host: FailingHost, now: number): boolean {
  return now - host.failing_since > RETRY_WINDOW;
}

/** A post that is weeks late can stay lost. An unfollow or a block cannot. */
async function reviveRelationshipActivities(
  platform: Platform,
  tx: Transaction,
  host: string,
): Promise<void> {
  const revived = await tx.query
    .updateTable("deliveries")
    .set({ state: "pending", updated_at: platform.clock.now() })
    .where("host", "=", host)
    .where("state", "=", sql.lit("abandoned"))
    .where((eb) =>
      eb.exists(
        eb
          .selectFrom("outgoing")
          .select("outgoing.id")
          .whereRef("outgoing.id", "=", "deliveries.outgoing_id")
          .where("outgoing.type", "in", RELATIONSHIP_TYPES),
      ),
    )
    .returning(["sender", "inbox", "host"])
    .execute();
  openLanes(platform, tx, revived, false);
}
