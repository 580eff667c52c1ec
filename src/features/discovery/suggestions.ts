import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds, isAvailableSql } from "../accounts/index.js";
import { hiddenFrom } from "../relationships/index.js";
import type { Stretch } from "./context.js";
import { offeredTo } from "./directory.js";

/** From each source. */
const MAX_SUGGESTIONS = 200;
/** Of the member's follows, the newest. */
const MAX_FRIENDS = 200;
const MAX_FOLLOWS_COUNTED = 50_000;

/** A suggestion would otherwise tell who is on a hidden list of followers. */
const followersAreShown = sql`exists (select 1 from accounts followed
  where followed.id = follows.followed_id and not followed.hide_collections)`;

export interface Suggestion {
  account: Account;
  sources: ("friends_of_friends" | "most_followed")[];
}

/** Those whom the member's follows follow, and then those whom most members follow. */
export async function suggest(
  { db, clock }: Platform,
  accountId: Id,
  { limit, offset }: Stretch,
): Promise<Suggestion[]> {
  const now = clock.now();

  /** The follows of someone who hides their lists count for nothing, or a suggestion would give one away. */
  async function mostFollowedBy(followerIds: RawBuilder<unknown>): Promise<Id[]> {
    const { rows } = await sql<{ id: Id }>`select cast(accounts.id as text) as id from (
        select followed_id, count(*) as followers from (
          select follows.followed_id from accounts follower cross join follows
          where follower.id in (${followerIds}) and not follower.hide_collections
            and ${isAvailableSql("follower")} and follower.limited_at is null and follower.domain_policy is null
            and not ${hiddenFrom(accountId, sql.ref("follower.id"), { now })}
            and follows.follower_id = follower.id and follows.accepted
            and ${followersAreShown}
          limit ${sql.lit(MAX_FOLLOWS_COUNTED)}
        ) counted group by followed_id
      ) popular cross join accounts
      where accounts.id = popular.followed_id and accounts.id <> ${accountId} and ${offeredTo(accountId, now)}
        and not exists (select 1 from follows where follower_id = ${accountId} and followed_id = accounts.id)
        and not exists (select 1 from dismissed_suggestions where account_id = ${accountId} and target_id = accounts.id)
      order by followers desc, accounts.id desc limit ${sql.lit(MAX_SUGGESTIONS)}`.execute(
      db.query,
    );
    return rows.map(({ id }) => id);
  }

  const found = {
    friends_of_friends: await mostFollowedBy(sql`select followed_id from follows
      where follower_id = ${accountId} and accepted order by id desc limit ${sql.lit(MAX_FRIENDS)}`),
    most_followed: await mostFollowedBy(sql`select account_id from users`),
  };
  const ids = [...new Set(Object.values(found).flat())].slice(offset, offset + limit);
  const sources = Object.keys(found) as Suggestion["sources"];
  return (await accountsByIds(db, ids)).map((account) => ({
    account,
    sources: sources.filter((source) => found[source].includes(account.id)),
  }));
}

/** An account that is not known here is no error, as in Mastodon. */
export async function dismiss({ db }: Platform, accountId: Id, targetId: Id): Promise<void> {
  await db.transaction(({ query }) =>
    sql`insert into dismissed_suggestions (account_id, target_id)
      select users.account_id, accounts.id from users cross join accounts
      where users.account_id = ${accountId} and accounts.id = ${targetId} and accounts.deleted_at is null
      on conflict do nothing`.execute(query),
  );
}

export async function forgetDismissals({ query }: Transaction, accountId: Id): Promise<void> {
  for (const column of ["account_id", "target_id"] as const)
    await query.deleteFrom("dismissed_suggestions").where(column, "=", accountId).execute();
}
