import { isFinal, KithError } from "../../../base/errors.js";
import type { Json, JsonObject } from "../../../base/json.js";
import { idOf, isHttpUrl, objectOf, typeOf } from "../../vocabulary/values.js";
import { isActor } from "../../vocabulary/vocabulary.js";
import { type Core, isLocal } from "../core.js";
import { lookUp } from "../documents.js";
import { subjectOf } from "../inbox/check.js";
import { type Document, getOne, type StoreWriter } from "../store.js";
import { prepare, withImpliedRecipients } from "./prepare.js";
import { keep, send } from "./send.js";

/** Posts an activity, or an object to be wrapped in Create, to a local actor's outbox. */
export async function post(
  core: Core,
  actor: string,
  posted: JsonObject,
  context?: Json,
): Promise<Document> {
  const activity = await prepare(core, actor, posted);
  const type = typeOf(activity) ?? "";
  await fetchReferences(core, actor, activity, type);
  return core.store.transaction(subjectOf(activity, type, actor), (store) =>
    apply(core, store, actor, activity, context),
  );
}

/** The same inside the caller's transaction, so whatever it refers to must be stored already. */
export async function postWithin(
  core: Core,
  store: StoreWriter,
  actor: string,
  posted: JsonObject,
): Promise<Document> {
  return apply(core, store, actor, await prepare(core, actor, posted));
}

async function apply(
  core: Core,
  store: StoreWriter,
  actor: string,
  prepared: Document,
  context?: Json,
): Promise<Document> {
  const owner = isLocal(core, actor) ? await getOne(store, actor) : undefined;
  if (!owner || !isActor(owner))
    throw new KithError(404, "unknown_actor", `${actor} is no actor here`);
  const type = typeOf(prepared) ?? "";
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
