import { isFinal, KithError } from "../../../base/errors.js";
import type { Json, JsonObject } from "../../../base/json.js";
import { normalize } from "../../vocabulary/normalize.js";
import {
  hasType,
  idOf,
  idsOf,
  isHttpUrl,
  listOf,
  objectOf,
  typeOf,
} from "../../vocabulary/values.js";
import { isActor } from "../../vocabulary/vocabulary.js";
import { idUnder, keyedBy } from "../bookkeeping.js";
import { type Core, isLocal } from "../core.js";
import { withoutCopies } from "../disclosure.js";
import { lookUp } from "../documents.js";
import { malformed, subjectOf } from "../inbox/check.js";
import { hasSeveral, partsOf } from "../parts.js";
import type { StoreReader } from "../store.js";
import { type Document, getOne, type StoreWriter } from "../store.js";
import { isPath, requireFreeIds, withUsableIds } from "./own-ids.js";
import type { Prepared } from "./prepare.js";
import { asActivity, prepare, withImpliedRecipients } from "./prepare.js";
import { keep, send } from "./send.js";

export interface Posting {
  /** What the `context` step made of a client's request. */
  context?: Json;
  /** It is the app's own, and not a client's: the ids that it gives are kept. */
  trusted?: boolean;
  /** The same key again gives the same activity, and posts nothing. */
  key?: string;
}

/** Posts an activity, or an object to be wrapped in Create, to a local actor's outbox. */
export async function post(
  core: Core,
  actor: string,
  posted: JsonObject,
  { context, trusted, key }: Posting = {},
): Promise<Document> {
  const earlier = await postedUnder(core.store, actor, key);
  if (earlier) return earlier;
  const parts: Prepared[] = [];
  for (const part of await postedParts(core, posted, trusted))
    parts.push(
      await prepare(core, actor, trusted ? await withUsableIds(core, part) : part, trusted),
    );
  for (const { activity } of parts)
    await fetchReferences(core, actor, activity, typeOf(activity) ?? "");
  const subjects = parts.map(({ activity }) => subjectOf(activity, typeOf(activity) ?? "", actor));
  if (key !== undefined) subjects.unshift(keyedBy(actor, key));
  return core.store.transaction(subjects[0] ?? actor, async (store) => {
    if (subjects.length > 1) await store.lock?.(...subjects.slice(1));
    const meanwhile = await postedUnder(store, actor, key);
    if (meanwhile) return meanwhile;
    const applied: Document[] = [];
    for (const part of parts) applied.push(await apply(core, store, actor, part, context));
    const activity = await asOne(core, store, applied);
    if (key !== undefined) await store.add(keyedBy(actor, key), activity.id);
    return activity;
  });
}

/** The same for one object, inside the caller's transaction, so whatever it refers to must be stored already. */
export async function postWithin(
  core: Core,
  store: StoreWriter,
  actor: string,
  posted: JsonObject,
): Promise<Document> {
  if (hasSeveral(posted))
    throw malformed("Within a transaction, an activity takes one object and one target");
  return apply(core, store, actor, await prepare(core, actor, posted, true));
}

/** Few servers read past an activity's first object, so each is posted by itself. */
async function postedParts(core: Core, posted: JsonObject, trusted = false): Promise<JsonObject[]> {
  const parts = await partsOf(core.store, asActivity(normalize(posted)));
  if (trusted && parts.length > 1 && isPath(posted.id ?? null))
    throw malformed("An activity with several objects or targets cannot be given an id");
  return parts.length > 1 ? parts.map(({ id: _, ...part }) => part) : parts;
}

/** What stands for several parts, so that one Undo takes them all back. Only its actor can read it. */
async function asOne(core: Core, store: StoreWriter, parts: Document[]): Promise<Document> {
  const [first] = parts as [Document];
  if (parts.length === 1) return first;
  const { type, actor, published } = first;
  const all = (property: string): Json[] => parts.flatMap((part) => listOf(part[property]));
  const id = await core.steps.newId({ actor: String(actor), kind: "activities" });
  const about = hasType(first, "Add", "Remove")
    ? { object: first.object, target: all("target") }
    : { object: all("object") };
  const whole = { id, type, actor, published, ...about, result: idsOf(parts) };
  await store.insert(await withoutCopies(store, whole));
  return whole;
}

async function postedUnder(
  store: StoreReader,
  actor: string,
  key: string | undefined,
): Promise<Document | undefined> {
  if (key === undefined) return undefined;
  const activity = await getOne(store, await idUnder(store, actor, key));
  if (!activity || !hasType(activity, "Create", "Update")) return activity;
  const objects: Json[] = [];
  for (const id of idsOf(activity.object)) objects.push((await getOne(store, id)) ?? id);
  return { ...activity, object: objects.length > 1 ? objects : objects[0] };
}

async function apply(
  core: Core,
  store: StoreWriter,
  actor: string,
  { activity: prepared, chosen }: Prepared,
  context?: Json,
): Promise<Document> {
  const owner = isLocal(core, actor) ? await getOne(store, actor) : undefined;
  if (!owner || !isActor(owner))
    throw new KithError(404, "unknown_actor", `${actor} is no actor here`);
  const type = typeOf(prepared) ?? "";
  await requireFreeIds(store, chosen);
  const object =
    type === "Create" ? objectOf(prepared.object) : await getOne(store, idOf(prepared.object));
  // Effects may complete the activity, which must not show when a transaction is run again.
  const activity = { ...withImpliedRecipients(prepared, type, object) };
  const change = {
    store,
    activity,
    type,
    actor,
    object,
    context,
    recipients: [],
    local: true,
    repeat: false,
  };
  if (!(await core.steps.authorize(change))) {
    throw new KithError(403, "not_allowed", `This actor may not post that ${type}`);
  }
  const outcome = await core.outbox.apply(change);
  await (outcome === "applied"
    ? send(core, store, activity, change.object)
    : keep(store, activity));
  if (outcome !== "ignored") await core.steps.notify({ ...change, box: "outbox" });
  return activity;
}

/** Fetches what the activity is about, as its transaction cannot. */
async function fetchReferences(
  core: Core,
  actor: string,
  activity: Document,
  type: string,
): Promise<void> {
  const remote = (id: string | undefined): id is string => isHttpUrl(id) && !isLocal(core, id);
  const objectId = idOf(activity.object);
  try {
    if ((type === "Follow" || type === "Block") && remote(objectId))
      await core.transport.actor(objectId);
    if ((type === "Like" || type === "Announce") && remote(objectId))
      await lookUp(core, objectId, { as: actor });
  } catch (cause) {
    if (!isFinal(cause)) throw cause;
    throw new KithError(
      422,
      "unknown_object",
      `The object could not be fetched: ${cause.message}`,
      { cause },
    );
  }
}
