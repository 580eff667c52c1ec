import { readRemoteCollection } from "../../activitypub/engine/outbox/remote-collections.js";
import { idsOf, sameOrigin } from "../../activitypub/vocabulary/values.js";
import { HOUR } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { type Account, accountById, isAvailable } from "../accounts/index.js";
import { readersShareOf, registeredDomainOf } from "../federation/index.js";
import { fetchPost, fetchPostFor, unlessPassing } from "./backfill.js";
import type { PostsContext } from "./context.js";
import { postById } from "./find.js";
import type { Post } from "./post.js";

/** Other servers allow more than this one does. One more than this unpins the oldest. */
export const MAX_KEPT_PINS = 20;
const MAX_PAGES = 3;
const PINS_FRESH_FOR = HOUR;

const FETCH_PIN: JobName<{ accountId: Id; collection: string; uri: string }> = "posts.fetch-pin";
const FETCH_PINS: JobName<{ accountId: Id }> = "posts.fetch-pins";
const ANNOUNCE_PINS: JobName<{ accountId: Id }> = "posts.announce-pins";

export async function addPin({ ids }: PostsContext, tx: Transaction, post: Post): Promise<void> {
  await tx.query
    .insertInto("pins")
    .values({ id: ids.next(), account_id: post.accountId, post_id: post.id })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const own = tx.query.selectFrom("pins").select("id").where("account_id", "=", post.accountId);
  await tx.query
    .deleteFrom("pins")
    .where("account_id", "=", post.accountId)
    .where("id", "not in", own.orderBy("id", "desc").limit(MAX_KEPT_PINS))
    .execute();
}

/** Refuses a pin that would be one too many. One that is there already is not. */
export async function checkRoomForPin(tx: Transaction, post: Post, limit?: number): Promise<void> {
  if (limit === undefined) return;
  const pins = await tx.query
    .selectFrom("pins")
    .select("post_id")
    .where("account_id", "=", post.accountId)
    .execute();
  if (pins.length >= limit && !pins.some(({ post_id }) => post_id === post.id))
    throw invalid(`You have pinned the limit of ${limit} posts`);
}

export async function removePins(
  { query }: Transaction,
  accountId: Id,
  uris: string[],
): Promise<void> {
  await query
    .deleteFrom("pins")
    .where("account_id", "=", accountId)
    .where("post_id", "in", query.selectFrom("posts").select("id").where(oneOf("uri", uris)))
    .execute();
}

/** GoToSocial ignores Add and Remove, and reads a member's pins when their profile is updated. */
export function announcePins(
  { jobs }: PostsContext,
  tx: Transaction,
  accountId: Id,
): Promise<void> {
  return jobs.enqueue(tx, ANNOUNCE_PINS, { accountId }, { key: `announce-pins ${accountId}` });
}

/** Has a post that is not here yet fetched, and pinned if it still is by then. */
export function pinLater(
  { jobs }: PostsContext,
  tx: Transaction,
  { id: accountId, uri: actor, featuredUrl }: Account,
  uri: string,
): Promise<void> {
  const pin = { accountId, collection: featuredUrl ?? "", uri };
  return jobs.enqueue(tx, FETCH_PIN, pin, {
    key: `fetch-pin ${accountId} ${uri}`,
    cause: registeredDomainOf(actor),
  });
}

/** Has a remote account's featured collection read, unless that was done a short while ago. */
export async function refreshPins(
  { db, jobs, clock }: PostsContext,
  account: Account,
): Promise<void> {
  if (account.local || !account.featuredUrl || !isAvailable(account)) return;
  const [accountId, now] = [account.id, clock.now()];
  const recent = db.query
    .selectFrom("pin_fetches")
    .select("account_id")
    .where("account_id", "=", accountId)
    .where("fetched_at", ">", now - PINS_FRESH_FOR);
  if (await recent.executeTakeFirst()) return;
  await db.transaction(async (tx) => {
    await tx.query
      .insertInto("pin_fetches")
      .values({ account_id: accountId, fetched_at: now })
      .onConflict((conflict) => conflict.column("account_id").doUpdateSet({ fetched_at: now }))
      .execute();
    await jobs.enqueue(
      tx,
      FETCH_PINS,
      { accountId },
      { key: `fetch-pins ${accountId}`, cause: readersShareOf(account.uri) },
    );
  });
}

export function runPins(context: PostsContext): void {
  const { db, jobs, accounts, federation } = context;
  jobs.handle(ANNOUNCE_PINS, ({ accountId }) =>
    db.transaction(async (tx) => {
      await tx.lock((await accountById(tx, accountId))?.uri ?? accountId);
      const account = await accountById(tx, accountId);
      if (account && isAvailable(account)) await accounts.publish(tx, account);
    }),
  );
  jobs.handle(FETCH_PIN, async ({ accountId, collection, uri }) => {
    const account = await accountById(db, accountId);
    if (!account || !sameOrigin(uri, account.uri)) return;
    const post = await fetchPostFor(context, account, uri).catch(unlessPassing);
    await federation.store.transaction(uri, async (store) => {
      const pinned = post?.accountId === accountId && (await store.contains(collection, uri));
      if (pinned) await addPin(context, store.tx, post);
    });
  });
  jobs.handle(FETCH_PINS, ({ accountId }) => fetchPins(context, accountId).catch(unlessPassing));
}

async function fetchPins(context: PostsContext, accountId: Id): Promise<void> {
  const { db, federation } = context;
  const account = await accountById(db, accountId);
  if (!account?.featuredUrl || !sameOrigin(account.featuredUrl, account.uri)) return;
  // The collection says nothing of a followers-only pin, nor of one that is added while it is read.
  const replaced = await db.query
    .selectFrom("pins")
    .innerJoin("posts", "posts.id", "pins.post_id")
    .select("pins.id")
    .where("pins.account_id", "=", accountId)
    .where("visibility", "in", ["public", "unlisted"])
    .execute();
  const listing = await readRemoteCollection(federation.transport, account.featuredUrl, {
    maxPages: MAX_PAGES,
  });
  const uris = [...new Set(idsOf(listing.items))].filter((uri) => sameOrigin(uri, account.uri));
  const oldestFirst: Id[] = [];
  for (const uri of uris.slice(0, MAX_KEPT_PINS)) {
    const post = await fetchPost(context, uri).catch(unlessPassing);
    if (post?.accountId === accountId && !post.boostOfId) oldestFirst.unshift(post.id);
  }
  await db.transaction(async (tx) => {
    const ids = replaced.map(({ id }) => id);
    await tx.query.deleteFrom("pins").where(oneOf("id", ids)).execute();
    for (const id of oldestFirst) {
      const post = await postById(tx, id);
      if (post) await addPin(context, tx, post);
    }
  });
}
