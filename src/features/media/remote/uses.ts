import type { Id } from "../../../base/ids.js";
import { statement, type Transaction } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";

// A link to the proxy names only a file, so these rows say on whose behalf it is served.

/** A post with its earlier versions, or without `postId` a profile. */
export interface Showing {
  accountId: Id;
  postId: Id | null;
}

/** Twice what one version can show. Edits without end lose the oldest versions' files. */
const MAX_USES_BY_POST = 500;

const selectOfPost = statement<{ postId: Id }>()((query, { postId }) =>
  query.selectFrom("media_uses").select("url").where("post_id", "=", postId),
);

/** For a post or a profile that has none yet. */
export async function addUses(tx: Transaction, by: Showing, urls: string[]): Promise<void> {
  if (urls.length === 0) return;
  const rows = [...new Set(urls)].map((url) => ({
    url,
    account_id: by.accountId,
    post_id: by.postId,
  }));
  await tx.query.insertInto("media_uses").values(rows).execute();
}

/** Adds what a post shows after an edit to what its history does. */
export async function extendUses(
  tx: Transaction,
  by: Showing & { postId: Id },
  urls: string[],
): Promise<void> {
  if (urls.length === 0) return;
  const known = new Set((await tx.run(selectOfPost, by)).map(({ url }) => url));
  if (urls.every((url) => known.has(url))) return;
  const forget = tx.query.deleteFrom("media_uses").where("post_id", "=", by.postId);
  // Stored anew, so that the current version's are the newest.
  await forget.where(oneOf("url", urls)).execute();
  await addUses(tx, by, urls);
  const newest = tx.query
    .selectFrom("media_uses")
    .select("id")
    .where("post_id", "=", by.postId)
    .orderBy("id", "desc")
    .limit(MAX_USES_BY_POST);
  await forget.where("id", "not in", newest).execute();
}

/** Returns the URLs that nothing shows any more. */
export async function replaceUses(tx: Transaction, by: Showing, urls: string[]): Promise<string[]> {
  const before = await tx.query
    .deleteFrom("media_uses")
    .where("account_id", "=", by.accountId)
    .where("post_id", by.postId ? "=" : "is", by.postId)
    .returning("url")
    .execute();
  await addUses(tx, by, urls);
  const unused: string[] = [];
  for (const { url } of before) {
    const other = tx.query.selectFrom("media_uses").select("id").where("url", "=", url).limit(1);
    if (!(await other.executeTakeFirst())) unused.push(url);
  }
  return unused;
}
