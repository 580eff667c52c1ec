import type { JsonObject } from "../../../base/json.js";
import { recipientsOf } from "../../vocabulary/addressing.js";
import { hasType, idOf, idsOf } from "../../vocabulary/values.js";
import { isActor, PUBLIC } from "../../vocabulary/vocabulary.js";
import { type Core, isLocal } from "../core.js";
import { bareTombstone, withoutUnreadable } from "../disclosure.js";
import { authorOf, isTombstone } from "../documents.js";
import { getActors, getBounded } from "../loading.js";
import { embeddedReplies } from "../outgoing.js";
import { hasSeveral } from "../parts.js";
import type { Document } from "../store.js";

declare const checked: unique symbol;

/** As many as Mastodon takes. */
const EMBEDDED_REPLIES = 5;
/** How many of the newest replies are looked at to find those. */
const REPLIES_TRIED = 20;

/** What has been checked for its reader. Only this file makes one, and an answer takes nothing else. */
export type Shown = Document & { readonly [checked]: true };

/**
 * The documents that the viewer may read, each Create and Update with its object as it is now.
 * `delivered` says that they are from the viewer's own inbox.
 */
export async function present(
  core: Core,
  viewer: string | undefined,
  documents: Document[],
  { delivered = false }: { delivered?: boolean } = {},
): Promise<Shown[]> {
  const { store } = core;
  const confided = new Set(delivered ? await withHiddenAudience(core, viewer, documents) : []);
  const activities = await readable(core, viewer, documents, (each) => confided.has(each));

  const objects = await store.get(activities.flatMap(embeddedId));
  // Only its author can confide an object.
  const offered = new Set(
    [...confided].flatMap((each) => embeddedId(each).map((id) => `${authorOf(each)} ${id}`)),
  );
  const isOffered = (object: Document): boolean => offered.has(`${authorOf(object)} ${object.id}`);
  const entrusted = new Set(await withHiddenAudience(core, viewer, objects.filter(isOffered)));
  const allowed = new Set(await readable(core, viewer, objects, (each) => entrusted.has(each)));
  const current = new Map(objects.map((object) => [object.id, object]));

  const shown = activities.flatMap((document) => {
    if (isTombstone(document)) return bareTombstone(document);
    const [id] = embeddedId(document);
    if (id === undefined) return document;
    const object = current.get(id);
    // The proof was of the activity with its object as it then was.
    const activity = { ...document, proof: undefined };
    if (object && isTombstone(object)) return { ...activity, object: bareTombstone(object) };
    return object && allowed.has(object) ? { ...activity, object } : [];
  });
  const cleared = [...allowed].filter((each) => !isTombstone(each)).map(({ id }) => id);
  const reading = { store, reader: viewer, cleared };
  return withRelayed(core, viewer, (await withoutUnreadable(core, reading, shown)) as Shown[]);
}

/** A group's Announce with the Create that it passed on, as forums read an outbox (FEP-1b12). */
async function withRelayed(
  core: Core,
  viewer: string | undefined,
  shown: Shown[],
): Promise<Shown[]> {
  const relays = shown.filter(
    (each) => hasType(each, "Announce") && isLocal(core, each.id) && each.audience === each.actor,
  );
  if (relays.length === 0) return shown;
  const stored = await core.store.get(relays.flatMap(({ object }) => idsOf(object)));
  const created = await present(
    core,
    viewer,
    stored.filter((each) => hasType(each, "Create")),
  );
  return shown.map((each) => {
    const object = relays.includes(each) && created.find(({ id }) => id === each.object);
    return object ? { ...each, object } : each;
  });
}

/** A post with its author's own replies embedded, as Mastodon reads no further when it fetches one. */
export async function presentThread(
  core: Core,
  viewer: string | undefined,
  post: Shown,
): Promise<Shown> {
  const id = `${post.id}/replies`;
  if (post.replies !== id) return post;
  const { store, steps } = core;
  const view = await steps.collection({ store, owner: post.id, name: "replies" });
  const { items } = await view.items({ limit: REPLIES_TRIED });
  const own = items.filter((item) => isLocal(core, item)).reverse();
  if (own.length === 0) return post;
  const { documents: replies } = await getBounded(store, own);
  const standing = replies.filter(
    (reply) => !isTombstone(reply) && authorOf(reply) === authorOf(post),
  );
  const shown = idsOf(await steps.readable({ store, viewer, documents: standing }));
  return {
    ...post,
    replies: embeddedReplies(
      id,
      own
        .filter((item) => shown.includes(item))
        .slice(0, EMBEDDED_REPLIES)
        .reverse(),
    ),
  };
}

/** An activity, for the actor who has just posted it. */
export async function presentPosted(core: Core, actor: string, activity: Document): Promise<Shown> {
  // What it has created or changed is its own.
  const reading = {
    store: core.store,
    reader: actor,
    cleared: hasType(activity, "Create", "Update") ? idsOf(activity.object) : [],
  };
  const [shown] = await withoutUnreadable(core, reading, [activity]);
  return shown as Shown;
}

/** What needs no reader: an actor, or the bare fact of a deletion. */
export function presentOpen(document: Document): Shown | undefined {
  if (isTombstone(document)) return bareTombstone(document) as Shown;
  return isActor(document) ? (document as Shown) : undefined;
}

/** A collection or one of its pages. */
export type Listing = {
  id: string;
  type: string;
  totalItems?: number;
  partOf?: string;
  first?: string;
  next?: string;
  orderedItems?: (Shown | string)[];
};

/** `own` is the document of a collection that an actor has created. */
export function presentListing(listing: Listing, own?: Shown): Shown {
  const members = { items: undefined, orderedItems: undefined, totalItems: undefined };
  const document: JsonObject = own ? { ...own, ...members, ...listing, type: own.type } : listing;
  return document as Shown;
}

/** The one rule decides. What was confided is put to it as if it named the viewer in bcc. */
async function readable(
  { store, steps }: Core,
  viewer: string | undefined,
  documents: Document[],
  isConfided: (document: Document) => boolean,
): Promise<Document[]> {
  const asked = documents.map((each) =>
    viewer && isConfided(each) ? { ...each, bcc: [...idsOf(each.bcc), viewer] } : each,
  );
  const allowed = await steps.readable({ store, viewer, documents: asked });
  const ids = new Set(allowed.map(({ id }) => id));
  return documents.filter(({ id }) => ids.has(id));
}

function embeddedId(document: Document): string[] {
  const id =
    hasType(document, "Create", "Update") && !hasSeveral(document)
      ? idOf(document.object)
      : undefined;
  return id === undefined ? [] : [id];
}

/**
 * Those that came to an inbox without saying so: by bcc, or with no addressing at all. Where the
 * addressing does tell whether it is for the owner, it has had the last word.
 */
async function withHiddenAudience(
  core: Core,
  owner: string | undefined,
  documents: Document[],
): Promise<Document[]> {
  if (documents.length === 0) return [];
  const authors = documents.flatMap((each) => authorOf(each) ?? []);
  const local = documents.flatMap((each) => recipientsOf(each)).filter((id) => isLocal(core, id));
  const actors = await getActors(core.store, [...new Set([...authors, ...local])]);
  const telling = new Set([PUBLIC, ...local, ...authors.map((author) => `${author}/followers`)]);
  for (const { id, followers } of actors) {
    if (id !== owner) telling.delete(id);
    telling.add(idOf(followers) ?? PUBLIC);
  }
  return documents.filter((each) => !recipientsOf(each).some((id) => telling.has(id)));
}
