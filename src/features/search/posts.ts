import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { normalizeHashtag } from "../../base/text/compose.js";
import { distinctValues } from "../../platform/database/distinct.js";
import { matchingIds } from "../../platform/database/full-text.js";
import type { Platform } from "../../platform/platform.js";
import { POST_COLUMNS, type Post, postOf, shownTo } from "../posts/index.js";
import { follows } from "../relationships/index.js";

/** Of the hashtags that start alike, in alphabetical order. */
const MAX_HASHTAGS_TRIED = 500;
/** Of the posts that have the words, the newest. Most may be by authors who are not indexable. */
const MAX_POSTS_TRIED = 20_000;

export interface PostMatch {
  text: string;
  /** Only posts by this account. */
  accountId?: Id;
  maxId?: Id;
  minId?: Id;
  limit: number;
  offset: number;
}

/** The posts that have every word of the text, newest first. */
export async function matchPosts(
  { db, clock }: Platform,
  viewerId: Id | null,
  { text, accountId, maxId, minId, limit, offset }: PostMatch,
): Promise<Post[]> {
  // The index leads and gives the order, so a common word costs no more than a rare one.
  let select = db.query
    .selectFrom(sql<{ id: Id }>`${matchingIds(db, text)}`.as("found"))
    .select("found.id");
  const found = sql.ref<bigint>("found.id");
  if (accountId) {
    // The sum keeps SQLite from asking the text index about each of the account's posts in turn.
    select = select.where(
      sql<boolean>`${found} + 0 in (select id from posts where account_id = ${accountId})`,
    );
  }
  if (maxId) select = select.where(found, "<", BigInt(maxId));
  if (minId) select = select.where(found, ">", BigInt(minId));
  const rows = await db.query
    .selectFrom(select.orderBy(found, "desc").limit(MAX_POSTS_TRIED).as("tried"))
    .crossJoin("posts")
    .select(POST_COLUMNS)
    .whereRef("posts.id", "=", "tried.id")
    .where(searchableBy(viewerId))
    .where(findableBy(viewerId, clock.now()))
    .orderBy("tried.id", "desc")
    .limit(limit)
    .offset(offset)
    .execute();
  return rows.map(postOf);
}

/** A public post of an indexable account, or one that the viewer has had a part in. */
function searchableBy(viewerId: Id | null): RawBuilder<boolean> {
  const indexed = sql<boolean>`(posts.visibility = 'public' and exists (
    select 1 from accounts author where author.id = posts.account_id and indexable))`;
  if (viewerId === null) return indexed;
  const marks = ["post_recipients", "favourites", "bookmarks", "poll_votes"].map(
    (table) => sql`exists (select 1 from ${sql.table(table)} mark
      where mark.post_id = posts.id and mark.account_id = ${viewerId})`,
  );
  const boosted = sql`exists (select 1 from posts boost
    where boost.boost_of_id = posts.id and boost.account_id = ${viewerId})`;
  return sql`(posts.account_id = ${viewerId} or ${sql.join([indexed, ...marks, boosted], sql` or `)})`;
}

/** The hashtags that start with the text. One that only hidden posts have is itself a secret. */
export async function matchHashtags(
  { db, clock }: Platform,
  viewerId: Id | null,
  { text, limit, offset }: Pick<PostMatch, "text" | "limit" | "offset">,
): Promise<string[]> {
  const prefix = /^#?[^\s@/]+$/.test(text) && normalizeHashtag(text);
  if (!prefix) return [];
  const names = distinctValues("post_tags", "tag", { prefix, limit: MAX_HASHTAGS_TRIED });
  const rows = await db.query
    .selectFrom(names.as("names"))
    .select("value")
    .where(
      sql<boolean>`exists (select 1 from post_tags cross join posts
        where tag = names.value and posts.id = post_id and ${findableBy(viewerId, clock.now())})`,
    )
    .orderBy("value")
    .limit(limit)
    .offset(offset)
    .execute();
  return rows.map(({ value }) => value);
}

/** What a limited account posts is found only by itself and its followers. */
function findableBy(viewerId: Id | null, now: number): RawBuilder<boolean> {
  const [viewer, author] = [viewerId ?? "0", sql.ref("posts.account_id")];
  const limited = sql`exists (select 1 from accounts author
    where author.id = ${author} and (limited_at is not null or domain_policy = 'limit'))`;
  return sql`(${shownTo(viewerId, now)}
    and (not ${limited} or ${author} = ${viewer} or ${follows(viewer, author)}))`;
}
