import { setImmediate } from "node:timers/promises";
import { type RawBuilder, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { tryParseHandle } from "../../base/text/handle.js";
import { hashtagKey } from "../../base/text/words.js";
import type { Queryable } from "../../platform/database/database.js";
import { distinctValues } from "../../platform/database/distinct.js";
import { matchingIds } from "../../platform/database/full-text.js";
import type { Platform } from "../../platform/platform.js";
import {
  affordablePosts,
  type Post,
  postsByIds,
  shownTo,
  spellTags,
  textOf,
} from "../posts/index.js";
import { follows } from "../relationships/index.js";
import type { Condition } from "./conditions.js";
import { conditionOf, libraryIds, phraseOf, searchableBy } from "./conditions.js";
import type { SearchDeps } from "./context.js";
import type { Clause } from "./query.js";
import { parseClauses, periodOf } from "./query.js";

/** Of the hashtags that start alike, in alphabetical order. */
const MAX_HASHTAGS_TRIED = 500;
/** Of the posts that have the words, the newest. Most may be by authors who are not indexable. */
const MAX_POSTS_TRIED = 20_000;
/** Of those, how many are read for a phrase or for what they must not say, and how many at once. */
const READ = { most: 2000, atOnce: 200, characters: 2_000_000 };

export interface PostMatch {
  text: string;
  /** Only posts by this account. */
  accountId?: Id;
  maxId?: Id;
  minId?: Id;
  limit: number;
  offset: number;
}

/** The posts that meet every clause of the text, newest first. */
export async function matchPosts(
  deps: SearchDeps,
  viewerId: Id | null,
  { text, accountId, maxId, minId, limit, offset }: PostMatch,
): Promise<Post[]> {
  const { db, clock } = deps;
  const clauses = await withAuthors(deps, viewerId, parseClauses(text));
  if (clauses.length === 0) return [];
  if (accountId) clauses.push({ kind: "from", value: accountId, negated: false });
  const conditions = clauses.map((clause) => conditionOf(clause, viewerId));
  const found = sql.ref<bigint>("found.id");
  const candidates = db.query
    .selectFrom(sql<{ id: Id }>`(${sourceOf(db, viewerId, clauses)})`.as("found"))
    .select("found.id")
    .$if(maxId !== undefined, (all) => all.where(found, "<", BigInt(maxId ?? 0)))
    .$if(minId !== undefined, (all) => all.where(found, ">", BigInt(minId ?? 0)))
    .orderBy(found, "desc")
    .limit(MAX_POSTS_TRIED);
  const tests = conditions.flatMap(({ test }) => test ?? []);
  const most = tests.length > 0 ? READ.most : offset + limit;
  const ids: Id[] = [];
  for (const stretch of stretchesOf(deps, clauses)) {
    const rows = await db.query
      .selectFrom(candidates.where(stretch).as("tried"))
      .crossJoin("posts")
      .select("posts.id")
      .whereRef("posts.id", "=", "tried.id")
      .where("posts.boost_of_id", "is", null)
      .where((eb) => eb.and(conditions.flatMap(({ where }) => where ?? [])))
      .where(searchableBy(viewerId))
      .where(findableBy(viewerId, clock.now()))
      .orderBy("tried.id", "desc")
      .limit(most - ids.length)
      .execute();
    ids.push(...rows.map(({ id }) => id));
  }
  if (tests.length === 0) return postsByIds(db, ids.slice(offset));
  return (await passing(db, ids, tests, offset + limit)).slice(offset);
}

/** With ids in place of the names after `from:`. */
function withAuthors(
  { accounts }: SearchDeps,
  viewerId: Id | null,
  clauses: Clause[],
): Promise<Clause[]> {
  const idOf = async (name: string): Promise<Id | null | undefined> =>
    name.toLowerCase() === "me"
      ? viewerId
      : tryParseHandle(name) && (await accounts.find(name))?.id;
  return Promise.all(
    clauses.map(async (clause) =>
      clause.kind === "from" ? { ...clause, value: (await idOf(clause.value)) ?? "0" } : clause,
    ),
  );
}

/** A select of ids from the narrowest index. It gives the order, so a common word costs no more than a rare one. */
function sourceOf(on: Queryable, viewerId: Id | null, clauses: Clause[]): RawBuilder<unknown> {
  const values = (kind: Clause["kind"]): string[] =>
    clauses.flatMap((clause) => (clause.kind === kind && !clause.negated ? clause.value : []));
  const [[author], [tag], words] = [values("from"), values("hashtag"), values("text").join(" ")];
  const inLibrary = viewerId && values("in").some((value) => /^library$/i.test(value));
  const within = author
    ? sql`select id from posts where account_id = ${author}`
    : inLibrary && libraryIds(viewerId);
  const led = words
    ? sql`select id from ${matchingIds(on, words)} matched`
    : tag && sql`select id from (select post_id as id from post_tags where tag = ${tag}) tagged`;
  // The sum keeps SQLite from asking the text index about each of the narrower set in turn.
  if (led) return within ? sql`${led} where id + 0 in (${within})` : led;
  return within || sql`select id from posts`;
}

/** Ids follow arrival. A search for old posts tries late arrivals, and then as many from that time. */
function stretchesOf({ ids, clock }: Platform, clauses: Clause[]): RawBuilder<boolean>[] {
  const ends = clauses.flatMap((clause) => {
    if (clause.negated || (clause.kind !== "before" && clause.kind !== "during")) return [];
    return periodOf(clause)[clause.kind === "before" ? "start" : "end"];
  });
  if (ends.length === 0) return [sql`1 = 1`];
  const bound = BigInt(ids.firstAt(Math.min(...ends, clock.now())));
  return [sql`found.id >= ${bound}`, sql`found.id < ${bound}`];
}

async function passing(
  on: Queryable,
  ids: Id[],
  tests: NonNullable<Condition["test"]>[],
  wanted: number,
): Promise<Post[]> {
  const passed: Post[] = [];
  let left = READ.characters;
  for (let at = 0; at < ids.length; at += READ.atOnce) {
    const some = ids.slice(at, at + READ.atOnce);
    const affordable = new Set(await affordablePosts(on, some));
    for (const post of await postsByIds(
      on,
      some.filter((id) => affordable.has(id)),
    )) {
      let words: string | undefined;
      const read = (): string => (words ??= phraseOf(textOf(post)));
      if (tests.every((test) => test(post, read))) passed.push(post);
      left -= post.content.length + (words?.length ?? 0);
      if (passed.length === wanted || left < 0) return passed;
    }
    await setImmediate();
  }
  return passed;
}

/** The hashtags that start with the text. One that only hidden posts have is itself a secret. */
export async function matchHashtags(
  { db, clock }: Platform,
  viewerId: Id | null,
  { text, limit, offset }: Pick<PostMatch, "text" | "limit" | "offset">,
): Promise<string[]> {
  const prefix = /^[^\s@/:"-]+$/.test(text) && hashtagKey(text);
  if (!prefix) return [];
  const names = distinctValues("post_tags", "tag", { prefix, limit: MAX_HASHTAGS_TRIED });
  const latest = sql<Id | null>`cast((select post_id from post_tags cross join posts
    where tag = names.value and posts.id = post_id and ${findableBy(viewerId, clock.now())}
    order by post_id desc limit 1) as text)`;
  const rows = await db.query
    .selectFrom(names.as("names"))
    .select(["value as tag", latest.$notNull().as("postId")])
    .where(latest, "is not", null)
    .orderBy("value")
    .limit(limit)
    .offset(offset)
    .execute();
  return spellTags(db, rows);
}

/** What a limited account posts is found only by itself and its followers. */
function findableBy(viewerId: Id | null, now: number): RawBuilder<boolean> {
  const [viewer, author] = [viewerId ?? "0", sql.ref("posts.account_id")];
  const limited = sql`exists (select 1 from accounts author
    where author.id = ${author} and (limited_at is not null or domain_policy = 'limit'))`;
  return sql`(${shownTo(viewerId, now)}
    and (not ${limited} or ${author} = ${viewer} or ${follows(viewer, author)}))`;
}
