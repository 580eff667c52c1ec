import { notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { Platform } from "../../../platform/platform.js";
import { requirePost } from "../../posts/index.js";
import { checkCount, lockOwner } from "../checks.js";
import { FILTERS_CHANGED } from "../events.js";
import { type Filter, type FilteredPost, filtersOf, type Keyword } from "./filter.js";
import { createMatcher, type Matcher } from "./match.js";
import { type FilterChange, saveFilter, saveKeyword, type Wording } from "./save.js";

const MAX_FILTERS = 200;
/** Keywords and posts, in all of an account's filters together. */
const MAX_ENTRIES = 2000;

type EntryKind = "keywords" | "posts";
type Entry<Kind extends EntryKind> = { filter: Filter; entry: Filter[Kind][number] };

/** What belongs to another account is `not_found`. */
export interface Filters {
  all(ownerId: Id): Promise<Filter[]>;
  get(ownerId: Id, filterId: Id): Promise<Filter>;
  create(ownerId: Id, filter: FilterChange): Promise<Filter>;
  update(ownerId: Id, filterId: Id, change: FilterChange): Promise<Filter>;
  delete(ownerId: Id, filterId: Id): Promise<void>;
  keyword(ownerId: Id, id: Id): Promise<Entry<"keywords">>;
  post(ownerId: Id, id: Id): Promise<Entry<"posts">>;
  addPost(ownerId: Id, filterId: Id, postId: Id): Promise<FilteredPost>;
  addKeyword(ownerId: Id, filterId: Id, keyword: Wording): Promise<Keyword>;
  /** `settings` change its filter at the same time. */
  changeKeyword(
    ownerId: Id,
    id: Id,
    keyword: Wording,
    settings?: FilterChange,
  ): Promise<Entry<"keywords">>;
  /** By the id that adding it gave. */
  removeEntry(ownerId: Id, kind: EntryKind, id: Id): Promise<void>;
  matcher(ownerId: Id, on?: Queryable): Promise<Matcher>;
}

export function createFilters(platform: Platform): Filters {
  const { db, ids, clock, events } = platform;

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

  async function save(
    tx: Transaction,
    ownerId: Id,
    filter: Filter,
    wanted: FilterChange,
  ): Promise<Filter> {
    await saveFilter(platform, tx, ownerId, filter, wanted);
    return requireFilter(tx, ownerId, filter.id);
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
    addKeyword: (ownerId, filterId, wanted) =>
      change(ownerId, async (tx) =>
        saveKeyword(platform, tx, await requireFilter(tx, ownerId, filterId), wanted),
      ),
    changeKeyword: (ownerId, id, wanted, settings) =>
      change(ownerId, async (tx) => {
        const { filter } = await requireEntry(tx, ownerId, "keywords", id);
        await saveFilter(platform, tx, ownerId, filter, {
          ...settings,
          keywords: [{ ...wanted, id }],
        });
        return requireEntry(tx, ownerId, "keywords", id);
      }),
    removeEntry: (ownerId, kind, id) =>
      change(ownerId, async (tx) => {
        await requireEntry(tx, ownerId, kind, id);
        await tx.query.deleteFrom(`filter_${kind}`).where("id", "=", id).execute();
      }),
    async matcher(ownerId, on = db.glance()) {
      const filters = await filtersOf(on, ownerId);
      for (const { expiresAt } of filters) on.deriving?.lapses(expiresAt);
      return createMatcher(filters, clock.now());
    },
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

async function requireEntry<Kind extends EntryKind>(
  on: Queryable,
  ownerId: Id,
  kind: Kind,
  entryId: Id,
): Promise<Entry<Kind>> {
  for (const filter of await filtersOf(on, ownerId)) {
    const entry = filter[kind].find(({ id }) => id === entryId);
    if (entry) return { filter, entry };
  }
  throw notFound("Record");
}
