import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import {
  type Lookup,
  type Queryable,
  statement,
  type Watched,
} from "../../platform/database/database.js";

/** All that the conditions in `filters.ts` read, for one account. */
const FILTERED: Watched = {
  name: "standings",
  bytes: 1e6,
  sources: [
    { table: "follows", key: ["follower_id"] },
    { table: "follows", key: ["followed_id"] },
    { table: "blocks", key: ["account_id"] },
    { table: "blocks", key: ["target_id"] },
    { table: "mutes", key: ["account_id"] },
    { table: "domain_blocks" },
    { table: "accounts", columns: ["suspended_at", "deleted_at", "domain", "host"] },
  ],
};

const selectEnds = statement<{ accountId: Id }>()((query, { accountId }) =>
  query
    .selectFrom(
      sql<{ time: number }>`(
        select expires_at as time from mutes where account_id = ${accountId} and expires_at is not null
        union select reblogs_hidden_until from follows
          where follower_id = ${accountId} and reblogs_hidden_until is not null
      )`.as("ends"),
    )
    .select("time"),
);

/** When an account's mutes end, and when boosts that it has hidden show again. One at a time. */
const ENDS: Lookup<number[]> = {
  name: "mute_ends",
  bytes: 1e6,
  sources: [
    { table: "follows", key: ["follower_id"] },
    { table: "mutes", key: ["account_id"] },
  ],
  load: async (on, [accountId = ""]) => [
    [accountId, (await on.run(selectEnds, { accountId })).map(({ time }) => time)],
  ],
};

/** What is being derived rests on the account's follows, blocks and mutes. */
export async function noteRelationships(on: Queryable, accountId: Id): Promise<void> {
  if (!on.deriving) return;
  on.deriving.reads(FILTERED, accountId);
  for (const time of (await on.recall(ENDS, [accountId])).get(accountId) ?? [])
    on.deriving.lapses(time);
}
