import { sql } from "kysely";
import { DAY } from "../../base/clock.js";
import { firstIdAt } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import { accountsByIds } from "../accounts/index.js";
import { isShunned, loadRulings } from "../moderation/index.js";
import { postsByIds } from "../posts/index.js";
import { byDiscoverable, type Card } from "../previews/index.js";
import { historyOf, historyStart, type Tag } from "../timelines/index.js";
import type { Ranked } from "./read.js";

export interface Link {
  id: string;
  card: Card;
  /** The link's host. */
  publisher: string;
}

export type TrendingLink = Link & Pick<Tag, "history">;

/** With the cards that their posts have, and without those on domains that have been cut off since. */
export async function linksOf(platform: Platform, ranked: Ranked[]): Promise<Link[]> {
  const { db } = platform;
  const posts = await postsByIds(
    db,
    ranked.map(({ postId }) => postId),
  );
  const authors = await accountsByIds(
    db,
    posts.map(({ accountId }) => accountId),
  );
  const links = ranked.flatMap(({ subject, postId }): Link[] => {
    const post = posts.find(({ id }) => id === postId);
    if (!post?.card) return [];
    const url = new URL(post.card.url);
    url.hash = "";
    const refused = authors.find(({ id }) => id === post.accountId)?.rejectMedia;
    const card = { ...post.card, url: url.href, image: refused ? undefined : post.card.image };
    return [{ id: subject, card, publisher: url.host }];
  });
  const homeOf = ({ publisher }: Link) => ({ host: publisher, domain: publisher });
  const ruleOn = await loadRulings(platform, db, links.map(homeOf));
  return links.filter((link) => !isShunned(ruleOn(homeOf(link))));
}

/** The newest public post with a link, whether or not that trends. */
export async function lastSharing(on: Queryable, link: string): Promise<Ranked[]> {
  return on.query
    .selectFrom("post_links")
    .innerJoin("posts", "posts.id", "post_links.post_id")
    .select(["link as subject", sql<string>`cast(posts.id as text)`.as("postId")])
    .where("link", "=", link)
    .where(byDiscoverable)
    .orderBy("post_id", "desc")
    .limit(1)
    .execute();
}

export async function withHistory<Item extends Link>(
  { db, clock }: Platform,
  links: Item[],
): Promise<(Item & TrendingLink)[]> {
  const now = clock.now();
  const { rows } = await sql<{ link: string; day: number; uses: number; accounts: number }>`select
      link, posts.created_at / ${sql.lit(DAY)} as day, count(*) as uses, count(distinct posts.account_id) as accounts
    from post_links cross join posts
    where ${oneOf(
      "link",
      links.map(({ id }) => id),
    )} and post_id >= ${firstIdAt(historyStart(now))}
      and posts.id = post_id and ${byDiscoverable}
    group by link, day`.execute(db.query);
  return links.map((each) => ({
    ...each,
    history: historyOf(
      now,
      rows.filter(({ link }) => link === each.id),
    ),
  }));
}
