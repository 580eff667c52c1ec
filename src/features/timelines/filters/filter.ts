import type { Id } from "../../../base/ids.js";
import { type Queryable, statement } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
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

const selectKeywords = statement<{ ids: Id[] }>()((query, { ids }) =>
  query
    .selectFrom("filter_keywords")
    .select(["filter_id", "id", "keyword", "whole_word as wholeWord"])
    .where(oneOf("filter_id", ids))
    .orderBy("id"),
);

const selectPosts = statement<{ ids: Id[] }>()((query, { ids }) =>
  query
    .selectFrom("filter_posts")
    .select(["filter_id", "id", "post_id as postId"])
    .where(oneOf("filter_id", ids))
    .orderBy("id"),
);

/** Oldest first, those that have expired too. */
export async function filtersOf(on: Queryable, ownerId: Id): Promise<Filter[]> {
  const rows = await on.run(selectFilters, { ownerId });
  if (rows.length === 0) return [];
  const filters = new Map(
    rows.map((row): [Id, Filter] => [row.id, { ...row, keywords: [], posts: [] }]),
  );
  const ids = [...filters.keys()];
  for (const { filter_id, ...keyword } of await on.run(selectKeywords, { ids })) {
    filters.get(filter_id)?.keywords.push(keyword);
  }
  for (const { filter_id, ...post } of await on.run(selectPosts, { ids })) {
    filters.get(filter_id)?.posts.push(post);
  }
  return [...filters.values()];
}
