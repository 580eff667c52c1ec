import { type Expression, sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { truncate } from "../../base/text/excerpt.js";
import { wordsOf } from "../../base/text/words.js";
import { type Queryable, statement, type Transaction } from "./database.js";
import { byDialect } from "./dialects.js";
import { itemsOf, oneOf } from "./lists.js";

const MAX_INDEXED_CHARACTERS = 20_000;
/** Only a script without spaces comes near this. */
const MAX_INDEXED_WORDS = 10_000;
const MAX_QUERY_WORDS = 32;
const MAX_WORD_LENGTH = 100;

const postId = byDialect<Id>({ sqlite: sql`post_search.rowid`, postgres: sql`post_search.id` });

const upsert = statement<{ id: Id; words: string }>()((query, { id, words }) => ({
  compile: () =>
    byDialect({
      sqlite: sql`insert or replace into post_search (rowid, words) values (${id}, ${words})`,
      postgres: sql`insert into post_search (id, words) values (${id}, ${words})
        on conflict (id) do update set words = excluded.words`,
    }).compile(query),
}));

const remove = statement<{ ids: readonly Id[] }>()((query, { ids }) =>
  query.deleteFrom("post_search").where(oneOf(postId, ids)),
);

/** Makes plain text findable under `id`, in place of what was there. */
export async function indexText(tx: Transaction, id: Id, text: string): Promise<void> {
  await tx.write(upsert, { id, words: indexedWords(text).join(" ") });
}

/** The same for many that have no text yet, each with its `indexedWords` joined by spaces. */
export async function indexTexts(
  tx: Transaction,
  texts: { id: Id; words: string }[],
): Promise<void> {
  if (texts.length === 0) return;
  // In one statement, as SQLite writes a piece of its index for each.
  const key = byDialect({ sqlite: sql`rowid`, postgres: sql`id` });
  await sql`insert into post_search (${key}, words)
    select cast(item.value ->> 'id' as bigint), item.value ->> 'words' from ${itemsOf(JSON.stringify(texts))}`.execute(
    tx.query,
  );
}

export async function unindexText(tx: Transaction, ids: readonly Id[]): Promise<void> {
  if (ids.length > 0) await tx.run(remove, { ids });
}

/** A subquery for the ids whose text has every word of `userQuery`, whatever the case or accents. */
export function matchingIds(on: Queryable, userQuery: string): Expression<{ id: Id }> {
  const words = queryWords(userQuery);
  const matches = byDialect<boolean>({
    sqlite: sql`post_search match ${words.map((word) => `"${word}"`).join(" ")}`,
    postgres: sql`to_tsvector('simple', words) @@ plainto_tsquery('simple', ${words.join(" ")})`,
  });
  return on.query
    .selectFrom("post_search")
    .select(postId.as("id"))
    .where(words.length > 0 ? matches : sql<boolean>`1 = 0`);
}

/** The words under which text is found. A run without spaces gives each character and each pair. */
export function indexedWords(text: string): string[] {
  const words = wordsOf(text.slice(0, MAX_INDEXED_CHARACTERS), (run) => [...run, ...pairs(run)]);
  return firstDistinct(words, MAX_INDEXED_WORDS);
}

/** The words to look for. They are found here, so that no operator of a database gets through. */
export function queryWords(text: string): string[] {
  const words = wordsOf(text, (run) => (run.length > 1 ? pairs(run) : run));
  return firstDistinct(words, MAX_QUERY_WORDS);
}

function firstDistinct(words: string[], count: number): string[] {
  return [...new Set(words.map((word) => truncate(word, MAX_WORD_LENGTH)))].slice(0, count);
}

function pairs(characters: string[]): string[] {
  return characters.slice(1).map((character, index) => characters[index] + character);
}
