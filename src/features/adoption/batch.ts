import type { Insertable } from "kysely";
import type { Document } from "../../activitypub/engine/store.js";
import { ownersOf, typeOf } from "../../activitypub/vocabulary/values.js";
import type { Id } from "../../base/ids.js";
import { insertUnchecked } from "../../platform/database/bulk.js";
import { toJson } from "../../platform/database/columns.js";
import type { Transaction } from "../../platform/database/database.js";
import { indexedWords, indexTexts } from "../../platform/database/full-text.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { Platform } from "../../platform/platform.js";
import type { Person } from "./mastodon/people.js";
import type { FileCopy } from "./target/copying.js";

/** Several of Mastodon's rows can come to the same one here. None of these is what a count is of. */
const MAY_REPEAT: (keyof Schema)[] = [
  "documents",
  "collection_items",
  "remote_keys",
  "pairs",
  "post_recipients",
  "thread_mutes",
  "account_words",
];

export type Work = (tx: Transaction, platform: Platform) => Promise<unknown>;

/** What some rows of Mastodon's become. It is gathered first, and then written whole or not at all. */
export interface Batch {
  /** One that the step named in `accounts`. */
  person(id: Id): Person;
  /** One that it named in `others`, if that is carried. */
  find(id: Id | null): Person | undefined;
  /** Tables are filled in the order in which they are first named. */
  add<Table extends keyof Schema>(table: Table, row: Insertable<Schema[Table]>): void;
  keep(document: Document, storedAt?: number): void;
  collect(collection: string, item: string): void;
  index(postId: Id, text: string): void;
  /** Runs after the rows, in their transaction. */
  afterRows(work: Work): void;
  copy(file: FileCopy): void;
  /** Reports a part of a row that is lost, though the row is carried. */
  note(why: string, example?: string): void;
}

/** The part of a batch that is plain data. */
export interface Rows {
  tables: Map<keyof Schema, Record<string, unknown>[]>;
  texts: { id: Id; words: string }[];
}

export interface FilledBatch extends Batch, Rows {
  files: FileCopy[];
  works: Work[];
}

export function createBatch(
  now: number,
  people: Map<Id, Person>,
  note: Batch["note"],
): FilledBatch {
  const tables: FilledBatch["tables"] = new Map();
  const texts: FilledBatch["texts"] = [];
  const works: Work[] = [];
  const files: FileCopy[] = [];
  const add: Batch["add"] = (table, row) => {
    if (!tables.has(table)) tables.set(table, []);
    tables.get(table)?.push(row);
  };

  return {
    add,
    note,
    files,
    tables,
    texts,
    works,
    person(id) {
      const person = people.get(id);
      if (!person) throw new Error(`Account ${id} was not loaded`);
      return person;
    },
    find: (id) => people.get(id ?? ""),
    keep: (document, storedAt = now) =>
      add("documents", {
        uri: document.id,
        type: typeOf(document) ?? "",
        owner: ownersOf(document)[0] ?? null,
        document: toJson(document),
        stored_at: storedAt,
      }),
    collect: (collection, item) => add("collection_items", { collection, item, added_at: now }),
    index: (id, text) => void texts.push({ id, words: indexedWords(text).join(" ") }),
    afterRows: (work) => void works.push(work),
    copy: (file) => void files.push(file),
  };
}

export async function writeRows(tx: Transaction, batches: Rows[]): Promise<void> {
  for (const { tables } of batches)
    for (const [table, rows] of tables)
      await insertUnchecked(tx, table, rows, { ifAbsent: MAY_REPEAT.includes(table) });
  await indexTexts(
    tx,
    batches.flatMap(({ texts }) => texts),
  );
}
