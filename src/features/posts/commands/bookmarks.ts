import type { Id, Ids } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";

/** Says whether it is new. */
export async function addBookmark(
  tx: Transaction,
  ids: Ids,
  accountId: Id,
  postId: Id,
): Promise<boolean> {
  const added = await tx.query
    .insertInto("bookmarks")
    .values({ id: ids.next(), account_id: accountId, post_id: postId })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id")
    .execute();
  return added.length > 0;
}

export async function removeBookmark(tx: Transaction, accountId: Id, postId: Id): Promise<void> {
  await tx.query
    .deleteFrom("bookmarks")
    .where("post_id", "=", postId)
    .where("account_id", "=", accountId)
    .execute();
}
