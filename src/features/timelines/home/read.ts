import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import type { Page, PageQuery } from "../../../base/page.js";
import type { Queryable, Watched } from "../../../platform/database/database.js";
import type { Platform } from "../../../platform/platform.js";
import { noteVisibility, type Post } from "../../posts/index.js";
import { hiddenFrom } from "../../relationships/index.js";
import { byAuthor, byTag, lowerBound, merge, timeline } from "../paging.js";
import { onHome } from "../rules.js";
import { horizonOf } from "./feed.js";

type Reader = { accountId: Id; now: number };

/** What `onHome` reads beside what decides visibility. Every post that arrives enters the feed. */
const HOME: Watched = {
  name: "feeds",
  bytes: 1e6,
  sources: [
    { table: "feed_entries", key: ["account_id"] },
    { table: "feed_horizons", key: ["account_id"] },
    { table: "followed_tags", key: ["account_id"] },
    { table: "lists", key: ["account_id"] },
    { table: "list_members" },
    { table: "post_tags", columns: ["tag"] },
  ],
};

const fromFeed = timeline<Reader>(
  ({ accountId, now }, walk) => sql`select entry.post_id from feed_entries entry cross join posts
    where entry.account_id = ${accountId} and posts.id = entry.post_id and ${onHome(accountId, now)}
    ${walk.along("entry.post_id")}`,
);

const fromSources = timeline<Reader>(({ accountId, now }, walk) => {
  const authors = sql`select followed_id as name from follows
    where follower_id = ${accountId} and accepted
      and not ${hiddenFrom(accountId, sql.ref("follows.followed_id"), { now })}
    union all select id from accounts where id = ${accountId}`;
  const tags = sql`select tag as name from followed_tags where account_id = ${accountId}`;
  const rule = onHome(accountId, now);
  return sql`${merge(byAuthor(authors, rule, walk), walk)}
    union all ${merge(byTag(tags, rule, walk), walk)}`;
});

/** From the account's feed, or for a page that reaches past the feed's end, from what it follows. */
export async function readHome(
  { db, clock }: Platform,
  accountId: Id,
  query: PageQuery = {},
  on: Queryable = db.view(),
): Promise<Page<Post>> {
  const reader = { accountId, now: clock.now() };
  on.deriving?.reads(HOME, accountId);
  const [, page, horizon] = await Promise.all([
    noteVisibility(on, accountId),
    fromFeed(on, reader, query),
    // Second, so that a trim between the two statements cannot go unnoticed.
    horizonOf(on, accountId),
  ]);
  const reach = page.next && !query.minId ? BigInt(page.next) : lowerBound(query);
  return reach >= horizon ? page : fromSources(on, reader, query);
}
