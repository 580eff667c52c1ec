import { sql } from "kysely";
import { RETRY_WINDOW } from "../../base/backoff.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Tried } from "./attempt.js";
import type { Lane } from "./claim.js";
import {
  type FailingHost,
  type Failure,
  failingHost,
  hasBeenGivenUp,
  recordHostFailure,
} from "./hosts.js";
import { closeEmptyLanes } from "./lanes.js";

/** So that this server's own downtime cannot use up the time that a delivery is given. */
export const FEWEST_ATTEMPTS = 20;

/** Backs the host off, unless it takes all but this one activity. */
export async function blameHost(
  platform: Platform,
  tx: Transaction,
  lane: Lane,
  failure: Tried & Failure,
): Promise<FailingHost | undefined> {
  // GoToSocial answers so to every Follow from someone whose request it holds.
  const repeatsFollow = failure.type === "Follow" && failure.remoteStatus === 500;
  const itsOwn = repeatsFollow || (failure.aside && failure.answered);
  if (itsOwn && !(await failingHost(tx, lane.host))) return undefined;
  const now = platform.clock.now();
  const host = await recordHostFailure(platform, tx, lane.host, failure);
  const dead = hasBeenGivenUp(host, now) && host.failures >= FEWEST_ATTEMPTS;
  if (dead) await abandonOldDeliveries(tx, lane.host, failure.message, now);
  return host;
}

async function abandonOldDeliveries(
  tx: Transaction,
  host: string,
  error: string,
  now: number,
): Promise<void> {
  const lanes = await tx.query
    .selectFrom("lanes")
    .select(["id", "sender", "inbox"])
    .where("host", "=", host)
    .execute();
  for (const { id, sender, inbox } of lanes) {
    await tx.query
      .updateTable("deliveries")
      .set({ state: "abandoned", error, updated_at: now })
      .where("sender", "=", sender)
      .where("inbox", "=", inbox)
      .where("state", "=", sql.lit("pending"))
      .where(
        (eb) =>
          eb
            .selectFrom("outgoing")
            .select("created_at")
            .whereRef("outgoing.id", "=", "deliveries.outgoing_id"),
        "<",
        now - RETRY_WINDOW,
      )
      .execute();
    await tx.query.updateTable("lanes").set({ failures: 1 }).where("id", "=", id).execute();
    await tx.run(closeEmptyLanes, { ids: [id] });
  }
}
