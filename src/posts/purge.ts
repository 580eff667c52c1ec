import { accountById } from "../accounts/find.js";
import type { Id } from "../core/ids.js";
import type { Transaction } from "../database/database.js";
import type { JobName } from "../jobs/jobs.js";
import type { PostsContext } from "./context.js";
import { POST_COLUMNS, postOf } from "./post.js";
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
}

/** Says whether there may be more. */
async function purgeSome(context: PostsContext, tx: Transaction, accountId: Id): Promise<boolean> {
  const account = await accountById(tx, accountId);
  if (!account?.deleted) return false;
  const some = tx.query.selectFrom("posts").select(POST_COLUMNS).limit(BATCH_SIZE);

  // Newest first, so that a boost of its own post is gone before that post takes it along.
  const own = await some.where("account_id", "=", accountId).orderBy("id", "desc").execute();
  for (const row of own) await removePost(context, tx, postOf(row));
  const liked = await some
    .innerJoin("favourites", "favourites.post_id", "posts.id")
    .where("favourites.account_id", "=", accountId)
    .execute();
  for (const row of liked) await removeFavourite(context, { tx, account, post: postOf(row) });

  const documents = tx.query
    .selectFrom("documents")
    .select("id")
    .where("owner", "=", account.uri)
    .where("uri", "!=", account.uri)
    .limit(BATCH_SIZE * 10);
  const removed = await tx.query
    .deleteFrom("documents")
    .where("id", "in", documents)
    .returning("id")
    .execute();
  if (own.length + liked.length + removed.length > 0) return true;
  for (const table of ["bookmarks", "thread_mutes"] as const) {
    await tx.query.deleteFrom(table).where("account_id", "=", accountId).execute();
  }
  return false;
}
