import { recipientsOf } from "../../vocabulary/addressing.js";
import { hasType, idOf, idsOf, objectOf } from "../../vocabulary/values.js";
import { isPublic } from "../../vocabulary/vocabulary.js";
import { localFollowersOf, withdrawnBy } from "../bookkeeping.js";
import { membersOf, storedCollection } from "../collections.js";
import { type Core, isLocal } from "../core.js";
import { authorOf } from "../documents.js";
import { getActors } from "../loading.js";
import type { Change, StepInput, Steps } from "../steps.js";
import { getOne, type StoreReader } from "../store.js";
import { followersOf } from "../visibility.js";

/** Servers reuse the ids of these, so a repeat may be news. Their effects tell which. */
const APPLIED_AGAIN = new Set(["Follow", "Accept", "Reject", "Block", "Undo"]);
/** The same goes for these, but a plain repeat may still be news to another inbox. */
const REACTIONS = new Set(["Like", "Announce"]);

/** Applies an activity, files it and tells the app. Returns the change unless it was ignored. */
export async function applyInbound(
  core: Core,
  inbound: Omit<Change, "recipients">,
  inboxOwner?: string,
): Promise<Change | undefined> {
  const { store, activity, type, actor, repeat } = inbound;
  const change = { recipients: await localRecipients(core, inbound, inboxOwner), ...inbound };
  if (!APPLIED_AGAIN.has(type) && (await wasUndone(change))) return undefined;
  const judged = !repeat || APPLIED_AGAIN.has(type) || REACTIONS.has(type);
  if (!judged || (await core.inbox.apply(change)) === "ignored") {
    if (repeat && !APPLIED_AGAIN.has(type)) await notifyLateRecipients(core, change);
    return undefined;
  }

  if (activity.id !== undefined && !isConfidential(change)) {
    await file(change, activity.id);
    if (await reachesFollowers(change))
      await core.steps.broadcast({ store, actor, activityId: activity.id });
  }
  if (!change.local || change.recipients.length > 0)
    await core.steps.notify({ box: "inbox", ...change });
  return change;
}

/** Servers send these to the inbox of the very person who must not learn of them. */
function isConfidential({ activity, type, object }: Change): boolean {
  const undone = type === "Undo" ? [object, objectOf(activity.object)] : [];
  return [activity, ...undone].some((each) => hasType(each, "Block", "Flag"));
}

async function wasUndone({ store, activity, actor, type, local }: Change): Promise<boolean> {
  if (local || activity.id === undefined || type === "Create") return false;
  // The marker is used up, so that a server that reuses its id can react again.
  if (REACTIONS.has(type)) return store.remove(withdrawnBy(actor), activity.id);
  return store.contains(withdrawnBy(actor), activity.id);
}

/** One activity can come to several personal inboxes, whose owners it need not name. */
export async function notifyLateRecipients(core: Core, change: Change): Promise<void> {
  const { id } = change.activity;
  if (id === undefined || isConfidential(change) || !(await isAsBefore(change, id))) return;
  const recipients = await file(change, id);
  if (recipients.length > 0) await core.steps.notify({ ...change, recipients, box: "inbox" });
}

/** A repeat has no effect, so nothing else has checked that it speaks of what it did before. */
async function isAsBefore({ store, activity, type, actor }: Change, id: string): Promise<boolean> {
  if (type !== "Create" && type !== "Update") return true;
  const objectId = idOf(activity.object);
  const [first, object] = [await getOne(store, id), await getOne(store, objectId)];
  const same = id === objectId || idsOf(first?.object).includes(objectId ?? "");
  return same && (object === undefined || authorOf(object) === actor);
}

/** Returns those in whose inbox it is new. */
async function file({ store, recipients }: Change, activityId: string): Promise<string[]> {
  const filed: string[] = [];
  for (const recipient of recipients) {
    if (await store.add(`${recipient}/inbox`, activityId)) filed.push(recipient);
  }
  return filed;
}

async function localRecipients(
  core: Core,
  { store, activity, type, actor, object, local }: Omit<Change, "recipients">,
  inboxOwner: string | undefined,
): Promise<string[]> {
  const written = type === "Create" && object ? recipientsOf(object) : [];
  const about = local
    ? []
    : [
        ...idsOf(activity.object),
        object && authorOf(object),
        idOf(objectOf(activity.object)?.object),
      ];
  const named = new Set([inboxOwner, ...recipientsOf(activity), ...written, ...about]);
  named.delete(`${actor}/followers`);
  const ids = [...named].filter(
    (id): id is string => id !== undefined && id !== actor && isLocal(core, id),
  );
  return willingRecipients(core, store, actor, ids);
}

/** Those of some local ids that are actors, and do not block `actor`. */
export async function willingRecipients(
  core: Core,
  store: StoreReader,
  actor: string,
  ids: string[],
): Promise<string[]> {
  const recipients: string[] = [];
  for (const { id } of await getActors(store, ids)) {
    if (!(await core.steps.isBlocked({ store, by: id, actor }))) recipients.push(id);
  }
  return recipients;
}

async function reachesFollowers({ store, activity, actor }: Change): Promise<boolean> {
  const recipients = recipientsOf(activity);
  return recipients.some(isPublic) || recipients.includes(await followersOf(store, actor));
}

export async function defaultBroadcast({
  store,
  actor,
  activityId,
}: StepInput<Steps["broadcast"]>): Promise<void> {
  for await (const follower of membersOf(storedCollection(store, localFollowersOf(actor)))) {
    await store.add(`${follower}/inbox`, activityId);
  }
}
