import { sql } from "kysely";
import { DAY } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import { firstIdAt, type Id } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import { normalizeText } from "../../base/text/unicode.js";
import { hashtagKey, hashtagName, MAX_HASHTAG_LENGTH } from "../../base/text/words.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { Platform } from "../../platform/platform.js";
import { visibleTo } from "../posts/index.js";
import { checkCount, checkText, lockOwner } from "./checks.js";
import { type DayOfUse, historyOf, historyStart } from "./history.js";
import { addTag } from "./home/feed.js";
import { listed } from "./rules.js";

const MAX_FOLLOWED_TAGS = 1000;

export interface Tag {
  /** Normalised, without `#`. */
  name: string;
  /** Its public posts on each of the last seven days in UTC, today first. */
  history: DayOfUse[];
  /** Absent for a visitor. */
  following?: boolean;
  /** On the viewer's profile. Absent for a visitor. */
  featuring?: boolean;
}

export interface Tags {
  /** Every hashtag exists, used or not. */
  get(viewerId: Id | null, name: string): Promise<Tag>;
  /** For names that are already normalised. */
  describe(viewerId: Id | null, names: string[]): Promise<Tag[]>;
  /** Its public posts join the home timeline, the earlier ones too. */
  follow(accountId: Id, name: string): Promise<Tag>;
  unfollow(accountId: Id, name: string): Promise<Tag>;
  followed(accountId: Id, page?: PageQuery): Promise<Page<Tag>>;
}

/** A hashtag as typed, with or without its `#`, in the form in which it is shown. */
export function checkTag(field: string, name: string): string {
  const typed = checkText(field, name.replace(/^[#＃]/, ""), MAX_HASHTAG_LENGTH);
  const tag = hashtagName(typed);
  if (tag === normalizeText(typed, "NFKC").toLowerCase()) return tag;
  throw invalid(`${field} must be a hashtag: letters, digits and underscores`);
}

export function createTags({ db, ids, clock }: Platform): Tags {
  const followedBy = (accountId: Id, on = db.query) =>
    on.selectFrom("followed_tags").select(["tag", "name"]).where("account_id", "=", accountId);

  async function describe(viewerId: Id | null, names: string[]): Promise<Tag[]> {
    const keys = names.map(hashtagKey);
    if (names.length === 0) return [];
    const now = clock.now();
    const usage = await db.query
      .selectFrom("post_tags")
      .innerJoin("posts", "posts.id", "post_tags.post_id")
      .select((eb) => [
        "tag",
        sql<number>`posts.created_at / ${sql.lit(DAY)}`.as("day"),
        eb.fn.countAll<number>().as("uses"),
        eb.fn.count<number>("posts.account_id").distinct().as("accounts"),
      ])
      .where(oneOf("tag", keys))
      .where("post_id", ">=", firstIdAt(historyStart(now)))
      .where(listed)
      .where(visibleTo(null))
      .groupBy(["tag", "day"])
      .execute();
    const followed = viewerId && (await followedBy(viewerId).where(oneOf("tag", keys)).execute());
    const featured =
      viewerId &&
      (await db.query
        .selectFrom("featured_tags")
        .select("tag")
        .where("account_id", "=", viewerId)
        .execute());
    return names.map((name, at) => ({
      name,
      history: historyOf(
        now,
        usage.filter(({ tag }) => tag === keys[at]),
      ),
      following: followed ? followed.some(({ tag }) => tag === keys[at]) : undefined,
      featuring: featured ? featured.some(({ tag }) => tag === keys[at]) : undefined,
    }));
  }

  const get: Tags["get"] = async (viewerId, name) =>
    (await describe(viewerId, [checkTag("name", name)]))[0] as Tag;

  return {
    get,
    describe,
    async follow(accountId, typed) {
      const name = checkTag("name", typed);
      const tag = hashtagKey(name);
      await db.transaction(async (tx) => {
        await lockOwner(tx, accountId);
        const followed = await followedBy(accountId, tx.query).execute();
        if (followed.some((row) => row.tag === tag)) return;
        checkCount(followed.length + 1, MAX_FOLLOWED_TAGS, "followed hashtags");
        await tx.query
          .insertInto("followed_tags")
          .values({ id: ids.next(), account_id: accountId, tag, name })
          .execute();
        await addTag(tx, accountId, tag);
      });
      return get(accountId, name);
    },
    async unfollow(accountId, name) {
      const tag = hashtagKey(checkTag("name", name));
      await db.transaction((tx) =>
        tx.query
          .deleteFrom("followed_tags")
          .where("account_id", "=", accountId)
          .where("tag", "=", tag)
          .execute(),
      );
      return get(accountId, name);
    },
    async followed(accountId, query) {
      const page = await readPage(followedBy(accountId), "id", query);
      return {
        ...page,
        items: await describe(
          accountId,
          page.items.map(({ name }) => name),
        ),
      };
    },
  };
}

/** Files members' followed and featured hashtags under today's keys. Two spellings become one. */
export async function rekeyTags(tx: Transaction, accountId: Id): Promise<void> {
  for (const table of ["followed_tags", "featured_tags"] as const) {
    const own = tx.query.selectFrom(table).select(["id", "account_id", "tag", "name"]);
    const rows = await own.where("account_id", "=", accountId).orderBy("id").execute();
    if (rows.every(({ tag, name }) => tag === hashtagKey(name))) continue;
    await tx.query.deleteFrom(table).where("account_id", "=", accountId).execute();
    await tx.query
      .insertInto(table)
      .values(rows.map((row) => ({ ...row, tag: hashtagKey(row.name) })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}
