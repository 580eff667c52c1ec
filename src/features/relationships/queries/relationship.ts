import { sql } from "kysely";
import { KithError } from "../../../base/errors.js";
import { type Id, isId } from "../../../base/ids.js";
import type { Lookup } from "../../../platform/database/database.js";
import { type Queryable, statement } from "../../../platform/database/database.js";
import { oneOfIds } from "../../../platform/database/lists.js";

const MAX_BATCH = 200;

/** How a local account stands with another. Times are milliseconds since the epoch. */
export interface Relationship {
  /** The other account. */
  id: Id;
  following: boolean;
  requested: boolean;
  /** A follow's options show while it is a request too. */
  showingReblogs: boolean;
  /** When its boosts show again, if they are hidden only for a while. */
  reblogsHiddenUntil: number | null;
  notifying: boolean;
  languages: string[] | null;
  endorsed: boolean;
  followedBy: boolean;
  requestedBy: boolean;
  blocking: boolean;
  blockedBy: boolean;
  muting: boolean;
  mutingNotifications: boolean;
  mutingMentions: boolean;
  mutingExpiresAt: number | null;
  domainBlocking: boolean;
  domainBarring: boolean;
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
const selectRelationships = statement<{ accountId: Id; ids: Id[] }>()((query, { accountId, ids }) =>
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
      join.on("mutes.account_id", "=", accountId).onRef("mutes.target_id", "=", "pairs.target_id"),
    )
    .select(["accounts.id", "accounts.suspended_at", "pairs.note"])
    .select(["pairs.created_at", "pairs.updated_at", "mutes.notifications", "mutes.expires_at"])
    .select(["own.accepted", "own.reblogs", "own.notify", "own.languages", "own.endorsed"])
    .select(["own.reblogs_hidden_until", "mutes.mentions"])
    .select("theirs.accepted as theirs")
    .select([
      sql<1 | null>`(select 1 from blocks
          where account_id = ${accountId} and target_id = pairs.target_id)`.as("blocking"),
      sql<1 | null>`(select 1 from blocks
          where account_id = pairs.target_id and target_id = ${accountId})`.as("blocked"),
      sql<1 | null>`(select 1 from domain_blocks where account_id = ${accountId}
          and domain in (accounts.domain, accounts.host) limit 1)`.as("domain_blocking"),
      sql<1 | null>`(select 1 from domain_bars where account_id = ${accountId}
          and domain in (accounts.domain, accounts.host) limit 1)`.as("domain_barring"),
    ])
    .where(oneOfIds("accounts.id", ids))
    .where("accounts.deleted_at", "is", null),
);

/** By the two ids, with a space between. The first is the same throughout a batch. */
const RELATIONSHIPS: Lookup<{ suspended: boolean; relationship: Relationship }> = {
  name: "relationships",
  bytes: 8e6,
  sources: [
    { table: "pairs", key: ["account_id", "target_id"] },
    { table: "follows", key: ["follower_id", "followed_id"] },
    { table: "follows", key: ["followed_id", "follower_id"] },
    { table: "blocks", key: ["account_id", "target_id"] },
    { table: "blocks", key: ["target_id", "account_id"] },
    { table: "mutes", key: ["account_id", "target_id"] },
    { table: "domain_blocks" },
    { table: "domain_bars" },
    { table: "accounts", columns: ["suspended_at", "deleted_at", "domain", "host"] },
  ],
  async load(on, keys) {
    const [accountId = ""] = keys[0]?.split(" ") ?? [];
    const ids = keys.map((key) => key.slice(accountId.length + 1)).filter(isId);
    return (await on.run(selectRelationships, { accountId, ids })).map((row) => [
      `${accountId} ${row.id}`,
      {
        suspended: row.suspended_at !== null,
        relationship: {
          id: row.id,
          following: row.accepted === true,
          requested: row.accepted === false,
          showingReblogs: row.reblogs === true && row.reblogs_hidden_until === null,
          reblogsHiddenUntil: row.reblogs_hidden_until,
          notifying: row.notify === true,
          languages: row.languages,
          endorsed: row.endorsed === true,
          followedBy: row.theirs === true,
          requestedBy: row.theirs === false,
          blocking: row.blocking !== null,
          blockedBy: row.blocked !== null,
          muting: row.notifications !== null,
          mutingNotifications: row.notifications === true,
          mutingMentions: row.mentions === true,
          mutingExpiresAt: row.expires_at,
          domainBlocking: row.domain_blocking !== null,
          domainBarring: row.domain_barring !== null,
          note: row.note ?? "",
          createdAt: row.created_at,
          updatedAt: row.updated_at,
        },
      },
    ]);
  },
};

const UNMUTED = {
  muting: false,
  mutingNotifications: false,
  mutingMentions: false,
  mutingExpiresAt: null,
};
const REBLOGS_BACK = { showingReblogs: true, reblogsHiddenUntil: null };

/** What is cached knows no clock. */
function asOf(now: number, cached: Relationship): Relationship {
  const unmuted = (cached.mutingExpiresAt ?? Infinity) <= now ? { ...cached, ...UNMUTED } : cached;
  return (cached.reblogsHiddenUntil ?? Infinity) <= now ? { ...unmuted, ...REBLOGS_BACK } : unmuted;
}

/** In one statement, in the order asked. Unknown accounts are left out, and none comes twice. */
export async function relationshipsOf(
  on: Queryable,
  now: number,
  accountId: Id,
  targetIds: Id[],
  { withSuspended = false }: BatchOptions = {},
): Promise<Relationship[]> {
  checkBatch(targetIds);
  const keys = [...new Set(targetIds)].map((id) => `${accountId} ${id}`);
  const found = await on.recall(RELATIONSHIPS, keys);
  const relationships: Relationship[] = [];
  for (const key of keys) {
    const { relationship, suspended } = found.get(key) ?? {};
    if (!relationship || (suspended && !withSuspended)) continue;
    relationships.push(asOf(now, relationship));
  }
  return relationships;
}

export function checkBatch(ids: Id[]): void {
  if (ids.length === 0)
    throw new KithError(422, "empty_batch", "id must name at least one account");
  if (ids.length > MAX_BATCH) {
    throw new KithError(422, "batch_too_large", `id is over the limit of ${MAX_BATCH} accounts`);
  }
}
