import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import { probe, rarely } from "../../platform/database/probes.js";
import type { DomainBlockMode } from "../../platform/database/schema/relationships.js";
import type { Account } from "../accounts/index.js";

// The one filter that timelines, threads, notifications, search and streams share.

/** An account's id in a query: a value, or a column through `sql.ref`. */
export type AccountRef = Id | RawBuilder<unknown>;

/** `account` has blocked `other`, or its domain. */
export function blocks(account: AccountRef, other: AccountRef): RawBuilder<boolean> {
  const itself = probe(sql`select 1 from blocks f_block
    where f_block.account_id = ${account} and f_block.target_id = ${other}`);
  const itsDomain = probe(sql`select 1 from accounts f_other cross join domain_blocks f_domain
    where f_other.id = ${other} and f_domain.account_id = ${account}
      and f_domain.domain in (f_other.domain, f_other.host)`);
  return rarely(sql`${itself} or ${itsDomain}`);
}

/** A block stands between the two, whichever of them made it. */
export function blockBetween(one: AccountRef, other: AccountRef): RawBuilder<boolean> {
  return sql`(${blocks(one, other)} or ${blocks(other, one)})`;
}

/** `account` lets nobody on the domain of `other` follow it. That hides nothing. */
export function bars(account: AccountRef, other: AccountRef): RawBuilder<boolean> {
  return probe(sql`select 1 from accounts f_other cross join domain_bars f_bar
    where f_other.id = ${other} and f_bar.account_id = ${account}
      and f_bar.domain in (f_other.domain, f_other.host)`);
}

export interface MuteScope {
  now: number;
  /** Count only the mutes that cover notifications. */
  notifications?: boolean;
  /** Count only the mutes that cover mentions of the muted. */
  mentions?: boolean;
}

export function mutes(
  account: AccountRef,
  other: AccountRef,
  { now, notifications, mentions }: MuteScope,
): RawBuilder<boolean> {
  const muted = probe(sql`select 1 from mutes f_mute
    where f_mute.account_id = ${account} and f_mute.target_id = ${other}
      and (f_mute.expires_at is null or f_mute.expires_at > ${now})
      ${notifications ? sql`and f_mute.notifications` : sql``}
      ${mentions ? sql`and f_mute.mentions` : sql``}`);
  return rarely(muted);
}

/** The viewer is not to be shown `other`, nor what it posts, unasked. */
export function hiddenFrom(
  viewer: AccountRef,
  other: AccountRef,
  scope: MuteScope,
): RawBuilder<boolean> {
  return sql`(${blockBetween(viewer, other)} or ${mutes(viewer, other, scope)})`;
}

/** An accepted follow. */
export function follows(follower: AccountRef, followed: AccountRef): RawBuilder<boolean> {
  return probe(sql`select 1 from follows f_follow
    where f_follow.follower_id = ${follower} and f_follow.followed_id = ${followed}
      and f_follow.accepted`);
}

/** The local `account` has at some time accepted or refused the remote `other` as a follower. */
export function wasAnswered(account: AccountRef, other: AccountRef): RawBuilder<boolean> {
  return sql`exists (
    select 1 from marks f_mark
    where f_mark.source_id = ${account} and f_mark.target_id = ${other} and f_mark.topic = 'answer'
  )`;
}

/** Whether one of the conditions above holds, for values alone. */
export async function holds(on: Queryable, condition: RawBuilder<boolean>): Promise<boolean> {
  const one = on.query.selectNoFrom(sql.lit(1).as("one")).where(condition);
  return (await one.execute()).length > 0;
}

const selectDomainBlocks = statement<{ accountId: Id; domain: string; host: string }>()(
  (query, { accountId, domain, host }) =>
    query
      .selectFrom("domain_blocks")
      .select("mode")
      .where("account_id", "=", accountId)
      .where("domain", "in", [domain, host]),
);

/** How `account` itself has blocked the domain of `other`, if it has. */
export async function domainBlockOf(
  on: Queryable,
  account: Account,
  { domain, host }: Account,
): Promise<DomainBlockMode | undefined> {
  const rows = await on.run(selectDomainBlocks, { accountId: account.id, domain, host });
  return rows.some(({ mode }) => mode === "sever") ? "sever" : rows[0]?.mode;
}
