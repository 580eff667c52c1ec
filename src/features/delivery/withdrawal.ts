import { type Expression, type SqlBool, sql } from "kysely";
import { RELATIONSHIP_TYPES } from "../../activitypub/vocabulary/vocabulary.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import { wakeLanes } from "./lanes.js";

// Rows stay, with an empty body: they still say which servers were sent something.

/** The activities that may have a copy of their object in them. */
export const CARRYING_TYPES: readonly string[] = ["Create", "Update", "Announce"];
/** What a deleted account still has to say. */
export const PARTING_TYPES: readonly string[] = ["Delete", ...RELATIONSHIP_TYPES];

/** Takes a deleted object out of the ledger. What has not gone out never will. */
export function withdrawObject(platform: Platform, tx: Transaction, uri: string): Promise<void> {
  return withdraw(platform, tx, sql`object_uri = ${uri} and ${oneOf("type", CARRYING_TYPES)}`);
}

/** The same for all that a deleted account sent, but for its parting words. */
export async function withdrawSender(
  platform: Platform,
  tx: Transaction,
  sender: string,
): Promise<void> {
  await tx.query.deleteFrom("holders").where("sender", "=", sender).execute();
  await withdraw(platform, tx, sql`sender = ${sender} and not ${oneOf("type", PARTING_TYPES)}`);
}

async function withdraw(
  platform: Platform,
  tx: Transaction,
  which: Expression<SqlBool>,
): Promise<void> {
  const blanked = await tx.query
    .updateTable("outgoing")
    .set({ body: "" })
    .where(which)
    .where("body", "!=", "")
    .returning("id")
    .execute();
  if (blanked.length === 0) return;
  const theirs = oneOf(
    "outgoing_id",
    blanked.map(({ id }) => id),
  );
  const fanOuts = await tx.query.selectFrom("fan_outs").selectAll().where(theirs).execute();
  for (const { outgoing_id, sender } of fanOuts) {
    // A batch that is under way adds its deliveries first, so that they are seen below.
    await tx.lock(`fan-out ${outgoing_id}`);
    await tx.query.deleteFrom("fan_outs").where("outgoing_id", "=", outgoing_id).execute();
    await wakeLanes(platform, tx, { sender });
  }
  await tx.query
    .updateTable("deliveries")
    .set({
      state: "failed",
      error: "It was deleted before it arrived",
      updated_at: platform.clock.now(),
    })
    .where(theirs)
    .where("state", "in", ["pending", "abandoned"])
    .execute();
}

/** Whether anything of the sender's may yet go out, as a relationship activity that was given up does. */
export async function mayStillSend({ query }: Queryable, sender: string): Promise<boolean> {
  const { rows } = await sql`
    select 1 from fan_outs where sender = ${sender}
    union all select 1 from deliveries where sender = ${sender} and state = 'pending'
    union all select 1 from deliveries join outgoing on outgoing.id = outgoing_id
      where deliveries.sender = ${sender} and state = 'abandoned'
        and ${oneOf("type", RELATIONSHIP_TYPES)}
    limit 1`.execute(query);
  return rows.length > 0;
}
