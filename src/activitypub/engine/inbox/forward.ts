import { isJsonObject, type JsonObject } from "../../../base/json.js";
import { withoutBlindRecipients } from "../../vocabulary/addressing.js";
import { parseDocument } from "../../vocabulary/parse.js";
import { idOf, idsOf, listOf } from "../../vocabulary/values.js";
import { findCollection, type LocalCollection } from "../collections.js";
import { type Core, isLocal } from "../core.js";
import { withoutUnreadable } from "../disclosure.js";
import { authorOf } from "../documents.js";
import { getBounded } from "../loading.js";
import type { Change } from "../steps.js";
import type { Document } from "../store.js";

const MAX_REFERENCES = 100;

/**
 * Inbox forwarding (ActivityPub 7.1.2): a new activity that is addressed to one of our collections
 * and concerns one of our objects goes on to that collection, whose members only we know.
 */
export async function forward(core: Core, change: Change, body: string): Promise<void> {
  const { store, activity, actor, type } = change;
  const addressed = new Set([activity.to, activity.cc, activity.audience].flatMap(idsOf));
  const ours = [...addressed].filter((id) => isLocal(core, id)).slice(0, MAX_REFERENCES);
  const collections: LocalCollection[] = [];
  for (const id of ours) {
    const collection = await findCollection(core, store, id);
    if (collection?.name === "followers" || collection?.name === "custom")
      collections.push(collection);
  }
  if (collections.length === 0 || activity.id === undefined) return;

  // Concerning one actor's post gives no right to the followers of another.
  const concerned = await concernedActors(core, change);
  const eligible: LocalCollection[] = [];
  for (const collection of collections.filter(({ owner }) => concerned.has(owner))) {
    if (!(await core.steps.isBlocked({ store, by: collection.owner, actor })))
      eligible.push(collection);
  }
  if (eligible.length === 0 || (await copiesPrivate(core, change))) return;

  const chosen = await core.steps.forwardTo({
    ...change,
    collections: eligible.map(({ id }) => id),
  });
  // So that the copy can be withdrawn if its object is deleted.
  const objectId = type === "Create" || type === "Update" ? idOf(activity.object) : undefined;
  for (const { id, owner } of eligible.filter(({ id }) => chosen.includes(id))) {
    const delivery = {
      sender: owner,
      activityId: activity.id,
      type,
      objectId,
      body: sendable(body),
    };
    await core.steps.deliver({ store, delivery: { ...delivery, recipients: [id], blind: [] } });
  }
}

/** The bytes go on as they came, so nothing can be taken out of them. */
async function copiesPrivate(core: Core, change: Change): Promise<boolean> {
  const { store, activity, actor, object } = change;
  const cleared = object && authorOf(object) === actor ? idsOf(object) : [];
  const reading = { store, reader: undefined, cleared };
  return (await withoutUnreadable(core, reading, [activity as Document]))[0] !== activity;
}

/** The local actors who own something that the activity refers to, directly or through others. */
async function concernedActors(
  core: Core,
  { store, activity, type, object }: Change,
): Promise<Set<string>> {
  const owners = new Set<string>();
  // By now a Tombstone stands for what was deleted, and does not say what that answered.
  let level: JsonObject[] = type === "Delete" && object ? [activity, object] : [activity];
  for (let depth = 0; depth < core.forwardingDepth && level.length > 0; depth++) {
    const references = level
      .flatMap(({ inReplyTo, object, target, tag }) =>
        [inReplyTo, object, target, tag].flatMap(listOf),
      )
      .slice(0, MAX_REFERENCES);
    const { documents: stored } = await getBounded(store, [...new Set(idsOf(references))]);
    for (const document of stored) {
      const author = authorOf(document);
      if (author && isLocal(core, document.id)) owners.add(author);
    }
    level = [...stored, ...references.filter(isJsonObject)];
  }
  return owners;
}

/** The original bytes, unless their sender left blind recipients in them. */
function sendable(body: string): string {
  const document = parseDocument(body);
  const stripped = withoutBlindRecipients(document);
  return stripped === document ? body : JSON.stringify(stripped);
}
