import { type RawBuilder, sql } from "kysely";
import { recipientsOf } from "../activitystreams/addressing.js";
import { idOf } from "../activitystreams/values.js";
import type { Transaction } from "../database/database.js";
import { oneOf } from "../database/lists.js";
import { currentStance, withdrawnBy } from "../protocol/bookkeeping.js";
import { isTombstone } from "../protocol/documents.js";
import { type Document, getOne } from "../protocol/store.js";
import { BATCH_SIZE, type Batch, cursorAfter, type Sweep } from "./sweep.js";

/** Other servers' activities and objects that nothing here stands on. */
export const sweepDocuments: Sweep = async (batch) => {
  const { tx, after, cutoff, config } = batch;
  const ours = `${config.origin}/`;
  const window = await tx.query
    .selectFrom("documents")
    .select("id")
    .where("id", ">", Number(after))
    .orderBy("id")
    .limit(BATCH_SIZE)
    .execute();
  const ids = window.map(({ id }) => id);
  const rows = await tx.query
    .selectFrom("documents")
    .select(["uri", "type", "document"])
    .where(oneOf("id", ids))
    .where("stored_at", "<", cutoff)
    // A Tombstone is all that keeps a deleted or removed post from coming back.
    .where("type", "!=", "Tombstone")
    .where((eb) => eb.not(eb.or([startsWith("uri", ours), ...reasonsToKeep(ours)])))
    .execute();

  const uris: string[] = [];
  for (const { uri, type, document } of rows) {
    const isForMembers = recipientsOf(document).some((id) => id.startsWith(ours));
    if (!isForMembers && !(await isReactionInForce(batch, type, document))) uris.push(uri);
  }
  await deleteDocuments(tx, uris);
  return { pruned: uris.length, next: cursorAfter(window) };
};

function reasonsToKeep(ours: string): RawBuilder<boolean>[] {
  const inForce = (table: string, party: string): RawBuilder<unknown> =>
    sql`accounts join ${sql.table(table)} held on held.${sql.ref(party)} = accounts.id
      where accounts.uri = documents.owner and held.uri = documents.uri`;
  return [
    sql`accounts where accounts.uri = documents.uri`,
    sql`posts where posts.uri = documents.uri`,
    // It is in a member's inbox, or in another collection of this server's.
    sql`collection_items where item = documents.uri and ${startsWith("collection", ours)}`,
    inForce("follows", "follower_id"),
    inForce("blocks", "account_id"),
  ].map((rows) => sql<boolean>`exists (select 1 from ${rows})`);
}

/** A Like or an Announce is in force until it is undone, or what it is about has gone. */
async function isReactionInForce(
  { federation, tx }: Batch,
  type: string,
  activity: Document,
): Promise<boolean> {
  const [actor, object] = [idOf(activity.actor), idOf(activity.object)];
  if ((type !== "Like" && type !== "Announce") || !actor || !object) return false;
  const store = federation.store.within(tx);
  if ((await currentStance(store, { type, actor, object })) !== activity.id) return false;
  const target = await getOne(store, object);
  return target !== undefined && !isTombstone(target);
}

export async function deleteDocuments(tx: Transaction, uris: string[]): Promise<void> {
  if (uris.length === 0) return;
  await tx.query.deleteFrom("documents").where(oneOf("uri", uris)).execute();
  await tx.query.deleteFrom("collection_items").where(oneOf("item", uris)).execute();
}

/** The markers of a Delete or an Undo that came before its subject, which by now never will. */
export const sweepMarkers: Sweep = async ({ tx, after, cutoff }) => {
  const window = await tx.query
    .selectFrom("collection_items")
    .select(["id", "added_at"])
    .where("id", ">", Number(after))
    .orderBy("id")
    .limit(BATCH_SIZE)
    .execute();
  const old = window.filter(({ added_at }) => added_at < cutoff).map(({ id }) => id);
  const pruned = await tx.query
    .deleteFrom("collection_items")
    .where(oneOf("id", old))
    .where(startsWith("collection", withdrawnBy("")))
    .returning("id")
    .execute();
  return { pruned: pruned.length, next: old.length > 0 ? cursorAfter(window) : undefined };
};

function startsWith(column: string, prefix: string): RawBuilder<boolean> {
  return sql`substr(${sql.ref(column)}, 1, ${sql.lit(prefix.length)}) = ${prefix}`;
}
