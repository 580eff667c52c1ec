import { DAY, MINUTE } from "../../base/clock.js";
import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { parentDomains } from "../../base/text/domain.js";
import type { TrendKind } from "../../platform/database/schema/finding.js";
import { readSetting, writeSetting } from "../../platform/database/settings.js";
import { decide, type Moderator } from "../moderation/index.js";
import { type Post, postsByIds, spellTags } from "../posts/index.js";
import type { Tag } from "../timelines/index.js";
import type { TrendsDeps } from "./context.js";
import { forgetDeletedPosts, type Hidden, type Hideable, listHidden, setHidden } from "./hiding.js";
import { lastSharing, linksOf, type TrendingLink, withHistory } from "./links.js";
import { rankTrends } from "./rank.js";
import { type Ranked, readRanked } from "./read.js";
import { MAX_TRENDS } from "./rules.js";

export const SETTING = "trends";
const INTERVAL = 10 * MINUTE;

export interface TrendQuery {
  /** Absent for a visitor. */
  viewerId?: Id | null;
  /** For an admin: with what is hidden, and even while trends are off. */
  review?: boolean;
  limit?: number;
  offset?: number;
}

type Marked<Item> = Item & { hidden: boolean };

export interface Publisher {
  domain: string;
  hiddenAt: number | null;
}

/** What more accounts than usual are sharing, best first. */
export interface Trends {
  tags(query: TrendQuery): Promise<Marked<Tag>[]>;
  posts(query: TrendQuery): Promise<Marked<Post>[]>;
  links(query: TrendQuery): Promise<Marked<TrendingLink>[]>;
  /** A link that a public post has, trending or not. */
  link(id: string): Promise<TrendingLink>;
  /** The hosts of the links that trend, and those that are hidden. */
  publishers(): Promise<Publisher[]>;
  hidden(): Promise<Hidden[]>;
  /** By id, hashtag, URL or domain. It need not be trending. Returns what it was taken for. */
  setHidden(by: Moderator, kind: Hideable, name: string, hidden: boolean): Promise<string>;
  isOn(): Promise<boolean>;
  turn(by: Moderator, on: boolean): Promise<void>;
}

export function createTrends(deps: TrendsDeps): Trends {
  const { db, jobs, timelines } = deps;
  const isOn = async (): Promise<boolean> => (await readSetting(db, SETTING)) !== "off";

  jobs.every("trends.rank", INTERVAL, async () => {
    if (await isOn()) await rankTrends(deps);
  });
  jobs.every("trends.forget", DAY, () => forgetDeletedPosts(deps));

  async function ranked(
    kind: TrendKind,
    { viewerId = null, review }: TrendQuery,
  ): Promise<Marked<Ranked>[]> {
    if (!review && !(await isOn())) return [];
    const hidden = new Set((await listHidden(db, [kind])).map(({ subject }) => subject));
    const all = await readRanked(deps, kind, review ? null : viewerId);
    return all.map((each) => ({ ...each, hidden: hidden.has(each.subject) }));
  }

  return {
    async tags(query) {
      const page = pageOf(await ranked("tag", query), query);
      const names = await spellTags(
        db,
        page.map(({ subject, postId }) => ({ tag: subject, postId })),
      );
      const tags = await timelines.tags.describe(query.viewerId ?? null, names);
      return tags.map((tag, at) => ({ ...tag, hidden: page[at]?.hidden === true }));
    },
    async posts(query) {
      const page = pageOf(await ranked("post", query), query);
      const posts = await postsByIds(
        db,
        page.map(({ postId }) => postId),
      );
      return posts.map((post) => ({ ...post, hidden: isHidden(page, post.id) }));
    },
    async links(query) {
      const all = await ranked("link", query);
      const publishers = new Set(
        (await listHidden(db, ["publisher"])).map(({ subject }) => subject),
      );
      const links = (await linksOf(deps, all)).map((link) => ({
        ...link,
        hidden:
          isHidden(all, link.id) ||
          [link.publisher, ...parentDomains(link.publisher)].some((each) => publishers.has(each)),
      }));
      return withHistory(deps, pageOf(links, query));
    },
    async link(id) {
      const [link] = await withHistory(deps, await linksOf(deps, await lastSharing(db, id)));
      if (!link) throw notFound("Link");
      return link;
    },
    async publishers() {
      const hiddenAt = new Map<string, number | null>();
      for (const { publisher } of await linksOf(deps, await readRanked(deps, "link", null)))
        hiddenAt.set(publisher, null);
      for (const { subject, createdAt } of await listHidden(db, ["publisher"]))
        hiddenAt.set(subject, createdAt);
      return [...hiddenAt].map(([domain, at]) => ({ domain, hiddenAt: at }));
    },
    hidden: () => listHidden(db),
    setHidden: (by, kind, name, hidden) => setHidden(deps, by, kind, name, hidden),
    isOn,
    turn: (by, on) =>
      decide(deps, by, async ({ tx, record }) => {
        const state = on ? "on" : "off";
        if (((await readSetting(tx, SETTING)) ?? "on") === state) return;
        await writeSetting(tx, SETTING, state);
        await record(`trends.${state}`, "trends");
      }),
  };
}

function isHidden(ranked: Marked<Ranked>[], subject: string): boolean {
  return ranked.some((each) => each.hidden && each.subject === subject);
}

function pageOf<Item extends Marked<object>>(
  items: Item[],
  { review, offset = 0, limit = MAX_TRENDS }: TrendQuery,
): Item[] {
  return items.filter(({ hidden }) => review || !hidden).slice(offset, offset + limit);
}
