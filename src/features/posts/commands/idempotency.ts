import { idUnder, keyedBy } from "../../../activitypub/engine/bookkeeping.js";
import type { StoreReader } from "../../../activitypub/engine/store.js";
import { HOUR } from "../../../base/clock.js";
import { invalid, KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import { statement, type Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import type { PostsContext } from "../context.js";
import { postByUri } from "../find.js";
import type { Post } from "../post.js";
import { POST_COLUMNS, postOf } from "../post.js";

export const KEY_LIFETIME: number = HOUR;
const MAX_KEY_LENGTH = 255;

export function checkIdempotencyKey(key: string | undefined): void {
  if (key && key.length > MAX_KEY_LENGTH) {
    throw invalid(`Idempotency-Key is over the limit of ${MAX_KEY_LENGTH} characters`);
  }
}

const selectByKey = statement<{ accountId: Id; key: string; since: number }>()(
  (query, { accountId, key, since }) =>
    query
      .selectFrom("posts")
      .select(POST_COLUMNS)
      .where("account_id", "=", accountId)
      .where("idempotency_key", "=", key)
      .where("created_at", ">", since),
);

/** What a client made under this key within the hour. */
export async function postedBefore(
  { clock }: PostsContext,
  tx: Transaction,
  accountId: Id,
  key: string,
): Promise<Post | undefined> {
  const [, [row]] = await Promise.all([
    tx.lock(`idempotency ${accountId} ${key}`),
    tx.run(selectByKey, { accountId, key, since: clock.now() - KEY_LIFETIME }),
  ]);
  return row && postOf(row);
}

/** Apart from the keys of activities that the app sends itself. */
const ofPost = (key: string): string => `post ${key}`;

/** What an app ever made under this key. One that has been deleted is not made again. */
export async function postUnderKey(
  { federation }: PostsContext,
  store: StoreReader,
  author: Account,
  key: string,
): Promise<Post | undefined> {
  const uri = await idUnder(store, author.uri, ofPost(key));
  const post = await postByUri(federation.store.connectionOf(store), uri);
  if (uri && !post)
    throw new KithError(410, "gone", `${uri}, which has that key, has been deleted`);
  return post;
}

export async function claimKey(
  context: PostsContext,
  tx: Transaction,
  author: Account,
  key: string,
): Promise<Post | undefined> {
  await tx.lock(keyedBy(author.uri, ofPost(key)));
  return postUnderKey(context, context.federation.store.within(tx), author, key);
}

export async function keepKey(
  { federation }: PostsContext,
  tx: Transaction,
  author: Account,
  key: string,
  post: Post,
): Promise<void> {
  await federation.store.within(tx).add(keyedBy(author.uri, ofPost(key)), post.uri);
}
