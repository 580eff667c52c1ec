import { KithError } from "../../../base/errors.js";
import { idOf, typeOf } from "../../vocabulary/values.js";
import type { Core } from "../core.js";
import { withoutCopies } from "../disclosure.js";
import type { StepInput, Steps } from "../steps.js";
import { type Document, getOne } from "../store.js";

/** These only ever take something away, so they count even from someone who is blocked. */
export const WITHDRAWALS: ReadonlySet<string> = new Set(["Undo", "Reject", "Block", "Delete"]);

export function blockedSender(): KithError {
  return new KithError(403, "blocked", "This inbox does not take activities from that actor");
}

export async function defaultAdmit(
  core: Core,
  { type, actor, inboxOwner }: StepInput<Steps["admit"]>,
): Promise<boolean> {
  if (inboxOwner === undefined || WITHDRAWALS.has(type)) return true;
  if (await core.steps.isBlocked({ store: core.store, by: inboxOwner, actor }))
    throw blockedSender();
  return true;
}

export async function defaultRecord({
  store,
  activity,
}: StepInput<Steps["record"]>): Promise<boolean> {
  if (activity.id === undefined || activity.id === idOf(activity.actor)) return true;
  // Some servers give a Create the id of its object, which must not lose its place.
  if (activity.id === idOf(activity.object)) {
    return typeOf(activity) !== "Create" || store.add(`created ${activity.id}`, "once");
  }
  if (await store.insert(await withoutCopies(store, activity as Document))) return true;
  // A neighbour on the sender's server must not be able to silence it by taking its ids.
  const stored = await getOne(store, activity.id);
  return idOf(stored?.actor) !== idOf(activity.actor) || typeOf(stored ?? {}) !== typeOf(activity);
}
