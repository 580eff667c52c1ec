import { type Expression, type SqlBool, sql } from "kysely";
import { type Id, isId } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { readPage } from "../../../platform/database/paging.js";
import { type Account, accountPage, accountsByIds, isAvailableSql } from "../../accounts/index.js";
import { blocks } from "../filters.js";
import { checkBatch } from "./relationship.js";

const SHOWN_PER_ACCOUNT = 40;

/** Those whom the viewer follows who follow one of the targets, where neither hides that. */
function selectFamiliar(on: Queryable, viewerId: Id, targets: Expression<SqlBool>) {
  return on.query
    .selectFrom("follows as own")
    .innerJoin("follows as theirs", "theirs.follower_id", "own.followed_id")
    .innerJoin("accounts as friend", "friend.id", "own.followed_id")
    .innerJoin("accounts as target", "target.id", "theirs.followed_id")
    .select("friend.id as accountId")
    .where("own.follower_id", "=", viewerId)
    .where(targets)
    .where(sql<boolean>`own.accepted and theirs.accepted`)
    .where(sql<boolean>`not friend.hide_collections and not target.hide_collections`)
    .where(isAvailableSql("friend"))
    .where((eb) => eb.not(blocks(sql.ref("target.id"), viewerId)))
    .where((eb) => eb.not(blocks(viewerId, sql.ref("friend.id"))));
}

export async function familiarFollowers(
  on: Queryable,
  viewerId: Id,
  targetId: Id,
  page?: PageQuery,
): Promise<Page<Account>> {
  // Not a list of one: only for a single value is the index of its followers in their order.
  const target = sql<boolean>`theirs.followed_id = ${isId(targetId) ? targetId : null}`;
  return accountPage(on, await readPage(selectFamiliar(on, viewerId, target), "theirs.id", page));
}

/** The first few for each of many accounts, in a constant number of statements. */
export async function familiarFollowersOfMany(
  on: Queryable,
  viewerId: Id,
  targetIds: Id[],
): Promise<{ id: Id; accounts: Account[] }[]> {
  checkBatch(targetIds);
  const targets = oneOf("theirs.followed_id", targetIds.filter(isId));
  const ranked = selectFamiliar(on, viewerId, targets).select([
    "target.id as targetId",
    sql<number>`row_number() over (partition by target.id order by theirs.id desc)`.as("place"),
  ]);
  const rows = await on.query
    .selectFrom(ranked.as("ranked"))
    .selectAll()
    .where("place", "<=", SHOWN_PER_ACCOUNT)
    .orderBy("place")
    .execute();
  const wanted = [...new Set(targetIds)];
  const accounts = await accountsByIds(on, [...wanted, ...rows.map((row) => row.accountId)]);
  const byId = new Map(accounts.map((account) => [account.id, account]));
  return wanted
    .filter((id) => byId.has(id))
    .map((id) => ({
      id,
      accounts: rows.flatMap((row) => (row.targetId === id && byId.get(row.accountId)) || []),
    }));
}
