import { type Kysely, type SelectQueryBuilder, sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import {
  type Queryable,
  statement,
  type Transaction,
} from "../../../platform/database/database.js";
import { oneOfIds } from "../../../platform/database/lists.js";
import type { Schema } from "../../../platform/database/schema/index.js";

// A feed is an index of an account's newest candidates for its home timeline, and no more:
// `onHome` decides which are shown, and what lies beyond the horizon is read from its sources.

export const FEED_SIZE = 400;

const selectHorizon = statement<{ accountId: Id }>()((query, { accountId }) =>
  query.selectFrom("feed_horizons").select("post_id").where("account_id", "=", accountId),
);

export async function horizonOf(on: Queryable, accountId: Id): Promise<bigint> {
  const [row] = await on.run(selectHorizon, { accountId });
  return BigInt(row?.post_id ?? 0);
}

const insertEntries = statement<{ postId: Id; accountIds: Id[] }>()(
  (query, { postId, accountIds }) =>
    query
      .insertInto("feed_entries")
      .columns(["account_id", "post_id"])
      .expression(
        query
          .selectFrom("accounts")
          .select(["id", sql`cast(${postId} as bigint)`.as("post_id")])
          .where(oneOfIds("id", accountIds)),
      )
      .onConflict((conflict) => conflict.doNothing()),
);

export async function addToFeeds(tx: Transaction, postId: Id, accountIds: Id[]): Promise<void> {
  if (accountIds.length > 0) await tx.write(insertEntries, { postId, accountIds });
}

type Backfill = (tx: Transaction, accountId: Id, source: string) => Promise<void>;

/** One more than a feed holds is copied, so that the trim sees whether any were left behind. */
function backfill(
  postsOf: (
    query: Kysely<Schema>,
    source: string,
  ) => SelectQueryBuilder<Schema, "posts" | "post_tags", { id: Id }>,
): Backfill {
  const copy = statement<{ accountId: Id; source: string; horizon: bigint }>()(
    (query, { accountId, source, horizon }) =>
      query
        .insertInto("feed_entries")
        .columns(["account_id", "post_id"])
        .expression(
          query
            .selectFrom(postsOf(query, source).as("source"))
            .select([sql`cast(${accountId} as bigint)`.as("account_id"), "source.id"])
            .where(sql<boolean>`source.id > ${horizon}`)
            .orderBy("source.id", "desc")
            .limit(FEED_SIZE + 1),
        )
        .onConflict((conflict) => conflict.doNothing())
        .returning("post_id"),
  );
  return async (tx, accountId, source) => {
    const copied = await tx.run(copy, {
      accountId,
      source,
      horizon: await horizonOf(tx, accountId),
    });
    if (copied.length > 0) await trimFeed(tx, accountId);
  };
}

export const addAuthor: Backfill = backfill((query, authorId) =>
  query
    .selectFrom("posts")
    .select("id")
    .where("account_id", "=", authorId)
    .where(sql<boolean>`not imported`),
);

export const addTag: Backfill = backfill((query, tag) =>
  query.selectFrom("post_tags").select("post_id as id").where("tag", "=", tag),
);

const deleteByAuthor = statement<{ accountId: Id; authorId: Id }>()(
  (query, { accountId, authorId }) =>
    query
      .deleteFrom("feed_entries")
      .where("account_id", "=", accountId)
      .where(
        sql<boolean>`(select account_id from posts where id = feed_entries.post_id) = ${authorId}`,
      )
      .where(sql<boolean>`not exists (select 1 from post_tags cross join followed_tags
        where post_tags.post_id = feed_entries.post_id
          and followed_tags.account_id = ${accountId} and followed_tags.tag = post_tags.tag)`),
);

/** Posts with a followed hashtag stay. */
export async function removeAuthor(tx: Transaction, accountId: Id, authorId: Id): Promise<void> {
  await tx.run(deleteByAuthor, { accountId, authorId });
}

const selectOverflow = statement<{ accountId: Id }>()((query, { accountId }) =>
  query
    .selectFrom("feed_entries")
    .select("post_id")
    .where("account_id", "=", accountId)
    .orderBy("post_id", "desc")
    .limit(1)
    .offset(sql.lit(FEED_SIZE)),
);

export async function trimFeed(tx: Transaction, accountId: Id): Promise<void> {
  const [overflow] = await tx.run(selectOverflow, { accountId });
  if (!overflow) return;
  const { post_id } = overflow;
  await tx.query
    .insertInto("feed_horizons")
    .values({ account_id: accountId, post_id })
    .onConflict((conflict) =>
      conflict
        .column("account_id")
        .doUpdateSet({ post_id })
        .where("feed_horizons.post_id", "<", post_id),
    )
    .execute();
  await tx.query
    .deleteFrom("feed_entries")
    .where("account_id", "=", accountId)
    .where("post_id", "<=", post_id)
    .execute();
}
