import { type RawBuilder, sql } from "kysely";
import { isAvailableSql } from "../accounts/index.js";
import { visibleTo } from "../posts/index.js";
import { follows, hiddenFrom } from "../relationships/index.js";

/**
 * Whether a row of `notifications` is for its account to see. It decides both what is stored and
 * what is read, so that a block or a mute also covers what came before it.
 */
export function isWanted(now: number): RawBuilder<boolean> {
  const [account, from] = [sql.ref("notifications.account_id"), sql.ref("notifications.from_id")];
  // A limited account reaches only those who follow it, voted in its poll or boosted its post.
  const sender = sql`exists (
    select 1 from accounts n_from where n_from.id = ${from} and ${isAvailableSql("n_from")} and (
      (n_from.limited_at is null and n_from.domain_policy is null)
      or notifications.type in ('poll', 'update') or ${follows(account, from)}
    )
  ) and not ${hiddenFrom(account, from, { now, notifications: true })}`;
  const post = sql`exists (
    select 1 from posts n_post
    where n_post.id = notifications.post_id and ${visibleTo(account, "n_post")} and not exists (
      select 1 from thread_mutes n_mute
      where n_mute.thread_id = n_post.thread_id and n_mute.account_id = ${account}
    )
  )`;
  return sql`((${from} = ${account} or (${sender})) and (notifications.post_id is null or ${post}))`;
}
