import { KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { recipientsOf, withoutBlindRecipients } from "../../vocabulary/addressing.js";
import { MAX_DOCUMENT_BYTES } from "../../vocabulary/parse.js";
import { hasType, idOf, idsOf, objectOf, typeOf } from "../../vocabulary/values.js";
import { isActor, isPublic } from "../../vocabulary/vocabulary.js";
import { withContext } from "../context.js";
import type { Core } from "../core.js";
import { withoutCopies, withoutUnreadable } from "../disclosure.js";
import { authorOf, isDeleted } from "../documents.js";
import { applyInbound } from "../inbox/apply.js";
import type { Document, StoreWriter } from "../store.js";

/** Puts a local activity in its actor's outbox. */
export async function keep(store: StoreWriter, activity: Document): Promise<void> {
  if (!(await store.insert(await withoutCopies(store, activity)))) return;
  const outbox = `${activity.actor}/outbox`;
  await (store.append?.(outbox, activity.id) ?? store.add(outbox, activity.id));
}

/** Keeps a complete activity and delivers it, here and elsewhere, without its outbox effect. */
export async function send(
  core: Core,
  store: StoreWriter,
  activity: Document,
  object?: JsonObject,
): Promise<void> {
  const sender = idOf(activity.actor) ?? "";
  const type = typeOf(activity) ?? "";
  await keep(store, activity);
  await applyInbound(core, {
    store,
    activity,
    type,
    actor: sender,
    object,
    local: true,
    repeat: false,
  });
  if (!core.serverToServer) return;

  const visible = withoutBlindRecipients(activity);
  const others = (id: string): boolean => id !== sender && !isPublic(id);
  const recipients = recipientsOf(visible).filter(others);
  const blind = recipientsOf(activity).filter((id) => others(id) && !recipients.includes(id));
  if (recipients.length + blind.length === 0) return;

  // Only what it creates or changes travels whole. Anything else must be fit for anyone to read.
  const carries = (type === "Create" || type === "Update") && object && !isDeleted(object);
  const cleared = carries && authorOf(object) === sender ? idsOf(object) : [];
  const [checked] = await withoutUnreadable(core, { store, reader: undefined, cleared }, [
    visible as Document,
  ]);
  const body = await serialize(core, checked as Document);
  const delivery = { sender, activityId: activity.id, type, objectId: carriedBy(activity), body };
  await core.steps.deliver({ store, delivery: { ...delivery, recipients, blind } });
}

async function serialize(core: Core, activity: JsonObject): Promise<string> {
  const document = withContext(activity, isActor(objectOf(activity.object) ?? {}));
  const body = JSON.stringify((await core.transport.prove?.(document)) ?? document);
  if (Buffer.byteLength(body) > MAX_DOCUMENT_BYTES) {
    throw new KithError(
      413,
      "too_large",
      `The activity is over the limit of ${MAX_DOCUMENT_BYTES} bytes`,
    );
  }
  return body;
}

/** What a delivery has a copy of, and so must not outlive. A group's Announce holds it a level down. */
function carriedBy(activity: Document): string | undefined {
  const inner = objectOf(activity.object);
  const relays = hasType(activity, "Announce") && hasType(inner, "Create", "Update");
  return idOf(relays ? inner?.object : activity.object);
}
