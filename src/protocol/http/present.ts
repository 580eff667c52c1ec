import { recipientsOf } from "../../activitystreams/addressing.js";
import { hasType, idOf } from "../../activitystreams/values.js";
import { isActor, PUBLIC } from "../../activitystreams/vocabulary.js";
import { type Core, isLocal } from "../core.js";
import { authorOf, isTombstone } from "../documents.js";
import type { Document } from "../store.js";

/**
 * The documents that the viewer may read, each Create and Update with its object as it is now.
 * `delivered` says that they are from the viewer's own inbox.
 */
export async function present(
  core: Core,
  viewer: string | undefined,
  documents: Document[],
  { delivered = false }: { delivered?: boolean } = {},
): Promise<Document[]> {
  const { store, steps } = core;
  const readable = await steps.readable({ store, viewer, documents });
  const unread = delivered ? documents.filter((each) => !readable.includes(each)) : [];
  const confided = await withHiddenAudience(core, viewer, unread);
  const shown = [...readable, ...confided];

  const objects = await store.get(shown.flatMap(embeddedId));
  const allowed = new Set(confided.flatMap(embeddedId));
  for (const { id } of await steps.readable({ store, viewer, documents: objects })) allowed.add(id);
  const current = new Map(objects.map((object) => [object.id, object]));

  return shown.flatMap((document) => {
    if (isTombstone(document)) return bareTombstone(document);
    const [id] = embeddedId(document);
    if (id === undefined) return document;
    const object = current.get(id);
    // The proof was of the activity with its object as it then was.
    const activity = { ...document, proof: undefined };
    if (object && isTombstone(object)) return { ...activity, object: bareTombstone(object) };
    return object && allowed.has(id) ? { ...activity, object } : [];
  });
}

function embeddedId(document: Document): string[] {
  const id = hasType(document, "Create", "Update") ? idOf(document.object) : undefined;
  return id === undefined ? [] : [id];
}

/**
 * Those that came to an inbox without saying so: by bcc, or with no addressing at all. Where the
 * addressing does tell whether it is for the owner, it has had the last word.
 */
async function withHiddenAudience(
  core: Core,
  owner: string | undefined,
  activities: Document[],
): Promise<Document[]> {
  if (activities.length === 0) return [];
  const authors = activities.flatMap((activity) => authorOf(activity) ?? []);
  const local = activities.flatMap((each) => recipientsOf(each)).filter((id) => isLocal(core, id));
  const actors = (await core.store.get([...authors, ...local])).filter(isActor);
  const telling = new Set([PUBLIC, ...local, ...authors.map((author) => `${author}/followers`)]);
  for (const { id, followers } of actors) {
    if (id !== owner) telling.delete(id);
    telling.add(idOf(followers) ?? PUBLIC);
  }
  return activities.filter((each) => !recipientsOf(each).some((id) => telling.has(id)));
}

export function bareTombstone({ id, type, formerType, deleted }: Document): Document {
  return { id, type, formerType, deleted };
}
