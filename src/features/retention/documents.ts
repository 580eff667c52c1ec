import { type RawBuilder, sql } from "kysely";
import { currentStance, withdrawnBy } from "../../activitypub/engine/bookkeeping.js";
import { isTombstone } from "../../activitypub/engine/documents.js";
import { sharedBy } from "../../activitypub/engine/inbox/undo.js";
import { type Document, getOne } from "../../activitypub/engine/store.js";
import { recipientsOf } from "../../activitypub/vocabulary/addressing.js";
import { idOf } from "../../activitypub/vocabulary/values.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { accountByUri } from "../accounts/index.js";
import { approvedUnder, postByUri } from "../posts/index.js";
import { shrinkActivities, shrinkTombstone } from "./shrink.js";
import { BATCH_SIZE, type Batch, cursorAfter, type Sweep } from "./sweep.js";

const MAY_STAY = ["Tombstone", "Create", "Like", "Announce"];

/** Other servers' activities and objects that nothing here stands on. */
export const sweepDocuments: Sweep = async (batch) => {
  const { tx, after, cutoff, config, federation } = batch;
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
    .select(["uri", "type"])
    .where(oneOf("id", ids))
    .where("stored_at", "<", cutoff)
    .where((eb) => eb.not(eb.or([startsWith("uri", ours), ...reasonsToKeep(ours)])))
    .execute();

  const uris: string[] = [];
  const store = federation.store.within(tx);
  for (const { uri, type } of rows) {
    // One at a time, as each can be a megabyte.
    const document = MAY_STAY.includes(type) ? await getOne(store, uri) : undefined;
    // A Tombstone is all that keeps a deleted or removed post from coming back.
    if (document && type === "Tombstone") await shrinkTombstone(tx, document);
    else if (!document || !(await isInForce(batch, type, document))) uris.push(uri);
  }
  await deleteDocuments(tx, uris);
  await shrinkActivities(batch, ids);
  return { pruned: uris.length, next: cursorAfter(window) };
};

function reasonsToKeep(ours: string): RawBuilder<boolean>[] {
  const inForce = (table: string, party: string): RawBuilder<unknown> =>
    sql`accounts join ${sql.table(table)} held on held.${sql.ref(party)} = accounts.id
      where accounts.uri = documents.owner and held.uri = documents.uri`;
  const followedOwner = sql`accounts join follows on follows.followed_id = accounts.id
    where accounts.uri = documents.owner and local_follower and accepted`;
  return [
    sql`accounts where accounts.uri = documents.uri`,
    sql`posts where posts.uri = documents.uri`,
    sql`consents where approval_uri = documents.uri`,
    // It is in a collection of this server's. Anyone can put a thing in an inbox, so there it must
    // be from someone whom a member follows.
    sql`collection_items where item = documents.uri and ${startsWith("collection", ours)}
      and (collection not like '%/inbox' or exists (select 1 from ${followedOwner}))`,
    inForce("follows", "follower_id"),
    inForce("blocks", "account_id"),
  ].map((rows) => sql<boolean>`exists (select 1 from ${rows})`);
}

/**
 * A Like or an Announce is in force until it is undone, or what it is about has gone. A Create is
 * for as long as its post is here, if a member has been sent it or a group's Announce may name it.
 */
async function isInForce(
  { federation, tx, config }: Batch,
  type: string,
  activity: Document,
): Promise<boolean> {
  const store = federation.store.within(tx);
  const actor = idOf(activity.actor);
  const object = type === "Announce" ? await sharedBy(store, activity) : idOf(activity.object);
  if (type === "Create") {
    const post = await postByUri(tx, object);
    const sent = recipientsOf(activity).some((id) => id.startsWith(`${config.origin}/`));
    if (!post || (!sent && post.boostsCount === 0)) return false;
    return post.accountId === (await accountByUri(tx, actor))?.id;
  }
  if ((type !== "Like" && type !== "Announce") || !actor || !object) return false;
  if ((await currentStance(store, { type, actor, object })) !== activity.id) return false;
  const target = await getOne(store, object);
  return target !== undefined && !isTombstone(target);
}

export async function deleteDocuments(tx: Transaction, uris: string[]): Promise<void> {
  if (uris.length === 0) return;
  await tx.query.deleteFrom("documents").where(oneOf("uri", uris)).execute();
  await tx.query.deleteFrom("collection_items").where(oneOf("item", uris)).execute();
}

/**
 * The markers of a Delete or an Undo that came before its subject, which by now never will, and
 * what other servers have added to their own collections. Their pins have a table of their own.
 */
export const sweepMarkers: Sweep = async ({ tx, after, cutoff, config }) => {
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
    .where(sql<boolean>`(${startsWith("collection", withdrawnBy(""))} or ${startsWith("collection", approvedUnder(""))}
      or (${startsWith("collection", "created ")} and not exists (select 1 from documents where uri = substr(collection, 9)))
      or (lower(collection) like 'http%' and not ${startsWith("collection", `${config.origin}/`)}))`)
    .returning("id")
    .execute();
  return { pruned: pruned.length, next: old.length > 0 ? cursorAfter(window) : undefined };
};

export function startsWith(column: string, prefix: string): RawBuilder<boolean> {
  return sql`substr(${sql.ref(column)}, 1, ${sql.lit(prefix.length)}) = ${prefix}`;
}
