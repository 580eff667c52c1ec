import { sql } from "kysely";
import { KithError } from "../../core/errors.js";
import { type Id, isId } from "../../core/ids.js";
import { type Queryable, statement } from "../../database/database.js";
import { oneOf } from "../../database/lists.js";

export const MAX_BATCH = 200;

/** How a local account stands with another. Times are milliseconds since the epoch. */
export interface Relationship {
  /** The other account. */
  id: Id;
  following: boolean;
  requested: boolean;
  /** A follow's options show while it is a request too. */
  showingReblogs: boolean;
  notifying: boolean;
  languages: string[] | null;
  endorsed: boolean;
  followedBy: boolean;
  requestedBy: boolean;
  blocking: boolean;
  blockedBy: boolean;
  muting: boolean;
  mutingNotifications: boolean;
  mutingExpiresAt: number | null;
  domainBlocking: boolean;
  note: string;
  /** Null while nothing has passed between the two. */
  createdAt: number | null;
  updatedAt: number | null;
}

export interface BatchOptions {
  /** Suspended accounts are left out unless this is set. */
  withSuspended?: boolean;
}

// Only accounts that have a row in `pairs` can have anything else, so a stranger costs one look-up.
const selectRelationships = statement<{ accountId: Id; ids: Id[]; now: number }>()(
  (query, { accountId, ids, now }) =>
    query
      .selectFrom("accounts")
      .leftJoin("pairs", (join) =>
        join.on("pairs.account_id", "=", accountId).onRef("pairs.target_id", "=", "accounts.id"),
      )
      .leftJoin("follows as own", (join) =>
        join.on("own.follower_id", "=", accountId).onRef("own.followed_id", "=", "pairs.target_id"),
      )
      .leftJoin("follows as theirs", (join) =>
        join
          .onRef("theirs.follower_id", "=", "pairs.target_id")
          .on("theirs.followed_id", "=", accountId),
      )
      .leftJoin("mutes", (join) =>
        join
          .on("mutes.account_id", "=", accountId)
          .onRef("mutes.target_id", "=", "pairs.target_id")
          .on((eb) => eb("mutes.expires_at", "is", null).or("mutes.expires_at", ">", now)),
      )
      .select(["accounts.id", "accounts.suspended_at", "pairs.note"])
      .select(["pairs.created_at", "pairs.updated_at", "mutes.notifications", "mutes.expires_at"])
      .select(["own.accepted", "own.reblogs", "own.notify", "own.languages", "own.endorsed"])
      .select("theirs.accepted as theirs")
      .select([
        sql<1 | null>`(select 1 from blocks
          where account_id = ${accountId} and target_id = pairs.target_id)`.as("blocking"),
        sql<1 | null>`(select 1 from blocks
          where account_id = pairs.target_id and target_id = ${accountId})`.as("blocked"),
        sql<1 | null>`(select 1 from domain_blocks where account_id = ${accountId}
          and domain in (accounts.domain, accounts.host) limit 1)`.as("domain_blocking"),
      ])
      .where(oneOf("accounts.id", ids))
      .where("accounts.deleted_at", "is", null),
);

/** In one statement, in the order asked. Unknown accounts are left out, and none comes twice. */
export async function relationshipsOf(
  on: Queryable,
  now: number,
  accountId: Id,
  targetIds: Id[],
  { withSuspended = false }: BatchOptions = {},
): Promise<Relationship[]> {
  checkBatch(targetIds);
  const ids = [...new Set(targetIds)].filter(isId);
  const found = new Map<Id, Relationship>();
  for (const row of await on.run(selectRelationships, { accountId, ids, now })) {
    if (row.suspended_at !== null && !withSuspended) continue;
    found.set(row.id, {
      id: row.id,
      following: row.accepted === true,
      requested: row.accepted === false,
      showingReblogs: row.reblogs === true,
      notifying: row.notify === true,
      languages: row.languages,
      endorsed: row.endorsed === true,
      followedBy: row.theirs === true,
      requestedBy: row.theirs === false,
      blocking: row.blocking !== null,
      blockedBy: row.blocked !== null,
      muting: row.notifications !== null,
      mutingNotifications: row.notifications === true,
      mutingExpiresAt: row.expires_at,
      domainBlocking: row.domain_blocking !== null,
      note: row.note ?? "",
      createdAt: row.created_at,
      updatedAt: row.updated_at,
    });
  }
  return ids.flatMap((id) => found.get(id) ?? []);
}

export function checkBatch(ids: Id[]): void {
  if (ids.length === 0)
    throw new KithError(422, "empty_batch", "id must name at least one account");
  if (ids.length > MAX_BATCH) {
    throw new KithError(422, "batch_too_large", `id is over the limit of ${MAX_BATCH} accounts`);
  }
}
