import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable } from "../../../platform/database/database.js";
import { readPage } from "../../../platform/database/paging.js";
import {
  type Account,
  accountPage,
  isAvailableSql,
  requireAccount,
  withAccounts,
} from "../../accounts/index.js";
import { type DomainBlock, selectDomainModes } from "../domains/blocks.js";
import { blockBetween, blocks, follows, holds } from "../filters.js";

export interface ListQuery extends PageQuery {
  /** Only accounts whose handle or name contains this. */
  search?: string;
  /** Only accounts on this domain. */
  domain?: string;
}

export interface PublicListQuery extends ListQuery {
  /** Who is looking, if not the owner: an account, or null for a visitor. */
  viewerId?: Id | null;
}

export interface FollowRequest {
  id: Id;
  account: Account;
  createdAt: number;
}

export interface Block {
  account: Account;
  reason: string | null;
  createdAt: number;
}

export interface Mute extends Block {
  notifications: boolean;
  mentions: boolean;
  expiresAt: number | null;
}

export interface DomainQuery extends PageQuery {
  /** Only the domains that are hidden, which are what Mastodon's apps mean by blocked. */
  withoutBars?: boolean;
}

type Side = "followers" | "following";
const OTHER = sql.ref("other.id");

function matches({ search, domain }: ListQuery): RawBuilder<boolean> {
  const pattern = `%${search
    ?.trim()
    .replace(/^@/, "")
    .toLowerCase()
    .replace(/[\\%_]/g, "\\$&")}%`;
  const like = (text: RawBuilder<unknown>) => sql`${text} like ${pattern} escape '\\'`;
  const named = sql`(${like(sql`other.handle`)} or ${like(sql`lower(other.display_name)`)})`;
  return sql`(${search ? named : sql`true`} and ${domain ? sql`other.domain = ${domain}` : sql`true`})`;
}

function selectFollows(
  on: Queryable,
  side: Side,
  accountId: Id,
  accepted: boolean,
  query: ListQuery,
) {
  const [own, other] =
    side === "following"
      ? (["follower_id", "followed_id"] as const)
      : (["followed_id", "follower_id"] as const);
  return (
    on.query
      .selectFrom("follows")
      .innerJoin("accounts as other", "other.id", `follows.${other}`)
      .select("other.id as accountId")
      .where(own, "=", accountId)
      .where("accepted", "=", accepted)
      .where(isAvailableSql("other"))
      // A paused domain's follows are kept, and not shown.
      .where((eb) => eb.not(blocks(accountId, OTHER)))
      .where(matches(query))
  );
}

/** Followers or following. */
export async function followList(
  on: Queryable,
  side: Side,
  accountId: Id,
  { viewerId = accountId, ...query }: PublicListQuery = {},
): Promise<Page<Account>> {
  const shown = await shownPart(on, accountId, viewerId);
  if (!shown) return { items: [] };
  const select = selectFollows(on, side, accountId, true, query).where(shown);
  return accountPage(on, await readPage(select, "follows.id", query));
}

/** Which entries of an account's lists the viewer is shown. Undefined if it is shown none. */
async function shownPart(
  on: Queryable,
  accountId: Id,
  viewerId: Id | null,
): Promise<RawBuilder<boolean> | undefined> {
  const account = await requireAccount(on, accountId);
  if (viewerId === accountId) return sql`true`;
  if (account.hideCollections || (await isShutOut(on, account, viewerId))) return undefined;
  // A hidden list could otherwise be pieced together from everyone else's.
  if (viewerId === null) return sql`not other.hide_collections`;
  return sql`((not other.hide_collections or other.id = ${viewerId})
    and not ${blockBetween(viewerId, OTHER)})`;
}

async function isShutOut(on: Queryable, account: Account, viewerId: Id | null): Promise<boolean> {
  if (account.suspendedBy !== null) return true;
  return viewerId !== null && holds(on, blocks(account.id, viewerId));
}

export async function mutuals(
  on: Queryable,
  accountId: Id,
  query: ListQuery = {},
): Promise<Page<Account>> {
  const select = selectFollows(on, "following", accountId, true, query);
  return accountPage(
    on,
    await readPage(select.where(follows(OTHER, accountId)), "follows.id", query),
  );
}

export async function requests(
  on: Queryable,
  side: Side,
  accountId: Id,
  query: ListQuery = {},
): Promise<Page<FollowRequest>> {
  const select = selectFollows(on, side, accountId, false, query).select([
    "follows.id",
    "follows.created_at as createdAt",
  ]);
  return withAccounts(on, await readPage(select, "follows.id", query));
}

/** The cursor is the account's id. */
export async function endorsements(
  on: Queryable,
  accountId: Id,
  { viewerId = accountId, ...query }: PublicListQuery = {},
): Promise<Page<Account>> {
  const shown = await shownPart(on, accountId, viewerId);
  if (!shown) return { items: [] };
  const select = selectFollows(on, "following", accountId, true, query)
    .where("endorsed", "=", true)
    .where(shown);
  return accountPage(on, await readPage(select, "follows.followed_id", query));
}

export async function blockList(
  on: Queryable,
  accountId: Id,
  query: ListQuery = {},
): Promise<Page<Block>> {
  const select = on.query
    .selectFrom("blocks")
    .innerJoin("accounts as other", "other.id", "blocks.target_id")
    .select(["other.id as accountId", "reason", "blocks.created_at as createdAt"])
    .where("account_id", "=", accountId)
    .where("other.deleted_at", "is", null)
    .where(matches(query));
  return withAccounts(on, await readPage(select, "blocks.id", query));
}

export async function muteList(
  on: Queryable,
  now: number,
  accountId: Id,
  query: ListQuery = {},
): Promise<Page<Mute>> {
  const select = on.query
    .selectFrom("mutes")
    .innerJoin("accounts as other", "other.id", "mutes.target_id")
    .select(["other.id as accountId", "reason", "mutes.created_at as createdAt"])
    .select(["notifications", "mentions", "expires_at as expiresAt"])
    .where("account_id", "=", accountId)
    .where("other.deleted_at", "is", null)
    .where((eb) => eb("expires_at", "is", null).or("expires_at", ">", now))
    .where(matches(query));
  return withAccounts(on, await readPage(select, "mutes.id", query));
}

export function domainBlockList(
  on: Queryable,
  accountId: Id,
  { withoutBars, ...page }: DomainQuery = {},
): Promise<Page<DomainBlock>> {
  const all = selectDomainModes(on, accountId);
  return readPage(withoutBars ? all.where("mode", "<>", "bar") : all, "id", page);
}
