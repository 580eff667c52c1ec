import { type RawBuilder, sql } from "kysely";
import { probe } from "../../platform/database/probes.js";
import { isAvailableSql } from "../accounts/index.js";
import { visibleTo } from "../posts/index.js";
import { blocks, follows, hiddenFrom, mutes } from "../relationships/index.js";

const account = sql.ref("notifications.account_id");
const from = sql.ref("notifications.from_id");

/**
 * Whether a row of `notifications` is for its account to see. It decides both what is stored and
 * what is read, so that a block or a mute also covers what came before it.
 */
export function isWanted(now: number): RawBuilder<boolean> {
  const available = probe(
    sql`select 1 from accounts n_from where n_from.id = ${from} and ${isAvailableSql("n_from")}`,
  );
  const sender = sql`${available} and not ${hiddenFrom(account, from, { now, notifications: true })}`;
  const other = sql.ref("n_named.account_id");
  // Or it would draw the member into talk with someone whom they avoid.
  const namesUnwanted = sql`(notifications.type in ('mention', 'quote') and exists (
    select 1 from post_recipients n_named
    where n_named.post_id = n_post.id and n_named.mentioned
      and (${blocks(account, other)} or ${mutes(account, other, { now, notifications: true, mentions: true })})
  ))`;
  const post = probe(sql`
    select 1 from posts n_post
    where n_post.id = notifications.post_id and ${visibleTo(account, "n_post")}
      and not ${namesUnwanted} and not exists (
      select 1 from thread_mutes n_mute
      where n_mute.thread_id = n_post.thread_id and n_mute.account_id = ${account}
    )
  `);
  // What is for staff goes with the role.
  const role = sql`(notifications.type not like 'admin.%' or exists (
    select 1 from users n_staff
    where n_staff.account_id = ${account} and (n_staff.admin or n_staff.moderator)
  ))`;
  return sql`((${from} = ${account} or (${sender})) and (notifications.post_id is null or ${post})
    and ${role})`;
}

export const isFromLimited: RawBuilder<boolean> = probe(sql`
  select 1 from accounts n_limited where n_limited.id = ${from}
    and (n_limited.limited_at is not null or n_limited.domain_policy is not null)
`);

/** A limit also covers what its account sent before it, which no policy has judged as limited. */
export const outlastsLimit: RawBuilder<boolean> = sql`(
  not ${isFromLimited} or notifications.filtered or ${from} = ${account}
  or notifications.type in ('poll', 'update', 'quoted_update', 'admin.report')
  or ${follows(account, from)}
  or exists (
    select 1 from notification_permissions n_permit
    where n_permit.account_id = ${account} and n_permit.from_id = ${from}
  ) or exists (
    select 1 from users n_user where n_user.account_id = ${account}
      and n_user.notification_policy ->> 'limited_accounts' = 'accept'
  )
)`;
