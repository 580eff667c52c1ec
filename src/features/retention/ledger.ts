import { sql } from "kysely";
import { RELATIONSHIP_TYPES } from "../../activitypub/vocabulary/vocabulary.js";
import { oneOf } from "../../platform/database/lists.js";
import { IS_FORBIDDEN, keepHolders } from "../delivery/index.js";
import { BATCH_SIZE, type Batch, cursorAfter, type Sweep } from "./sweep.js";

/** One activity can have thousands. */
const DELIVERIES_PER_BATCH = 5000;

/** Activities that are owed to nobody any more, with the record of their deliveries. */
export const sweepLedger: Sweep = async (batch) => {
  const { tx, after, cutoff } = batch;
  const window = await tx.query
    .selectFrom("outgoing")
    .select(["id", "created_at"])
    .select(
      sql<number>`(select count(*) from deliveries where outgoing_id = outgoing.id)`.as("size"),
    )
    .where("id", ">", Number(after))
    .orderBy("id")
    .limit(BATCH_SIZE)
    .execute();
  const ids: number[] = [];
  let deliveries = 0;
  for (const { id, created_at, size } of window) {
    if (created_at >= cutoff || deliveries >= DELIVERIES_PER_BATCH) break;
    ids.push(id);
    deliveries += size;
  }

  await keepHolders(tx, ids);
  const pruned = await tx.query
    .deleteFrom("outgoing")
    .where(oneOf("id", ids))
    .where(
      // A relationship activity that was given up goes out when its host is next heard from,
      // and one that a block refused when that is lifted.
      sql<boolean>`not exists (select 1 from deliveries where outgoing_id = outgoing.id
        and (state = 'pending' or updated_at >= ${cutoff} or ${IS_FORBIDDEN}
          or (state = 'abandoned' and ${oneOf("outgoing.type", RELATIONSHIP_TYPES)})))`,
    )
    .where(sql<boolean>`not exists (select 1 from fan_outs where outgoing_id = outgoing.id)`)
    .where(
      // This is what explains why a request is still waiting.
      sql<boolean>`not (type = 'Follow' and exists (select 1 from follows where not accepted
        and follower_id = (select id from accounts where accounts.uri = outgoing.sender)
        and followed_id = (select id from accounts where accounts.uri = outgoing.object_uri)))`,
    )
    .returning("id")
    .execute();
  const next =
    deliveries >= DELIVERIES_PER_BATCH
      ? String(ids.at(-1))
      : cursorAfter(window.slice(0, ids.length));
  if (!next) await forgetIdleHosts(batch);
  return { pruned: pruned.length, next };
};

async function forgetIdleHosts({ tx, cutoff }: Batch): Promise<void> {
  await tx.query
    .deleteFrom("failing_hosts")
    .where("failed_at", "<", cutoff)
    .where(sql<boolean>`not exists (select 1 from lanes where lanes.host = failing_hosts.host)`)
    .where(
      sql<boolean>`not exists (select 1 from deliveries
        where deliveries.host = failing_hosts.host and state = 'abandoned')`,
    )
    .execute();
}
