import { sql } from "kysely";
import { OBJECT_COLLECTIONS } from "../../activitypub/engine/collections.js";
import { isTombstone } from "../../activitypub/engine/documents.js";
import { getOne } from "../../activitypub/engine/store.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { accountById } from "../accounts/index.js";
import { CARRYING_TYPES, withdrawObject } from "../delivery/index.js";
import type { PostsContext } from "./context.js";
import { POST_COLUMNS, postOf } from "./post.js";
import { removeReactions } from "./projection/emoji-reactions.js";
import { removeFavourite } from "./projection/reactions.js";
import { removePost } from "./projection/rows.js";

const PURGE: JobName<{ accountId: Id }> = "posts.purge-account";
const BATCH_SIZE = 50;

/** Removes what a deleted account posted, liked and sent. It is hidden from the moment of deletion. */
export function purgeDeletedAccounts(context: PostsContext): void {
  const { db, jobs, accounts } = context;
  accounts.hooks.deleted.add((tx, { id }) => jobs.enqueue(tx, PURGE, { accountId: id }));
  jobs.handle(PURGE, async ({ accountId }) => {
    while (await db.transaction((tx) => purgeSome(context, tx, accountId)));
  });
  withdrawDeletedPosts(context);
}

/** A deleted post leaves the ledger with its document, and is sent to nobody from then on. */
function withdrawDeletedPosts(context: PostsContext): void {
  const { engine } = context.federation;
  engine.step("save", async (input, next) => {
    await next(input);
    const { store, document } = input;
    if (isTombstone(document)) await withdrawObject(context, store.tx, document.id);
  });
  // Recipients that had to be looked up are handed over later.
  engine.step("dispatch", async (input, next) => {
    const { type, objectId } = input.delivery;
    if (!objectId || !CARRYING_TYPES.includes(type)) return next(input);
    await input.store.tx.lock(objectId);
    const object = await getOne(input.store, objectId);
    if (!object || !isTombstone(object)) await next(input);
  });
}

/** Says whether there may be more. */
async function purgeSome(context: PostsContext, tx: Transaction, accountId: Id): Promise<boolean> {
  const account = await accountById(tx, accountId);
  if (!account?.deleted) return false;
  const some = tx.query.selectFrom("posts").select(POST_COLUMNS).limit(BATCH_SIZE);

  // Newest first, so that a boost of its own post is gone before that post takes it along.
  const own = await some.where("account_id", "=", accountId).orderBy("id", "desc").execute();
  for (const row of own) {
    await removePost(context, tx, postOf(row));
    // A member may have forwarded it.
    if (!account.local) await withdrawObject(context, tx, row.uri);
  }
  const liked = await some
    .innerJoin("favourites", "favourites.post_id", "posts.id")
    .where("favourites.account_id", "=", accountId)
    .execute();
  for (const row of liked) await removeFavourite(context, { tx, account, post: postOf(row) });

  const reacted = await removeReactions(
    context,
    tx,
    accountId,
    sql`id in (select id from reactions where account_id = ${accountId} limit ${BATCH_SIZE})`,
  );
  const documents = tx.query
    .selectFrom("documents")
    .select("id")
    .where("owner", "=", account.uri)
    .where("uri", "!=", account.uri)
    .limit(BATCH_SIZE * 10);
  const removed = await tx.query
    .deleteFrom("documents")
    .where("id", "in", documents)
    .returning("uri")
    .execute();
  const uris = removed.map(({ uri }) => uri);
  const parts = uris.flatMap((uri) => [uri, ...OBJECT_COLLECTIONS.map((name) => `${uri}/${name}`)]);
  for (const listed of [oneOf("item", uris), oneOf("collection", parts)]) {
    await tx.query.deleteFrom("collection_items").where(listed).execute();
  }
  if (own.length + liked.length + reacted + removed.length > 0) return true;
  for (const table of ["bookmarks", "thread_mutes", "consents"] as const) {
    await tx.query.deleteFrom(table).where("account_id", "=", accountId).execute();
  }
  return false;
}
