import type { Id } from "../../../base/ids.js";
import { type Lookup, type Queryable, statement } from "../../../platform/database/database.js";
import type { FilterAction, FilterContext } from "../../../platform/database/schema/timelines.js";

export interface Keyword {
  id: Id;
  keyword: string;
  wholeWord: boolean;
}

export interface FilteredPost {
  id: Id;
  postId: Id;
}

/** Words and posts that a reader wants covered or hidden. Whoever shows a post does that. */
export interface Filter {
  id: Id;
  title: string;
  contexts: FilterContext[];
  action: FilterAction;
  expiresAt: number | null;
  keywords: Keyword[];
  posts: FilteredPost[];
}

const selectFilters = statement<{ ownerId: Id }>()((query, { ownerId }) =>
  query
    .selectFrom("filters")
    .select(["id", "title", "contexts", "action", "expires_at as expiresAt"])
    .where("account_id", "=", ownerId)
    .orderBy("id"),
);

const selectKeywords = statement<{ ownerId: Id }>()((query, { ownerId }) =>
  query
    .selectFrom("filters")
    .innerJoin("filter_keywords as entry", "entry.filter_id", "filters.id")
    .select(["filter_id", "entry.id", "keyword", "whole_word as wholeWord"])
    .where("account_id", "=", ownerId)
    .orderBy("entry.id"),
);

const selectPosts = statement<{ ownerId: Id }>()((query, { ownerId }) =>
  query
    .selectFrom("filters")
    .innerJoin("filter_posts as entry", "entry.filter_id", "filters.id")
    .select(["filter_id", "entry.id", "post_id as postId"])
    .where("account_id", "=", ownerId)
    .orderBy("entry.id"),
);

/** By owner, one at a time. */
const FILTERS: Lookup<Filter[]> = {
  name: "filters",
  bytes: 2e6,
  sources: [
    { table: "filters", key: ["account_id"] },
    { table: "filter_keywords" },
    { table: "filter_posts" },
  ],
  async load(on, [ownerId = ""]) {
    const [rows, keywords, posts] = await Promise.all([
      on.run(selectFilters, { ownerId }),
      on.run(selectKeywords, { ownerId }),
      on.run(selectPosts, { ownerId }),
    ]);
    const filters = new Map(
      rows.map((row): [Id, Filter] => [row.id, { ...row, keywords: [], posts: [] }]),
    );
    for (const { filter_id, ...keyword } of keywords)
      filters.get(filter_id)?.keywords.push(keyword);
    for (const { filter_id, ...post } of posts) filters.get(filter_id)?.posts.push(post);
    return [[ownerId, [...filters.values()]]];
  },
};

/** Oldest first, those that have expired too. They must not be changed. */
export async function filtersOf(on: Queryable, ownerId: Id): Promise<Filter[]> {
  return (await on.recall(FILTERS, [ownerId])).get(ownerId) ?? [];
}
