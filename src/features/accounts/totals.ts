// Only a remote account's own server knows how many followers, follows and posts it has.
import { getOne } from "../../activitypub/engine/store.js";
import { RemoteError } from "../../activitypub/transport/errors.js";
import { readCollection } from "../../activitypub/vocabulary/collection.js";
import { httpIdOf } from "../../activitypub/vocabulary/fields.js";
import { normalize } from "../../activitypub/vocabulary/normalize.js";
import { sameOrigin } from "../../activitypub/vocabulary/values.js";
import { HOUR, MINUTE } from "../../base/clock.js";
import { isFinal } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { readersShareOf } from "../federation/index.js";
import { type Account, isAvailable } from "./account.js";
import type { AccountsContext } from "./context.js";
import { accountById } from "./find.js";

const TOTALS_FRESH_FOR = HOUR;
/** A younger follow may be counted by one server and not yet by the other. */
const FOLLOW_SETTLES_IN = MINUTE;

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

export function runTotals(context: AccountsContext): void {
  const { db, jobs, clock, federation } = context;
  jobs.handle(FETCH_TOTALS, async ({ accountId, again }) => {
    const account = await accountById(db, accountId);
    const actor = account && isAvailable(account) && (await getOne(federation.store, account.uri));
    if (!actor) return;
    const totalOf = (name: string): Promise<number | undefined> =>
      fetchTotal(context, actor.id, httpIdOf(actor[name]));
    const [posts, following, followers] = [
      await totalOf("outbox"),
      await totalOf("following"),
      await totalOf("followers"),
    ];
    await db.transaction(async (tx) => {
      const known = await accountById(tx, accountId);
      if (!known) return;
      // Kept as a difference, so that a member's follow or unfollow shows at once.
      await tx.query
        .updateTable("account_stats")
        .set({
          account_id: accountId,
          unseen_followers: followers && Math.max(followers - known.followersCount, 0),
          unseen_following: following && Math.max(following - known.followingCount, 0),
          stated_posts: posts,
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

/** Zero if its server does not tell, and undefined if that is in trouble: the last total then stands. */
async function fetchTotal(
  { federation: { shares, transport } }: AccountsContext,
  actor: string,
  url: string | undefined,
): Promise<number | undefined> {
  if (!url || !sameOrigin(url, actor)) return 0;
  try {
    const collection = await shares.lookUp(
      actor,
      () => transport.fetch(url),
      readersShareOf(actor),
    );
    return readCollection(normalize(collection)).totalItems ?? 0;
  } catch (error) {
    if (isFinal(error)) return 0;
    if (error instanceof RemoteError) return undefined;
    throw error;
  }
}
