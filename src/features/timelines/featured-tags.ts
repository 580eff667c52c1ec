import { type RawBuilder, sql } from "kysely";
import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import { hashtagKey } from "../../base/text/words.js";
import type { Queryable } from "../../platform/database/database.js";
import { isAvailable, requireAccount } from "../accounts/index.js";
import { spellTags } from "../posts/index.js";
import { checkCount, lockOwner } from "./checks.js";
import type { TimelinesDeps } from "./context.js";
import { checkTag } from "./tags.js";

const MAX_SUGGESTIONS = 10;
const POSTS_FOR_SUGGESTIONS = 1000;

/** A hashtag that a local account shows on its profile. Other servers are not told of it. */
export interface FeaturedTag {
  id: Id;
  tag: string;
  /** As its owner spelt it. */
  name: string;
  /** Of the owner's public and unlisted posts. */
  postsCount: number;
  lastPostAt: number | null;
}

export interface FeaturedTags {
  of(accountId: Id): Promise<FeaturedTag[]>;
  /** Featuring a hashtag again is harmless. */
  add(accountId: Id, name: string): Promise<FeaturedTag>;
  remove(accountId: Id, id: Id): Promise<void>;
  /** Harmless if it is not featured. */
  removeNamed(accountId: Id, name: string): Promise<void>;
  /** What the account has lately used most, and does not feature. */
  suggestions(accountId: Id): Promise<string[]>;
}

function selectFeatured(on: Queryable, accountId: Id) {
  const ofPosts = <Value>(aggregate: string): RawBuilder<Value> => sql`(
    select ${sql.raw(aggregate)} from posts cross join post_tags
    where posts.account_id = featured_tags.account_id and posts.visibility in ('public', 'unlisted')
      and post_tags.post_id = posts.id and post_tags.tag = featured_tags.tag
  )`;
  return on.query
    .selectFrom("featured_tags")
    .select(["id", "tag", "name"])
    .select(ofPosts<number>("count(*)").as("postsCount"))
    .select(ofPosts<number | null>("max(posts.created_at)").as("lastPostAt"))
    .where("account_id", "=", accountId)
    .orderBy("id");
}

export function createFeaturedTags({ db, ids, settings }: TimelinesDeps): FeaturedTags {
  const namesOf = (on: Queryable, accountId: Id) =>
    on.query.selectFrom("featured_tags").select("tag").where("account_id", "=", accountId);

  return {
    of: async (accountId) =>
      isAvailable(await requireAccount(db, accountId))
        ? selectFeatured(db, accountId).execute()
        : [],

    async add(accountId, typed) {
      const tag = hashtagKey(checkTag("name", typed));
      const name = typed.replace(/^[#＃]/, "").trim();
      await db.transaction(async (tx) => {
        await lockOwner(tx, accountId);
        const featured = await namesOf(tx, accountId).execute();
        if (!featured.some((each) => each.tag === tag))
          checkCount(
            featured.length + 1,
            (await settings.read(tx)).featured_tags,
            "featured hashtags",
          );
        await tx.query
          .insertInto("featured_tags")
          .values({ id: ids.next(), account_id: accountId, tag, name })
          .onConflict((conflict) => conflict.columns(["account_id", "tag"]).doUpdateSet({ name }))
          .execute();
      });
      const featured = await selectFeatured(db, accountId)
        .where("tag", "=", tag)
        .executeTakeFirst();
      if (!featured) throw notFound("Featured hashtag");
      return featured;
    },

    async remove(accountId, id) {
      const removed = await db.transaction((tx) =>
        tx.query
          .deleteFrom("featured_tags")
          .where("account_id", "=", accountId)
          .where("id", "=", id)
          .returning("id")
          .execute(),
      );
      if (removed.length === 0) throw notFound("Featured hashtag");
    },

    async removeNamed(accountId, name) {
      const tag = hashtagKey(checkTag("name", name));
      await db.transaction((tx) =>
        tx.query
          .deleteFrom("featured_tags")
          .where((eb) => eb.and({ account_id: accountId, tag }))
          .execute(),
      );
    },

    async suggestions(accountId) {
      const recent = db.query
        .selectFrom("posts")
        .select("id")
        .where("account_id", "=", accountId)
        .orderBy("id", "desc")
        .limit(POSTS_FOR_SUGGESTIONS);
      const used = await db.query
        .selectFrom("post_tags")
        .select(["tag", sql<Id>`cast(max(post_id) as text)`.as("postId")])
        .where("post_id", "in", recent)
        .where("tag", "not in", namesOf(db, accountId))
        .groupBy("tag")
        .orderBy((eb) => eb.fn.countAll(), "desc")
        .orderBy("tag")
        .limit(MAX_SUGGESTIONS)
        .execute();
      return spellTags(db, used);
    },
  };
}
