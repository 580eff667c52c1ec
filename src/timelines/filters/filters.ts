import { DAY, SECOND } from "../../core/clock.js";
import { invalid, notFound } from "../../core/errors.js";
import type { Id } from "../../core/ids.js";
import { toJson } from "../../database/columns.js";
import type { Queryable, Transaction } from "../../database/database.js";
import type { FilterAction, FilterContext } from "../../database/schema/timelines.js";
import { requirePost } from "../../posts/find.js";
import type { Runtime } from "../../runtime/runtime.js";
import { checkCount, checkText, lockOwner } from "../checks.js";
import { FILTERS_CHANGED } from "../events.js";
import { type Filter, type FilteredPost, filtersOf, type Keyword } from "./filter.js";
import { createMatcher, type Matcher } from "./match.js";

const MAX_FILTERS = 200;
/** Keywords and posts, in all of an account's filters together. */
const MAX_ENTRIES = 2000;
const MAX_TITLE_LENGTH = 256;
const MAX_KEYWORD_LENGTH = 512;
const MAX_LIFETIME = (36_500 * DAY) / SECOND;

/** Adds a keyword, or with an `id`, changes or removes one. */
export interface KeywordChange extends Partial<Keyword> {
  remove?: boolean;
}

export interface FilterChange {
  title?: string;
  contexts?: FilterContext[];
  action?: FilterAction;
  /** In seconds from now. Null or 0 is never. */
  expiresIn?: number | null;
  keywords?: KeywordChange[];
}

/** What belongs to another account is `not_found`. */
export interface Filters {
  all(ownerId: Id): Promise<Filter[]>;
  get(ownerId: Id, filterId: Id): Promise<Filter>;
  create(ownerId: Id, filter: FilterChange): Promise<Filter>;
  update(ownerId: Id, filterId: Id, change: FilterChange): Promise<Filter>;
  delete(ownerId: Id, filterId: Id): Promise<void>;
  keyword(ownerId: Id, id: Id): Promise<{ filter: Filter; entry: Keyword }>;
  post(ownerId: Id, id: Id): Promise<{ filter: Filter; entry: FilteredPost }>;
  addPost(ownerId: Id, filterId: Id, postId: Id): Promise<FilteredPost>;
  /** By the id that `addPost` gave. */
  removePost(ownerId: Id, id: Id): Promise<void>;
  matcher(ownerId: Id): Promise<Matcher>;
}

