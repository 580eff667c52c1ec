// The engine's Store on an app's own tables. `storeContract` checks it.

import Database from "better-sqlite3";
import type { Document, JsonObject, Store, StoreReader, StoreWriter } from "kith-server/protocol";

const SCHEMA = `
  create table if not exists documents (id text primary key, json text not null);
  create table if not exists items (
    position integer primary key autoincrement, collection text, item text, unique (collection, item)
  );
  create index if not exists items_in_order on items (collection, position);
  create table if not exists tasks (
    id integer primary key, json text not null, due integer default 0, failures integer default 0
  );`;

function readerOn(db: Database.Database): StoreReader {
  const values = <Value>(sql: string) => db.prepare<string[], Value>(sql).pluck();
  const document = values<string>("select json from documents where id = ?");
  const count = values<number>("select count(*) from items where collection = ?");
  const member = values("select 1 from items where collection = ? and item = ?");
  const page = db.prepare<
    [string, number, number],
    { position: number; item: string }
  >(`select position, item from items
    where collection = ? and position < ? order by position desc limit ?`);
  return {
    get: async (ids) => ids.flatMap((id) => document.all(id)).map((json) => JSON.parse(json)),
    count: async (collection) => count.get(collection) ?? 0,
    contains: async (collection, item) => member.get(collection, item) !== undefined,
    async items(collection, { limit, cursor = Number.MAX_SAFE_INTEGER }) {
      const rows = page.all(collection, Number(cursor) || 0, limit + 1);
      const next = rows.length > limit ? String(rows[limit - 1]?.position) : undefined;
      return { items: rows.slice(0, limit).map(({ item }) => item), next };
    },
  };
}

export function openStore(file: string): Store & { close(): Promise<void> } {
  // Two connections, so that nobody reads what has not been committed.
  const writing = new Database(file);
  writing.pragma("journal_mode = wal");
  writing.exec(SCHEMA);
  const reading = new Database(file, { readonly: true });

  const change = (sql: string, ...values: (string | number)[]) =>
    writing.prepare(sql).run(values).changes > 0;
  const save = (verb: string, document: Document) =>
    change(`${verb} into documents values (?, ?)`, document.id, JSON.stringify(document));
  const writer: StoreWriter = {
    ...readerOn(writing),
    insert: async (document) => save("insert or ignore", document),
    put: async (document) => void save("replace", document),
    add: async (...pair) =>
      change("insert or ignore into items (collection, item) values (?, ?)", ...pair),
    remove: async (...pair) =>
      change("delete from items where collection = ? and item = ?", ...pair),
    enqueue: async (task) =>
      void change("insert into tasks (json) values (?)", JSON.stringify(task)),
  };

  // One transaction at a time, whatever its subject.
  let last: Promise<unknown> = Promise.resolve();
  function transaction<Result>(_subject: string, work: (writer: StoreWriter) => Promise<Result>) {
    const result = last.then(async () => {
      writing.exec("begin immediate");
      try {
        const value = await work(writer);
        writing.exec("commit");
        return value;
      } catch (error) {
        writing.exec("rollback");
        throw error;
      }
    });
    last = result.catch(() => {});
    return result;
  }

  let open = true;
  let working: Promise<void> | undefined;
  async function work(run: (task: JsonObject) => Promise<void>) {
    const due = reading.prepare<[number], { id: number; json: string }>(
      "select id, json from tasks where due <= ? order by id limit 100",
    );
    const later =
      "update tasks set failures = failures + 1, due = ? + (100 << failures) where id = ?";
    while (open) {
      for (const { id, json } of due.all(Date.now())) {
        await run(JSON.parse(json)).then(
          () => transaction("tasks", async () => change("delete from tasks where id = ?", id)),
          () => transaction("tasks", async () => change(later, Date.now(), id)),
        );
      }
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }

  return {
    ...readerOn(reading),
    transaction,
    listen(run) {
      working = work(run);
    },
    async close() {
      open = false;
      await working;
      reading.close();
      writing.close();
    },
  };
}
