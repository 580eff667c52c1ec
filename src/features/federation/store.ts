import type {
  Document,
  Items,
  Store,
  StoreReader,
  StoreWriter,
} from "../../activitypub/engine/store.js";
import type { Task } from "../../activitypub/engine/task.js";
import { ownersOf, typeOf } from "../../activitypub/vocabulary/values.js";
import type { JsonObject } from "../../base/json.js";
import { type EncodedJson, toJson } from "../../platform/database/columns.js";
import {
  type Lookup,
  type Queryable,
  statement,
  type Transaction,
} from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import type { Platform } from "../../platform/platform.js";
import { registeredDomainOf } from "./shares/domains.js";

/** The engine's view of a transaction, which features can join through `tx`. */
export interface SqlWriter extends StoreWriter {
  readonly tx: Transaction;
  append(collection: string, item: string): Promise<void>;
  /** Says that this document will soon be read, or with a collection, looked for in that. */
  readAhead(uri: string, collection?: string): void;
}

export interface SqlStore extends Store<SqlWriter> {
  within(tx: Transaction): SqlWriter;
  through(on: Queryable): StoreReader;
  /** The connection behind a store that the engine passes to a step. */
  connectionOf(store: StoreReader): Queryable;
}

const ENGINE_TASK: JobName<JsonObject> = "engine.task";

type DocumentRow = {
  uri: string;
  type: string;
  owner: string | null;
  document: EncodedJson<Document>;
  stored_at: number;
};
type Item = { collection: string; item: string };

const selectDocument = statement<{ uri: string }>()((query, { uri }) =>
  query.selectFrom("documents").select("document").where("uri", "=", uri),
);
const selectDocuments = statement<{ uris: readonly string[] }>()((query, { uris }) =>
  query.selectFrom("documents").select("document").where(oneOf("uri", uris)),
);
const insertDocument = statement<DocumentRow>()((query, row) =>
  query
    .insertInto("documents")
    .values(documentValues(row))
    .onConflict((conflict) => conflict.doNothing())
    .returning("id"),
);
const putDocument = statement<DocumentRow>()((query, row) =>
  query
    .insertInto("documents")
    .values(documentValues(row))
    .onConflict((conflict) => conflict.column("uri").doUpdateSet(documentValues(row))),
);
const selectItem = statement<Item>()((query, { collection, item }) =>
  query
    .selectFrom("collection_items")
    .select("id")
    .where("item", "=", item)
    .where("collection", "=", collection),
);
const insertItem = statement<Item & { now: number }>()((query, { collection, item, now }) =>
  query
    .insertInto("collection_items")
    .values({ collection, item, added_at: now })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id"),
);
const deleteItem = statement<Item>()((query, { collection, item }) =>
  query
    .deleteFrom("collection_items")
    .where("item", "=", item)
    .where("collection", "=", collection)
    .returning("id"),
);

async function readDocuments(on: Queryable, uris: readonly string[]): Promise<Document[]> {
  const [uri] = uris;
  if (uri === undefined) return [];
  const rows = await (uris.length === 1
    ? on.run(selectDocument, { uri })
    : on.run(selectDocuments, { uris }));
  return rows.map(({ document }) => document);
}

const LOCAL_DOCUMENTS: Lookup<Document> = {
  name: "documents",
  bytes: 4e6,
  sources: [{ table: "documents", key: ["uri"] }],
  load: async (on, uris) =>
    (await readDocuments(on, uris)).map((document) => [document.id, document]),
};

function documentValues({ uri, type, owner, document, stored_at }: DocumentRow): DocumentRow {
  return { uri, type, owner, document, stored_at };
}

/** Where a page starts. A cursor that we did not make gives an empty page. */
export function positionOf(cursor: string | undefined): number {
  if (cursor === undefined) return Number.MAX_SAFE_INTEGER;
  return /^\d{1,15}$/.test(cursor) ? Number(cursor) : 0;
}

/** `rows` holds one more than `limit` if there is another page. */
export function itemsPage(rows: { id: number | string; item: string }[], limit: number): Items {
  const page = rows.slice(0, limit);
  const next = rows.length > limit ? String(page.at(-1)?.id) : undefined;
  return { items: page.map(({ item }) => item), next };
}

function readerOn(on: Queryable, origin: string): StoreReader {
  const itemsOf = (collection: string) =>
    on.query.selectFrom("collection_items").where("collection", "=", collection);
  return {
    async get(uris) {
      // Other servers ask for the same few over and over.
      const popular = uris.length === 1 && uris[0]?.startsWith(origin);
      return popular
        ? [...(await on.recall(LOCAL_DOCUMENTS, uris)).values()]
        : readDocuments(on, uris);
    },
    async items(collection, { limit, cursor }) {
      const rows = await itemsOf(collection)
        .select(["id", "item"])
        .where("id", "<", positionOf(cursor))
        .orderBy("id", "desc")
        .limit(limit + 1)
        .execute();
      return itemsPage(rows, limit);
    },
    async count(collection) {
      const { total } = await itemsOf(collection)
        .select((eb) => eb.fn.countAll<number>().as("total"))
        .executeTakeFirstOrThrow();
      return total;
    },
    contains: async (collection, item) =>
      (await on.run(selectItem, { collection, item })).length > 0,
  };
}

function causeOf(task: Task): string | undefined {
  return task.kind === "receive" ? registeredDomainOf(task.arrival.signer) : undefined;
}

export function createSqlStore({ db, jobs, clock, config }: Platform): SqlStore {
  const rowOf = (document: Document): DocumentRow => ({
    uri: document.id,
    type: typeOf(document) ?? "",
    owner: ownersOf(document)[0] ?? null,
    document: toJson(document),
    stored_at: clock.now(),
  });

  const within = (tx: Transaction): SqlWriter => ({
    tx,
    ...readerOn(tx, config.origin),
    insert: async (document) => (await tx.run(insertDocument, rowOf(document))).length > 0,
    put: (document) => tx.write(putDocument, rowOf(document)),
    add: async (collection, item) =>
      (await tx.run(insertItem, { collection, item, now: clock.now() })).length > 0,
    append: (collection, item) => tx.write(insertItem, { collection, item, now: clock.now() }),
    readAhead: (uri, collection) =>
      collection
        ? tx.readAhead(selectItem, { collection, item: uri })
        : tx.readAhead(selectDocument, { uri }),
    remove: async (collection, item) => (await tx.run(deleteItem, { collection, item })).length > 0,
    lock: (...subjects) => tx.lock(...subjects),
    enqueue: (task) => jobs.enqueue(tx, ENGINE_TASK, task, { cause: causeOf(task as Task) }),
  });

  return {
    ...readerOn(db, config.origin),
    within,
    through: (on) => readerOn(on, config.origin),
    connectionOf: (store) => ("tx" in store ? (store as SqlWriter).tx : db),
    transaction: (subject, work) =>
      db.transaction((tx) => {
        // The work's first statement travels with the lock.
        tx.lock(subject);
        return work(within(tx));
      }),
    listen: (run) => jobs.handle(ENGINE_TASK, run),
  };
}
