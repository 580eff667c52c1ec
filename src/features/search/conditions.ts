// What each clause of a search asks of a post.

import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { wordsOf } from "../../base/text/words.js";
import type { Post } from "../posts/index.js";
import type { Clause } from "./query.js";
import { periodOf } from "./query.js";

/** The database's part, on a row of `posts`, and the part that takes the whole post. */
export interface Condition {
  where?: RawBuilder<boolean>;
  test?: (post: Post, words: () => string) => boolean;
}

const NEVER = sql<boolean>`1 = 0`;
const LINK = /<a (?![^>]*class="[^"]*\b(?:mention|hashtag)\b)(?![^>]*>(?:<span>)?[@#])/;

const attached = (kind: string): Condition => ({
  where: sql`posts.has_media`,
  test: ({ attachments }) => attachments.some(({ mediaType }) => mediaType?.startsWith(`${kind}/`)),
});

/** What `has:` and `is:` take. */
const PROPERTIES = new Map<string, Condition>([
  ["media", { where: sql`posts.has_media` }],
  ["image", attached("image")],
  ["video", attached("video")],
  ["audio", attached("audio")],
  ["poll", { where: sql`posts.body ->> 'poll' is not null` }],
  ["quote", { where: sql`posts.body ->> 'quote' is not null` }],
  [
    "link",
    { where: sql`posts.body ->> 'content' like '%<a %'`, test: (post) => LINK.test(post.content) },
  ],
  ["embed", { where: sql`posts.card ->> 'player' is not null` }],
  ["reply", { where: sql`posts.in_reply_to_uri is not null` }],
  ["sensitive", { where: sql`posts.body -> 'sensitive' = 'true'` }],
]);

/** Words in order, such that a phrase's are a part of a text's. */
export function phraseOf(text: string): string {
  return ` ${wordsOf(text).join(" ")} `;
}

/** The value of a `from` clause is an account's id here. */
export function conditionOf(clause: Clause, viewerId: Id | null): Condition {
  const { where, test } = affirmed(clause, viewerId);
  if (!clause.negated) return { where, test };
  return test ? { test: (post, words) => !test(post, words) } : { where: sql`not (${where})` };
}

function affirmed(clause: Clause, viewerId: Id | null): Condition {
  const { value } = clause;
  switch (clause.kind) {
    case "text": {
      const phrase = phraseOf(value);
      // The index answers for one word, and knows nothing of order.
      if (!clause.negated && wordsOf(value).length === 1) return {};
      return { test: (_, words) => words().includes(phrase) };
    }
    case "hashtag":
      return {
        where: sql`exists (select 1 from post_tags where tag = ${value} and post_id = posts.id)`,
      };
    case "from":
      return { where: sql`posts.account_id = ${value}` };
    case "has":
    case "is":
      return PROPERTIES.get(value.toLowerCase()) ?? { where: NEVER };
    case "language": {
      const start = `${value.toLowerCase().replaceAll("_", "-")}-`;
      const tag = sql`lower(coalesce(posts.language, '')) || '-'`;
      return { where: sql`substr(${tag}, 1, ${sql.lit(start.length)}) = ${start}` };
    }
    case "before":
      return { where: sql`posts.created_at < ${periodOf(clause).start}` };
    case "after":
      return { where: sql`posts.created_at >= ${periodOf(clause).end}` };
    case "during": {
      const { start, end } = periodOf(clause);
      return { where: sql`posts.created_at >= ${start} and posts.created_at < ${end}` };
    }
    case "in":
      return {
        where: /^library$/i.test(value)
          ? inLibraryOf(viewerId)
          : /^public$/i.test(value)
            ? indexed
            : sql`1 = 1`,
      };
  }
}

const indexed = sql<boolean>`(posts.visibility = 'public' and exists (
  select 1 from accounts author where author.id = posts.account_id and indexable))`;

const MARK_TABLES = ["post_recipients", "favourites", "bookmarks", "poll_votes"];

/** The viewer has had a part in it. */
function inLibraryOf(viewerId: Id | null): RawBuilder<boolean> {
  if (viewerId === null) return NEVER;
  const marks = MARK_TABLES.map(
    (table) => sql`exists (select 1 from ${sql.table(table)} mark
      where mark.post_id = posts.id and mark.account_id = ${viewerId})`,
  );
  const boosted = sql`exists (select 1 from posts boost
    where boost.boost_of_id = posts.id and boost.account_id = ${viewerId})`;
  return sql`(posts.account_id = ${viewerId} or ${sql.join([...marks, boosted], sql` or `)})`;
}

/** A select of the ids of those posts. */
export function libraryIds(viewerId: Id): RawBuilder<unknown> {
  const marked = MARK_TABLES.map(
    (table) => sql`select post_id from ${sql.table(table)} where account_id = ${viewerId}`,
  );
  return sql`select coalesce(boost_of_id, id) as id from posts where account_id = ${viewerId}
    union ${sql.join(marked, sql` union `)}`;
}

/** A public post of an indexable account, or one that the viewer has had a part in. */
export function searchableBy(viewerId: Id | null): RawBuilder<boolean> {
  return sql`(${indexed} or ${inLibraryOf(viewerId)})`;
}
