import { type RawBuilder, sql } from "kysely";
import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { hashtagKey } from "../../base/text/words.js";
import { byDialect } from "../../platform/database/dialects.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import type { Post } from "../posts/index.js";
import { byTag, merge, type Timeline, timeline } from "./paging.js";
import { listed, NOBODY, onPublic, type Rule, welcome } from "./rules.js";

const MAX_EXTRA_TAGS = 10;

export interface PublicQuery extends PageQuery {
  /** Only this server's posts. With `remote` as well, neither counts. */
  local?: boolean;
  remote?: boolean;
  onlyMedia?: boolean;
}

export interface TagQuery extends PublicQuery {
  /** Hashtags that will do in place of the first. */
  any?: string[];
  /** Hashtags that a post must have as well. */
  all?: string[];
  none?: string[];
}

type Reader = { viewerId: Id; now: number };

/** Each narrowing is a statement of its own, so that it can use its own partial index. */
function narrowable<Params>(
  build: (narrowing: Rule) => Timeline<Params>,
): (query: PublicQuery) => Timeline<Params> {
  const variants = new Map<string, Timeline<Params>>();
  return ({ local, remote, onlyMedia }) => {
    const conditions = [
      local && !remote && "posts.local",
      remote && !local && "not posts.local",
      onlyMedia && "posts.has_media",
    ];
    const narrowing = conditions.filter(Boolean).join(" and ") || "true";
    const variant = variants.get(narrowing) ?? build(sql.raw(narrowing));
    variants.set(narrowing, variant);
    return variant;
  };
}

const publicTimeline = narrowable((narrowing) =>
  timeline<Reader>(
    ({ viewerId, now }, walk) => sql`select posts.id from posts
      where ${narrowing} and ${onPublic} and ${welcome(viewerId, now)} ${walk.along("posts.id")}`,
  ),
);

type Tags = Record<"any" | "all" | "none", string[]> & { required: number };

const tagTimeline = narrowable((narrowing) =>
  timeline<Reader & Tags>(({ viewerId, now, any, all, none, required }, walk) => {
    const count = (tags: string[]): RawBuilder<number> => sql`(
      select count(*) from post_tags other where other.post_id = posts.id and ${oneOf("other.tag", tags)}
    )`;
    const names = byDialect({
      sqlite: sql`select value as name from json_each(${any})`,
      postgres: sql`select unnest(${any}::text[]) as name`,
    });
    const rule: Rule = sql`${narrowing} and ${count(all)} = ${required} and ${count(none)} = 0
      and ${listed} and ${welcome(viewerId, now)}`;
    return merge(byTag(names, rule, walk), walk);
  }),
);

export function readPublic(
  { db, clock }: Platform,
  viewerId: Id | null,
  query: PublicQuery = {},
): Promise<Page<Post>> {
  return publicTimeline(query)(
    db.view(),
    { viewerId: viewerId ?? NOBODY, now: clock.now() },
    query,
  );
}

export async function readTag(
  { db, clock }: Platform,
  viewerId: Id | null,
  name: string,
  query: TagQuery = {},
): Promise<Page<Post>> {
  const tagsIn = (field: "any" | "all" | "none", ...more: string[]): string[] => {
    const names = query[field] ?? [];
    if (names.length <= MAX_EXTRA_TAGS) return [...new Set([...more, ...names].map(hashtagKey))];
    throw invalid(`${field} has more than the limit of ${MAX_EXTRA_TAGS} hashtags`);
  };
  const tags = { any: tagsIn("any", name), all: tagsIn("all"), none: tagsIn("none") };
  const reader = { viewerId: viewerId ?? NOBODY, now: clock.now() };
  return tagTimeline(query)(db.view(), { ...reader, ...tags, required: tags.all.length }, query);
}
