import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import type { Platform } from "../../platform/platform.js";
import { type Account, accountsByIds, isAvailableSql } from "../accounts/index.js";
import { hiddenFrom } from "../relationships/index.js";
import type { Stretch } from "./context.js";

export interface DirectoryQuery extends Stretch {
  /** By the last post, or by when the account became known here. */
  order: "active" | "new";
  local?: boolean;
}

/** A row of `accounts` that may be put before this viewer unasked. */
export function offeredTo(viewerId: Id | null, now: number): RawBuilder<boolean> {
  const offered = sql<boolean>`(accounts.discoverable and ${isAvailableSql("accounts")}
    and accounts.limited_at is null and accounts.domain_policy is null and accounts.handle is not null
    and accounts.moved_to_id is null and accounts.awaited_successor is null)`;
  if (viewerId === null) return offered;
  return sql`(${offered} and not ${hiddenFrom(viewerId, sql.ref("accounts.id"), { now })})`;
}

export async function readDirectory(
  { db, clock }: Platform,
  viewerId: Id | null,
  { order, local = false, limit, offset }: DirectoryQuery,
): Promise<Account[]> {
  const rows = await db.query
    .selectFrom("accounts")
    .innerJoin("account_stats", "account_stats.account_id", "accounts.id")
    .select("accounts.id")
    .where(offeredTo(viewerId, clock.now()))
    .$if(local, (all) => all.where("accounts.local", "=", true))
    .$if(order === "active", (all) => all.orderBy(sql`coalesce(last_post_at, 0)`, "desc"))
    .orderBy("accounts.id", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
  return accountsByIds(
    db,
    rows.map(({ id }) => id),
  );
}
