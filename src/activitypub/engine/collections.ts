import { ownersOf } from "../vocabulary/values.js";
import { isActor, isCollection } from "../vocabulary/vocabulary.js";
import { type Core, isLocal } from "./core.js";
import { boxAt } from "./paths.js";
import type { CollectionView } from "./steps.js";
import { type Document, getOne, type StoreReader } from "./store.js";

export const ACTOR_COLLECTIONS: string[] = [
  "inbox",
  "outbox",
  "followers",
  "following",
  "liked",
  "featured",
];
export const OBJECT_COLLECTIONS: string[] = ["replies", "likes", "shares"];

export interface LocalCollection {
  id: string;
  /** One of the names above, or "custom" for a collection that an actor created. */
  name: string;
  /** The actor or object that it hangs from; for a custom collection, its own document. */
  parent: Document;
  /** The actor that it belongs to. */
  owner: string;
  view: CollectionView;
}

export function storedCollection(store: StoreReader, id: string): CollectionView {
  return {
    items: (query) => store.items(id, query),
    count: () => store.count(id),
    contains: (item) => store.contains(id, item),
  };
}

/** The links to a document's collections, as its properties. */
export function collectionLinks(id: string, names: string[]): Record<string, string> {
  return Object.fromEntries(names.map((name) => [name, `${id}/${name}`]));
}

export async function findCollection(
  core: Core,
  store: StoreReader,
  id: string,
): Promise<LocalCollection | undefined> {
  if (!isLocal(core, id)) return undefined;
  const slash = id.lastIndexOf("/");
  const { owner: above, name } = boxAt(core, id) ?? {
    owner: id.slice(0, slash),
    name: id.slice(slash + 1),
  };
  const builtIn = ACTOR_COLLECTIONS.includes(name) || OBJECT_COLLECTIONS.includes(name);
  const parent = await getOne(store, builtIn ? above : id);
  const owner = parent && ownersOf(parent)[0];
  if (!parent || !owner) return undefined;
  if (!builtIn) {
    if (!isCollection(parent)) return undefined;
    return { id, name: "custom", parent, owner, view: storedCollection(store, id) };
  }
  if (parent[name] !== id || isActor(parent) !== ACTOR_COLLECTIONS.includes(name)) return undefined;
  const view = await core.steps.collection({ store, owner: parent.id, name });
  return { id, name, parent, owner, view };
}

export async function* membersOf(view: CollectionView): AsyncGenerator<string> {
  let cursor: string | undefined;
  do {
    const page = await view.items({ limit: 200, cursor });
    yield* page.items;
    cursor = page.next;
  } while (cursor);
}
