import { isFinal } from "../../../base/errors.js";
import { readActor } from "../../vocabulary/actor.js";
import { idOf, isHttpUrl, typeOf } from "../../vocabulary/values.js";
import { findCollection, membersOf } from "../collections.js";
import { type Core, isLocal } from "../core.js";
import { isTombstone } from "../documents.js";
import { WITHDRAWALS } from "../inbox/admit.js";
import { notifyLateRecipients, willingRecipients } from "../inbox/apply.js";
import type { Delivery } from "../steps.js";
import { type Document, getOne } from "../store.js";
import { type Addressee, enqueue, type Task } from "../task.js";
import { cachedMembers, fetchMembers } from "./remote-collections.js";

const MAX_ACTORS = 100_000;
const CONCURRENT_LOOKUPS = 16;

/**
 * Finds the inboxes behind a delivery's recipients and hands them on. Those that cannot be reached
 * now are tried again alone, and the inboxes in `reached` are not sent to twice.
 */
export async function addressDelivery(
  core: Core,
  { delivery, reached, waiting: left }: Extract<Task, { kind: "address" }>,
): Promise<void> {
  const queue: Addressee[] = left?.slice() ?? [
    ...delivery.recipients.map((id) => ({ id, personal: false, depth: 0 })),
    ...delivery.blind.map((id) => ({ id, personal: true, depth: 0 })),
  ];
  const activity = await getOne(core.store, delivery.activityId);
  if (await hasBeenDeleted(core, delivery)) return;
  // What is forwarded has an actor other than its sender, and goes back to neither.
  const seen = new Set([delivery.sender, idOf(activity?.actor)]);
  const found = new Set<string>();
  const localMembers: string[] = [];
  const waiting: Addressee[] = [];
  let failure: unknown;

  for (let next = 0; next < queue.length && seen.size < MAX_ACTORS; ) {
    const batch = queue.slice(next, next + CONCURRENT_LOOKUPS);
    next += batch.length;
    const lookups = batch.map(async (addressee) => {
      if (seen.has(addressee.id) || !isHttpUrl(addressee.id)) return;
      seen.add(addressee.id);
      if (addressee.depth > 0 && isLocal(core, addressee.id)) localMembers.push(addressee.id);
      try {
        const result = await expand(core, delivery, addressee);
        if (typeof result === "string") found.add(result);
        else for (const member of result) queue.push(member);
      } catch (error) {
        if (isFinal(error)) {
          await core.steps.unreachable({
            delivery,
            recipient: addressee.id,
            reason: error.message,
          });
        } else {
          waiting.push(addressee);
          failure = error;
        }
      }
    });
    await Promise.all(lookups);
  }

  if (activity && localMembers.length > 0) await deliverLocally(core, activity, localMembers);
  for (const inbox of reached) found.delete(inbox);
  if (found.size === 0 && waiting.length > 0) throw failure;
  if (found.size === 0) return;
  const inboxes = await core.steps.order({ delivery, inboxes: [...found] });
  await core.store.transaction(delivery.activityId, async (store) => {
    await core.steps.dispatch({ store, delivery, inboxes });
    if (waiting.length === 0) return;
    await enqueue(store, { kind: "address", delivery, reached: [...reached, ...inboxes], waiting });
  });
}

/** The task holds a copy of the object, which must not outlive it or its sender. */
async function hasBeenDeleted(core: Core, { type, sender, objectId }: Delivery): Promise<boolean> {
  if (type !== "Create" && type !== "Update") return false;
  return (await core.store.get(objectId ? [sender, objectId] : [sender])).some(isTombstone);
}

/** To the actors of this server who turn out to be members of an addressed collection. */
function deliverLocally(core: Core, activity: Document, members: string[]): Promise<void> {
  const [type = "", actor = ""] = [typeOf(activity), idOf(activity.actor)];
  return core.store.transaction(activity.id, async (store) => {
    const recipients = await willingRecipients(core, store, actor, members);
    const object = await getOne(store, idOf(activity.object));
    if (type === "Create" && (!object || isTombstone(object))) return;
    const change = { store, activity, type, actor, object, recipients };
    await notifyLateRecipients(core, { ...change, local: isLocal(core, actor), repeat: true });
  });
}

/** An actor's inbox, or a collection's members. */
async function expand(
  core: Core,
  delivery: Delivery,
  addressee: Addressee,
): Promise<string | Addressee[]> {
  const { id, depth } = addressee;
  const { sender, type } = delivery;
  const members = (ids: string[], personal: boolean): Addressee[] =>
    depth < core.collectionDepth
      ? ids.map((member) => ({ id: member, personal, depth: depth + 1 }))
      : [];

  if (isLocal(core, id)) {
    const collection = await findCollection(core, core.store, id);
    // Another actor's collection is not the sender's to use, nor to learn the members of.
    if (collection?.owner !== sender) return [];
    const ids: string[] = [];
    for await (const member of membersOf(collection.view)) ids.push(member);
    return members(ids, addressee.personal || collection.name !== "followers");
  }
  const isBlocked = async (): Promise<boolean> =>
    !WITHDRAWALS.has(type) && core.steps.isBlocked({ store: core.store, by: sender, actor: id });
  if (await isBlocked()) return [];

  const cached = cachedMembers(core, sender, id);
  if (cached) return members(cached, true);
  try {
    const actor = readActor(await core.transport.actor(id, sender));
    // A block of its domain could not apply while it was unknown.
    if (await isBlocked()) return [];
    return addressee.personal ? actor.inbox : (actor.sharedInbox ?? actor.inbox);
  } catch (error) {
    if (!isFinal(error)) throw error;
    return members(await fetchMembers(core, sender, id), true);
  }
}
