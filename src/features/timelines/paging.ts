import { type Expression, type RawBuilder, sql } from "kysely";
import type { Page, PageQuery } from "../../base/page.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import { byDialect } from "../../platform/database/dialects.js";
import { checkPage } from "../../platform/database/paging.js";
import { learnPosts, POST_COLUMNS, type Post, type PostRow, postsByIds } from "../posts/index.js";
import type { Rule } from "./rules.js";

const LARGEST_ID = 2n ** 63n - 1n;

/** The stretch of a timeline that a page is taken from. Both ends are exclusive. */
interface Window {
  above: bigint;
  below: bigint;
  limit: number;
}

/** Keeps a select's rows to the page: its place is after the last condition. */
export interface Walk {
  /** The bounds on `column`, the order, and the limit: the page's size, unless given. */
  along(column: string, limit?: number): RawBuilder<unknown>;
  direction: RawBuilder<unknown>;
  limit: number;
}

export type Timeline<Params> = (
  on: Queryable,
  params: Params,
  page?: PageQuery,
) => Promise<Page<Post>>;

export function lowerBound({ sinceId = "0", minId = "0" }: PageQuery): bigint {
  return BigInt(sinceId) > BigInt(minId) ? BigInt(sinceId) : BigInt(minId);
}

/**
 * A timeline, from a select of its page's ids. Its rules make for long SQL, so unlike `readPage`
 * this compiles each direction only once.
 */
export function timeline<Params extends object>(
  selectIds: (params: Params, walk: Walk) => RawBuilder<unknown>,
): Timeline<Params> {
  const walking = (order: "asc" | "desc") =>
    statement<Params & Window>()((query, params) => {
      const direction = sql.raw(order);
      const along: Walk["along"] = (name, limit = params.limit) =>
        sql`and ${sql.ref(name)} > ${params.above} and ${sql.ref(name)} < ${params.below}
          order by ${sql.ref(name)} ${direction} ${atMost(limit)}`;
      const page = query
        .selectFrom("posts")
        .select(["posts.id", "posts.visibility"])
        .where(among("posts.id", selectIds(params, { along, direction, limit: params.limit })))
        .orderBy("posts.id", order)
        .limit(params.limit);
      const rows = byDialect<Found>({
        sqlite: sql`select *, 0 as depth from ${page} page order by id desc`,
        postgres: withWhatItShows(page),
      });
      return { compile: () => rows.compile(query) };
    });
  const [forward, backward] = [walking("asc"), walking("desc")];

  return async (on, params, page = {}) => {
    const limit = checkPage(page);
    const [above, below] = [lowerBound(page), BigInt(page.maxId ?? LARGEST_ID)];
    const found = await learnPosts(on, () =>
      on.run(page.minId ? forward : backward, { above, below, limit, ...params }),
    );
    const rows = found.filter(({ depth }) => depth === 0);
    const ids = rows.map(({ id }) => id);
    const next = ids.length === limit ? ids.at(-1) : undefined;
    // An edit between the two reads may have taken a post from this reader.
    const judged = new Map(rows.map(({ id, visibility }) => [id, visibility]));
    const items = (await postsByIds(on, ids)).filter(
      (post) => post.visibility === judged.get(post.id),
    );
    return { items, next, previous: ids[0] };
  };
}

/** `depth` is 0 for the page's own posts. */
type Found = Partial<PostRow> & Pick<PostRow, "id" | "visibility"> & { depth: number };

/** The posts whole, and those that they boost or quote, as each further read would be a round trip. */
function withWhatItShows(page: Expression<unknown>): RawBuilder<unknown> {
  return sql`with recursive shown (id, depth) as (
      select id, 0 from ${page} page
      union select named.id, depth + 1 from shown, lateral (
        select coalesce(boost_of_id, (body -> 'quote' ->> 'postId')::bigint) as id
        from posts where posts.id = shown.id offset 0
      ) named where named.id is not null and depth < 3
    )
    select whole.*, depth from shown, lateral (
      select ${sql.join(POST_COLUMNS.map(sql.ref))} from posts where posts.id = shown.id offset 0
    ) whole order by shown.id desc`;
}

/** The sum keeps SQLite from planning the statement again at every run. */
function atMost(limit: number): RawBuilder<unknown> {
  return sql`limit ${limit} + 0`;
}

/** `column in (select)`, in the form that makes each database run the select first. */
function among(column: string, select: RawBuilder<unknown>): Rule {
  return byDialect({
    sqlite: sql`${sql.ref(column)} in (${select})`,
    postgres: sql`${sql.ref(column)} = any(array(${select}))`,
  });
}

/** Where posts come from, each source having an index of its own posts in order. */
export interface Sources {
  /** Selects one column, `name`. */
  names: RawBuilder<unknown>;
  /** Selects the ids of the posts of `source.name` that belong on the timeline. */
  select(limit?: number): RawBuilder<unknown>;
}

/**
 * The ids of one page of many sources' posts. A page of n can only draw on the n sources whose
 * first posts come first, so each of the others costs one probe.
 */
export function merge({ names, select }: Sources, walk: Walk): RawBuilder<unknown> {
  return sql`select merged.id from (
    with heads as materialized (select source.name, (${select(1)}) as head from (${names}) source)
    select name from heads where head is not null order by head ${walk.direction} ${atMost(walk.limit)}
  ) source cross join posts merged where ${among("merged.id", select())}`;
}

/** The posts with each of these hashtags. */
export function byTag(names: RawBuilder<unknown>, rule: Rule, walk: Walk): Sources {
  return {
    names,
    select: (limit) => sql`select post_tags.post_id from post_tags cross join posts
      where post_tags.tag = source.name and posts.id = post_tags.post_id and ${rule}
      ${walk.along("post_tags.post_id", limit)}`,
  };
}

/** The posts of each of these accounts. */
export function byAuthor(names: RawBuilder<unknown>, rule: Rule, walk: Walk): Sources {
  return {
    names,
    select: (limit) => sql`select posts.id from posts
      where posts.account_id = source.name and ${rule} ${walk.along("posts.id", limit)}`,
  };
}