export function createFilters({ db, ids, clock, events }: Runtime): Filters {
  function change<Result>(
    ownerId: Id,
    work: (tx: Transaction) => Promise<Result>,
  ): Promise<Result> {
    return db.transaction(async (tx) => {
      await lockOwner(tx, ownerId);
      const result = await work(tx);
      const all = await filtersOf(tx, ownerId);
      checkCount(all.length, MAX_FILTERS, "filters");
      const entries = all.reduce(
        (sum, { keywords, posts }) => sum + keywords.length + posts.length,
        0,
      );
      checkCount(entries, MAX_ENTRIES, "keywords and posts in its filters");
      events.publish(tx, FILTERS_CHANGED, { accountId: ownerId });
      return result;
    });
  }

  function expiryOf(seconds: number | null): number | null {
    if (!seconds) return null;
    if (Number.isInteger(seconds) && Math.abs(seconds) <= MAX_LIFETIME)
      return clock.now() + seconds * SECOND;
    throw invalid(`expires_in must be a whole number of seconds, at most ${MAX_LIFETIME}`);
  }

  async function save(
    tx: Transaction,
    ownerId: Id,
    filter: Filter,
    wanted: FilterChange,
  ): Promise<Filter> {
    const {
      title = filter.title,
      contexts = filter.contexts,
      action = filter.action,
      expiresIn,
    } = wanted;
    if (contexts.length === 0) throw invalid("context must name at least one place");
    const columns = {
      title: checkText("title", title, MAX_TITLE_LENGTH),
      contexts: toJson([...new Set(contexts)]),
      action,
      expires_at: expiresIn === undefined ? filter.expiresAt : expiryOf(expiresIn),
    };
    await tx.query
      .insertInto("filters")
      .values({ id: filter.id, account_id: ownerId, ...columns })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
      .execute();
    for (const keyword of wanted.keywords ?? []) await saveKeyword(tx, filter, keyword);
    return requireFilter(tx, ownerId, filter.id);
  }

  async function saveKeyword(
    tx: Transaction,
    filter: Filter,
    wanted: KeywordChange,
  ): Promise<void> {
    const known = filter.keywords.find(({ id }) => id === wanted.id);
    if (wanted.id && !known) throw notFound("Keyword");
    if (wanted.remove) {
      if (known) await tx.query.deleteFrom("filter_keywords").where("id", "=", known.id).execute();
      return;
    }
    const columns = {
      keyword: checkText("keyword", wanted.keyword ?? known?.keyword ?? "", MAX_KEYWORD_LENGTH),
      whole_word: wanted.wholeWord ?? known?.wholeWord ?? true,
    };
    await tx.query
      .insertInto("filter_keywords")
      .values({ id: known?.id ?? ids.next(), filter_id: filter.id, ...columns })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(columns))
      .execute();
  }

  return {
    all: (ownerId) => filtersOf(db, ownerId),
    get: (ownerId, filterId) => requireFilter(db, ownerId, filterId),
    create: (ownerId, wanted) =>
      change(ownerId, (tx) => save(tx, ownerId, blankFilter(ids.next()), wanted)),
    update: (ownerId, filterId, wanted) =>
      change(ownerId, async (tx) =>
        save(tx, ownerId, await requireFilter(tx, ownerId, filterId), wanted),
      ),
    delete: (ownerId, filterId) =>
      change(ownerId, async (tx) => {
        await requireFilter(tx, ownerId, filterId);
        await tx.query.deleteFrom("filters").where("id", "=", filterId).execute();
      }),
    keyword: (ownerId, id) => requireEntry(db, ownerId, "keywords", id),
    post: (ownerId, id) => requireEntry(db, ownerId, "posts", id),
    addPost: (ownerId, filterId, postId) =>
      change(ownerId, async (tx) => {
        await requireFilter(tx, ownerId, filterId);
        await requirePost(tx, ownerId, postId);
        return tx.query
          .insertInto("filter_posts")
          .values({ id: ids.next(), filter_id: filterId, post_id: postId })
          .onConflict((conflict) =>
            conflict.columns(["filter_id", "post_id"]).doUpdateSet({ post_id: postId }),
          )
          .returning(["id", "post_id as postId"])
          .executeTakeFirstOrThrow();
      }),
    removePost: (ownerId, id) =>
      change(ownerId, async (tx) => {
        await requireEntry(tx, ownerId, "posts", id);
        await tx.query.deleteFrom("filter_posts").where("id", "=", id).execute();
      }),
    matcher: async (ownerId) => createMatcher(await filtersOf(db, ownerId), clock.now()),
  };
}

function blankFilter(id: Id): Filter {
  return { id, title: "", contexts: [], action: "warn", expiresAt: null, keywords: [], posts: [] };
}

async function requireFilter(on: Queryable, ownerId: Id, filterId: Id): Promise<Filter> {
  const filter = (await filtersOf(on, ownerId)).find(({ id }) => id === filterId);
  if (!filter) throw notFound("Filter");
  return filter;
}

async function requireEntry<Kind extends "keywords" | "posts">(
  on: Queryable,
  ownerId: Id,
  kind: Kind,
  entryId: Id,
): Promise<{ filter: Filter; entry: Filter[Kind][number] }> {
  for (const filter of await filtersOf(on, ownerId)) {
    const entry = filter[kind].find(({ id }) => id === entryId);
    if (entry) return { filter, entry };
  }
  throw notFound("Record");
}
