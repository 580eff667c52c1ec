import { backoff, RETRY_WINDOW } from "../../base/backoff.js";
import { type Clock, systemClock } from "../../base/clock.js";
import type { JsonObject } from "../../base/json.js";
import type { Document, Store, StoreReader, StoreWriter } from "./store.js";

export interface MemoryStore extends Store {
  /** Resolves when no task is running. Those that wait to be retried do not count. */
  idle(): Promise<void>;
  /** Cancels the retries, so that the process can end. */
  close(): void;
}

/** Changes laid over what is committed; `undefined` marks an item that was removed. */
interface Layer {
  documents: Map<string, string>;
  collections: Map<string, Map<string, number | undefined>>;
}

/** A store that forgets everything when the process ends: for tests, and for trying things out. */
export function createMemoryStore(clock: Clock = systemClock): MemoryStore {
  const committed = emptyLayer();
  const running = new Set<Promise<void>>();
  const retries = new Set<() => void>();
  let run: ((task: JsonObject) => Promise<void>) | undefined;
  let unheard: JsonObject[] = [];
  let lastTransaction: Promise<unknown> = Promise.resolve();
  let position = 0;

  function start(task: JsonObject, failures: number, since: number): void {
    if (!run) return void unheard.push(task);
    const attempt = run(task)
      .catch(() => {
        if (clock.now() - since > RETRY_WINDOW) return;
        const cancel = clock.after(backoff(failures + 1), () => {
          retries.delete(cancel);
          start(task, failures + 1, since);
        });
        retries.add(cancel);
      })
      .finally(() => running.delete(attempt));
    running.add(attempt);
  }

  async function transact<Result>(work: (store: StoreWriter) => Promise<Result>): Promise<Result> {
    const draft = emptyLayer();
    const tasks: JsonObject[] = [];
    const reader = readerOf([committed, draft]);
    const put = async (document: Document): Promise<void> =>
      void draft.documents.set(document.id, JSON.stringify(document));
    const set = async (collection: string, item: string, present: boolean): Promise<boolean> => {
      if ((await reader.contains(collection, item)) === present) return false;
      collectionIn(draft, collection).set(item, present ? ++position : undefined);
      return true;
    };
    const result = await work({
      ...reader,
      put,
      async insert(document) {
        const free = (await reader.get([document.id])).length === 0;
        if (free) await put(document);
        return free;
      },
      add: (collection, item) => set(collection, item, true),
      remove: (collection, item) => set(collection, item, false),
      enqueue: async (task) => void tasks.push(JSON.parse(JSON.stringify(task))),
    });
    commit(draft, committed);
    for (const task of tasks) start(task, 0, clock.now());
    return result;
  }

  return {
    ...readerOf([committed]),
    transaction(_subject, work) {
      const result = lastTransaction.then(() => transact(work));
      lastTransaction = result.catch(() => {});
      return result;
    },
    listen(listener) {
      run = listener;
      for (const task of unheard) start(task, 0, clock.now());
      unheard = [];
    },
    async idle() {
      while (running.size > 0) await Promise.all(running);
    },
    close() {
      run = undefined;
      for (const cancel of retries) cancel();
    },
  };
}

function emptyLayer(): Layer {
  return { documents: new Map(), collections: new Map() };
}

function collectionIn(layer: Layer, name: string): Map<string, number | undefined> {
  const collection = layer.collections.get(name) ?? new Map();
  layer.collections.set(name, collection);
  return collection;
}

function commit(draft: Layer, committed: Layer): void {
  for (const [id, document] of draft.documents) committed.documents.set(id, document);
  for (const [name, changes] of draft.collections) {
    const collection = collectionIn(committed, name);
    for (const [item, position] of changes) {
      if (position === undefined) collection.delete(item);
      else collection.set(item, position);
    }
    if (collection.size === 0) committed.collections.delete(name);
  }
}

function readerOf(layers: Layer[]): StoreReader {
  function entries(name: string): [string, number][] {
    const merged = new Map(layers.flatMap((layer) => [...(layer.collections.get(name) ?? [])]));
    return [...merged].filter((entry): entry is [string, number] => entry[1] !== undefined);
  }
  return {
    get: async (ids) =>
      [...new Set(ids)].flatMap((id) => {
        const text = layers.findLast((layer) => layer.documents.has(id))?.documents.get(id);
        return text === undefined ? [] : [JSON.parse(text) as Document];
      }),
    async items(name, { limit, cursor }) {
      const before = cursor === undefined ? Number.POSITIVE_INFINITY : Number(cursor);
      const older = entries(name).filter(([, position]) => position < before);
      const page = older.sort((a, b) => b[1] - a[1]).slice(0, limit);
      const next = older.length > limit ? String(page.at(-1)?.[1]) : undefined;
      return { items: page.map(([item]) => item), next };
    },
    count: async (name) => entries(name).length,
    contains: async (name, item) =>
      layers
        .findLast((layer) => layer.collections.get(name)?.has(item))
        ?.collections.get(name)
        ?.get(item) !== undefined,
  };
}
