import { sql } from "kysely";
import type { Queryable } from "../../platform/database/database.js";
import type { Account } from "../accounts/index.js";

/** The local actors whose latest word to the account has neither reached its server nor been put aside. */
export async function stillSending(
  on: Queryable,
  { uri, inbox, sharedInbox }: Account,
): Promise<Set<string>> {
  const lanes = await on.query
    .selectFrom("lanes")
    .innerJoin("deliveries", (join) =>
      join
        .onRef("deliveries.sender", "=", "lanes.sender")
        .onRef("deliveries.inbox", "=", "lanes.inbox"),
    )
    .innerJoin("outgoing", "outgoing.id", "deliveries.outgoing_id")
    .select("lanes.sender")
    .distinct()
    .where("lanes.host", "=", new URL(sharedInbox ?? inbox ?? "about:blank").host)
    .where("state", "=", sql.lit("pending"))
    .where("deliveries.retry_at", "is", null)
    // These name an activity, so they could be about any account there.
    .where(
      sql<boolean>`(outgoing.type in ('Undo', 'Accept', 'Reject') or outgoing.object_uri = ${uri})`,
    )
    .execute();
  return new Set(lanes.map(({ sender }) => sender));
}
