import { KithError, notFound } from "../../../base/errors.js";
import { hasType, objectOf } from "../../vocabulary/values.js";
import type { LocalCollection } from "../collections.js";
import type { Core } from "../core.js";
import { isTombstone } from "../documents.js";
import { LOADED_AT_ONCE, lengthOf, MAX_LOADED } from "../loading.js";
import type { Store } from "../store.js";
import { identify } from "./get.js";
import { type Listing, present, presentListing, type Shown } from "./present.js";
import { documentResponse } from "./respond.js";

const PAGE_SIZE = 20;
/** How many items are looked at to fill one page, or to count what a viewer may see. */
const MAX_SCANNED = 200;

/** Lists of bare ids. Only their view can keep one from a viewer. */
const UNFILTERED = new Set(["followers", "following", "likes"]);

type Item = Shown | string;

export async function getCollection(
  core: Core,
  request: Request,
  url: string,
  collection: LocalCollection,
): Promise<Response> {
  const { id, name, parent, owner } = collection;
  const viewer = await identify(core, request, url);
  if (name === "inbox" && viewer !== owner) {
    throw new KithError(viewer ? 403 : 401, "not_owner", "Only its owner may read an inbox");
  }
  const [own] = await present(core, viewer, [parent]);
  if (!own) throw notFound("Collection");

  const query = new URL(url).searchParams;
  const cursor = query.get("cursor") ?? undefined;
  const listed = await core.steps.listable({ store: core.store, viewer, owner, name });
  const link = (from?: string): string =>
    `${id}?page=true${from ? `&cursor=${encodeURIComponent(from)}` : ""}`;
  let document: Shown;
  if (query.has("page")) {
    const { items, next } = listed
      ? await readPage(core, collection, viewer, cursor, PAGE_SIZE)
      : { items: [] };
    document = presentListing({
      id: link(cursor),
      type: "OrderedCollectionPage",
      partOf: id,
      orderedItems: items,
      next: next && link(next),
    });
  } else {
    const summary = await summarize(core, collection, viewer, listed);
    const listing = { id, type: "OrderedCollection", first: listed ? link() : undefined };
    document = presentListing({ ...listing, ...summary }, name === "custom" ? own : undefined);
  }
  return documentResponse(request, document, { private: viewer !== undefined });
}

async function summarize(
  core: Core,
  collection: LocalCollection,
  viewer: string | undefined,
  listed: boolean,
): Promise<Partial<Listing>> {
  const { name, view, owner } = collection;
  if (UNFILTERED.has(name) || name === "inbox" || (name === "outbox" && viewer === owner)) {
    return { totalItems: await (view.countFor?.(viewer) ?? view.count()) };
  }
  if (!listed) return {};
  // Lemmy reads a group's newest posts from the collection itself.
  if (name === "outbox" && hasType(collection.parent, "Group")) {
    const { items } = await readPage(core, collection, viewer, undefined, 3 * PAGE_SIZE);
    const orderedItems = items.filter(
      (item) => hasType(item, "Announce") && hasType(objectOf(item)?.object, "Create"),
    );
    return { totalItems: (await view.countPosts?.()) ?? orderedItems.length, orderedItems };
  }
  if (view.countPosts) return { totalItems: await view.countPosts() };
  // A total that included what the viewer may not see would tell of it, so a long list has none.
  const { items, next } = await readPage(core, collection, viewer, undefined, MAX_SCANNED);
  if (next) return {};
  // GoToSocial reads pins from the collection itself. Mastodon signs as a follower only for `first`.
  const inline = name === "featured" ? { orderedItems: items } : {};
  return { totalItems: items.length, ...inline };
}

async function readPage(
  core: Core,
  collection: LocalCollection,
  viewer: string | undefined,
  cursor: string | undefined,
  size: number,
): Promise<{ items: Item[]; next?: string }> {
  const items: Item[] = [];
  let [next, loaded] = [cursor, 0];
  // What the viewer is not shown has to be read too, so it is the reading that ends a page early.
  const get: Store["get"] = async (ids) => {
    const documents = await core.store.get(ids);
    for (const document of documents) loaded += lengthOf(document);
    return documents;
  };
  const counting = { ...core, store: Object.create(core.store, { get: { value: get } }) };
  const step = UNFILTERED.has(collection.name) ? size : LOADED_AT_ONCE;
  for (let scanned = 0; scanned < MAX_SCANNED && items.length < size; scanned += step) {
    const limit = Math.min(step, size - items.length);
    const page = await collection.view.items({ limit, cursor: next });
    items.push(...(await visibleItems(counting, collection, viewer, page.items)));
    next = page.next;
    if (next === undefined || loaded > MAX_LOADED) break;
  }
  return { items, next };
}

async function visibleItems(
  core: Core,
  { name, owner, view }: LocalCollection,
  viewer: string | undefined,
  ids: string[],
): Promise<Item[]> {
  if (UNFILTERED.has(name)) return view.shownTo?.(viewer, ids) ?? ids;
  const stored = await core.store.get(ids);
  const documents = await present(core, viewer, stored, { delivered: name === "inbox" });
  const shown = new Map(documents.map((document) => [document.id, document]));
  const known = new Set(stored.map(({ id }) => id));
  // Mastodon unpins what is embedded and not a Note, such as a poll.
  const embeds = (document: Shown): boolean =>
    name === "inbox" || name === "outbox" || (name === "featured" && hasType(document, "Note"));
  return ids.flatMap<Item>((id) => {
    const document = shown.get(id);
    if (document) return isTombstone(document) ? [] : embeds(document) ? document : id;
    return !known.has(id) && (name === "custom" || viewer === owner) ? id : [];
  });
}
