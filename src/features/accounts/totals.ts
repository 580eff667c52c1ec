// Only a remote account's own server knows how many followers, follows and posts it has,
// and whether it shows its lists.
import { sql } from "kysely";
import { getOne } from "../../activitypub/engine/store.js";
import { RemoteError } from "../../activitypub/transport/errors.js";
import { readCollection } from "../../activitypub/vocabulary/collection.js";
import { httpIdOf } from "../../activitypub/vocabulary/fields.js";
import { normalize } from "../../activitypub/vocabulary/normalize.js";
import { sameOrigin } from "../../activitypub/vocabulary/values.js";
import { DAY, HOUR, MINUTE } from "../../base/clock.js";
import { isFinal } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { readersShareOf } from "../federation/index.js";
import { type Account, isAvailable } from "./account.js";
import { type AccountsContext, changeAccount } from "./context.js";
import { accountById, accountsByIds, isAvailableSql } from "./find.js";

const TOTALS_FRESH_FOR = HOUR;
/** A younger follow may be counted by one server and not yet by the other. */
const FOLLOW_SETTLES_IN = MINUTE;
/** Those whom lists here name are asked about this often even if nobody looks at them, so many an hour. */
const LISTED = { freshFor: 7 * DAY, perTurn: 300 };

const FETCH_TOTALS: JobName<{ accountId: Id; again?: boolean }> = "accounts.fetch-totals";

/** Has a remote account's totals fetched, unless they were asked for a short while ago. */
export async function refreshTotals(
  { db, jobs, clock }: AccountsContext,
  account: Account,
): Promise<void> {
  if (account.local || !isAvailable(account)) return;
  const [accountId, now] = [account.id, clock.now()];
  const recent = db.query
    .selectFrom("account_stats")
    .select("account_id")
    .where("account_id", "=", accountId)
    .where("totals_asked_at", ">", now - TOTALS_FRESH_FOR);
  if (await recent.executeTakeFirst()) return;
  await db.transaction(async (tx) => {
    await tx.query
      .updateTable("account_stats")
      .set({ totals_asked_at: now })
      .where("account_id", "=", accountId)
      .execute();
    const options = { key: `fetch-totals ${accountId}`, cause: readersShareOf(account.uri) };
    await jobs.enqueue(tx, FETCH_TOTALS, { accountId }, options);
  });
}

/** After a change of profile, which is how a server announces that lists are now hidden or shown. */
export async function outdateTotals(tx: Transaction, accountId: Id): Promise<void> {
  await tx.query
    .updateTable("account_stats")
    .set({ totals_asked_at: null })
    .where("account_id", "=", accountId)
    .where("totals_asked_at", "is not", null)
    .execute();
}

async function refreshListed(context: AccountsContext): Promise<void> {
  const { db, clock } = context;
  const askedAt = sql<number>`coalesce(totals_asked_at, 0)`;
  const stale = await db.query
    .selectFrom("account_stats")
    .innerJoin("accounts", "accounts.id", "account_stats.account_id")
    .select("accounts.id")
    .where((eb) => eb("followers", ">", 0).or("following", ">", 0))
    .where(askedAt, "<", clock.now() - LISTED.freshFor)
    .where("local", "=", false)
    .where(isAvailableSql("accounts"))
    .orderBy(askedAt)
    .limit(LISTED.perTurn)
    .execute();
  const ids = stale.map(({ id }) => id);
  for (const account of await accountsByIds(db, ids)) await refreshTotals(context, account);
}

export function runTotals(context: AccountsContext): void {
  const { db, jobs, clock, federation } = context;
  jobs.every("accounts.refresh-listed", HOUR, () => refreshListed(context));
  jobs.handle(FETCH_TOTALS, async ({ accountId, again }) => {
    const account = await accountById(db, accountId);
    const actor = account && isAvailable(account) && (await getOne(federation.store, account.uri));
    if (!actor) return;
    const totalOf = (name: string): Promise<Total | undefined> =>
      fetchTotal(context, actor.id, httpIdOf(actor[name]));
    const [posts, following, followers] = [
      await totalOf("outbox"),
      await totalOf("following"),
      await totalOf("followers"),
    ];
    await db.transaction(async (tx) => {
      await tx.lock(actor.id);
      const known = await accountById(tx, accountId);
      if (!known) return;
      // A list that could not be fetched may still be hidden.
      const hidden = [following, followers].some((list) => list?.hidden ?? known.hideCollections);
      if (hidden !== known.hideCollections) {
        await changeAccount(context, tx, known, { hide_collections: hidden });
      }
      // Kept as a difference, so that a member's follow or unfollow shows at once.
      await tx.query
        .updateTable("account_stats")
        .set({
          account_id: accountId,
          unseen_followers: followers && Math.max(followers.count - known.followersCount, 0),
          unseen_following: following && Math.max(following.count - known.followingCount, 0),
          stated_posts: posts?.count,
        })
        .where("account_id", "=", accountId)
        .execute();
      if (again || !(await hasFollowSince(tx, accountId, clock.now() - FOLLOW_SETTLES_IN))) return;
      const options = { runAt: clock.now() + FOLLOW_SETTLES_IN, cause: readersShareOf(known.uri) };
      await jobs.enqueue(tx, FETCH_TOTALS, { accountId, again: true }, options);
    });
  });
}

async function hasFollowSince(tx: Transaction, accountId: Id, since: number): Promise<boolean> {
  const follow = await tx.query
    .selectFrom("follows")
    .select("followed_id")
    .where((eb) => eb("followed_id", "=", accountId).or("follower_id", "=", accountId))
    .where("created_at", ">", since)
    .executeTakeFirst();
  return follow !== undefined;
}

interface Total {
  count: number;
  /** Its server has the collection, and does not show what is in it. */
  hidden: boolean;
}

/** Zero if its server does not tell, and undefined if that is in trouble: the last total then stands. */
async function fetchTotal(
  { federation: { shares, transport } }: AccountsContext,
  actor: string,
  url: string | undefined,
): Promise<Total | undefined> {
  if (!url || !sameOrigin(url, actor)) return { count: 0, hidden: false };
  try {
    const collection = await shares.lookUp(
      actor,
      () => transport.fetch(url),
      readersShareOf(actor),
    );
    const { totalItems = 0, first, items } = readCollection(normalize(collection));
    return { count: totalItems, hidden: first === undefined && items.length === 0 };
  } catch (error) {
    const hidden = error instanceof RemoteError && error.remoteStatus === 403;
    if (isFinal(error)) return { count: 0, hidden };
    if (error instanceof RemoteError) return undefined;
    throw error;
  }
}
