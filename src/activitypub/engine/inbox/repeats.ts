// What can be told of an activity that comes under an id that has been used before.
import { idOf, objectOf } from "../../vocabulary/values.js";
import type { Change } from "../steps.js";
import { getOne } from "../store.js";

/** A proof covers the time at which it was made, so the same one marks a mere copy, however late. */
export async function isProvenCopy({ store, activity, repeat }: Change): Promise<boolean> {
  const value = objectOf(activity.proof)?.proofValue;
  if (!repeat || value === undefined) return false;
  return objectOf((await getOne(store, activity.id))?.proof)?.proofValue === value;
}

/** It has come before, and was about the same thing then. */
export async function repeatsObject({ store, activity, repeat }: Change): Promise<boolean> {
  return repeat && idOf((await getOne(store, activity.id))?.object) === idOf(activity.object);
}
