import { z } from "zod";
import { keyOfLink } from "../../../features/previews/index.js";
import type { TrendingLink, TrendQuery } from "../../../features/trends/index.js";
import { text } from "../../requests/fields.js";
import { readStretch } from "../../requests/offsets.js";
import { readParams } from "../../requests/params.js";
import { withQuery } from "../frame/navigation.js";
import type { Site } from "../frame/site.js";
import { type Markup, useVisit, type Visit, viewerOf } from "../frame/visit.js";
import { postsThisWeek, TagRow } from "../places/tags.js";
import { List, More, pageQuery } from "../ui/lists.js";
import { Feed, viewsOf } from "../ui/post.js";
import { EXPLORE, ExplorePage } from "./layout.js";

const LINK_POSTS = `${EXPLORE.Links}/posts`;

const linkForm = z.object({ url: text });

export function trendPages({ anyone }: Site): void {
  anyone.get(EXPLORE.Posts, postsPage);
  anyone.get(EXPLORE.Hashtags, tagsPage);
  anyone.get(EXPLORE.Links, linksPage);
  anyone.get(LINK_POSTS, linkPostsPage);
}

interface Trending<Item> {
  items: Item[];
  next?: string;
  more: Markup;
  /** What to say if there are no items. */
  empty: string;
}

async function trending<Item>(
  visit: Visit,
  read: (query: TrendQuery) => Promise<Item[]>,
  none: string,
): Promise<Trending<Item>> {
  const { limit, offset } = await readStretch(visit.c, { defaultLimit: 20 });
  const found = await read({ viewerId: viewerOf(visit), limit: limit + 1, offset });
  const after = found.length > limit ? String(offset + limit) : undefined;
  const why = (await visit.kith.trends.isOn()) ? none : "This server does not show trends.";
  return {
    items: found.slice(0, limit),
    next: after,
    more: <More after={after} cursor="offset" />,
    empty: offset > 0 ? "There is no more." : why,
  };
}

async function postsPage(visit: Visit): Promise<Markup> {
  const { c, kith } = visit;
  const { items, next, empty } = await trending(visit, kith.trends.posts, "No post is trending.");
  // On a small server little trends, and an empty page would be all that most people saw.
  const fallBack = items.length === 0 && !c.req.query("offset");
  const posts = fallBack
    ? await kith.timelines.public(viewerOf(visit), { ...pageQuery(visit), local: true })
    : { items, next };
  return (
    <ExplorePage tab="Posts">
      {fallBack && posts.items.length > 0 && (
        <p class="quiet">{empty} These are the latest posts on this server.</p>
      )}
      <Feed
        of={await viewsOf(visit, posts)}
        empty={empty}
        context="public"
        cursor={fallBack ? undefined : "offset"}
      />
    </ExplorePage>
  );
}

async function tagsPage(visit: Visit): Promise<Markup> {
  const none = "No hashtag is trending. One does when more people than usual use it.";
  const { items, more, empty } = await trending(visit, visit.kith.trends.tags, none);
  return (
    <ExplorePage tab="Hashtags">
      <section class="card snug">
        <List of={{ items }} empty={empty}>
          {(tag) => <TagRow tag={tag} />}
        </List>
        {more}
      </section>
    </ExplorePage>
  );
}

async function linksPage(visit: Visit): Promise<Markup> {
  const none = "No link is trending. One does when several people share it.";
  const { items, more, empty } = await trending(visit, visit.kith.trends.links, none);
  return (
    <ExplorePage tab="Links">
      <section class="card">
        <List of={{ items }} empty={empty}>
          {(link) => (
            <Story of={link}>
              <a href={withQuery(LINK_POSTS, { url: link.card.url })}>{postsThisWeek(link)}</a>
            </Story>
          )}
        </List>
        {more}
      </section>
    </ExplorePage>
  );
}

async function linkPostsPage(visit: Visit): Promise<Markup> {
  const { previews, trends } = visit.kith;
  const { url } = await readParams(visit.c, linkForm);
  const posts = await previews.timeline(viewerOf(visit), url, pageQuery(visit));
  return (
    <ExplorePage tab="Links">
      <section class="card">
        <Story of={await trends.link(keyOfLink(url))} />
      </section>
      <Feed
        of={await viewsOf(visit, posts)}
        empty="There are no posts with this link to show."
        context="public"
      />
    </ExplorePage>
  );
}

function Story({ of, children }: { of: TrendingLink; children?: Markup }): Markup {
  const { card, publisher } = of;
  const { media } = useVisit().kith;
  return (
    <div class="story">
      <div>
        <small>{publisher}</small>
        <a class="name" href={card.url} rel="nofollow noopener noreferrer" dir="auto">
          {card.title || card.url}
        </a>
        {card.description && <p dir="auto">{card.description}</p>}
        {children}
      </div>
      {card.image && <img src={media.publicUrl(card.image.url, "preview")} alt="" loading="lazy" />}
    </div>
  );
}
