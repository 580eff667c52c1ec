import { isoTime, MINUTE } from "../../base/clock.js";
import { KithError } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import { ADDRESSING } from "../vocabulary/addressing.js";
import { normalize } from "../vocabulary/normalize.js";
import { hasType, idOf, isHttpUrl, ownersOf, sameOrigin, timeOf } from "../vocabulary/values.js";
import { isActivity, isActor } from "../vocabulary/vocabulary.js";
import { withdrawnBy } from "./bookkeeping.js";
import { type Core, isLocal } from "./core.js";
import type { Activity, StepInput, Steps } from "./steps.js";
import { type Document, getOne, type StoreWriter } from "./store.js";
import type { LookupOptions } from "./transport.js";

const CLOCK_TOLERANCE = 5 * MINUTE;

export function authorOf(document: JsonObject): string | undefined {
  return ownersOf(document)[0];
}

export function isTombstone(document: JsonObject): boolean {
  return hasType(document, "Tombstone");
}

/** A client may also create a Tombstone, as an object like any other. */
export function isDeleted(document: JsonObject): boolean {
  return isTombstone(document) && Boolean(document.deleted);
}

export function addressingOf(document: JsonObject): JsonObject {
  return Object.fromEntries(
    ADDRESSING.filter((field) => document[field] != null).map((field) => [field, document[field]]),
  );
}

/** It keeps the owner and the audience, who must still be recognised, and none of the content. */
export function tombstoneFor(document: Document, time: number): Document {
  return {
    id: document.id,
    type: "Tombstone",
    formerType: document.type,
    deleted: isoTime(time),
    attributedTo: authorOf(document),
    ...addressingOf(document),
  };
}

export function revisionTime(document: JsonObject): number {
  return timeOf(document.updated) ?? timeOf(document.published) ?? 0;
}

/** Whether `time` is before what is `held`. A held time that is still to come shuts nothing out. */
export function isEarlier({ clock }: Core, time: number, held: number): boolean {
  return time < held && held <= clock.now() + CLOCK_TOLERANCE;
}

export async function defaultSave(
  core: Core,
  { store, document, previous }: StepInput<Steps["save"]>,
): Promise<void> {
  await store.put(document);
  const [was, parentId] = [idOf(previous?.inReplyTo), idOf(document.inReplyTo)];
  if (was === parentId) return;
  if (was && isLocal(core, was)) await store.remove(`${was}/replies`, document.id);
  if (!parentId || !isLocal(core, parentId)) return;
  const parent = await getOne(store, parentId);
  if (parent && (await mayRead(core, store, authorOf(document), parent))) {
    await store.add(`${parentId}/replies`, document.id);
  }
}

export async function mayRead(
  core: Core,
  store: StepInput<Steps["readable"]>["store"],
  viewer: string | undefined,
  document: Document,
): Promise<boolean> {
  return (await core.steps.readable({ store, viewer, documents: [document] })).length > 0;
}

/** Saves another server's object unless it was deleted or a newer one is here. Says whether it did. */
export async function saveRemote(
  core: Core,
  store: StoreWriter,
  document: Document,
  activity?: Activity,
): Promise<boolean> {
  const previous = await getOne(store, document.id);
  const author = authorOf(document);
  if (previous) {
    const replaceable = !isTombstone(previous) && authorOf(previous) === author;
    if (!replaceable || isEarlier(core, revisionTime(document), revisionTime(previous)))
      return false;
  } else if (author && (await store.contains(withdrawnBy(author), document.id))) {
    return false;
  }
  await core.steps.save({ store, document, previous, activity });
  return true;
}

/** Fetches a document from the place that its own id names, since only that place can vouch for it. */
export async function fetchAuthentic(core: Core, url: string, as?: string): Promise<Document> {
  let document = normalize(await core.transport.fetch(url, as));
  const claimed = idOf(document);
  if (claimed !== url && isHttpUrl(claimed) && !isLocal(core, claimed)) {
    document = normalize(await core.transport.fetch(claimed, as));
  }
  const id = idOf(document);
  const author = authorOf(document);
  if (!isHttpUrl(id) || id !== claimed || isLocal(core, id)) {
    throw new KithError(502, "wrong_id", `${url} does not serve the document that it names`);
  }
  if (author !== undefined && !sameOrigin(author, id)) {
    throw new KithError(502, "wrong_origin", `${id} is attributed to an actor on another server`);
  }
  if (author !== undefined && !isTombstone(document)) await core.transport.actor(author);
  return { ...document, id };
}

/** A document from the store, or else from its origin. A fetched object is stored. */
export async function lookUp(
  core: Core,
  url: string,
  options: LookupOptions = {},
): Promise<Document> {
  const stored = await getOne(core.store, url);
  if (stored && (!options.refresh || isLocal(core, url))) return stored;
  if (isLocal(core, url)) throw new KithError(404, "not_found", `There is nothing at ${url}`);
  const document = await fetchAuthentic(core, url, options.as);
  if (isActor(document) || isActivity(document) || isTombstone(document)) return document;
  if (authorOf(document) === undefined) return document;
  return core.store.transaction(document.id, async (store) => {
    if (await saveRemote(core, store, document)) return document;
    return (await getOne(store, document.id)) ?? tombstoneFor(document, core.clock.now());
  });
}
