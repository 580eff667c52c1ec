import { isFinal, KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { recipientsOf } from "../../vocabulary/addressing.js";
import {
  hasType,
  idOf,
  isHttpUrl,
  objectOf,
  ownersOf,
  sameOrigin,
} from "../../vocabulary/values.js";
import { isActivity, isActor } from "../../vocabulary/vocabulary.js";
import { type Core, isLocal } from "../core.js";
import { authorOf, fetchAuthentic, lookUp } from "../documents.js";
import { getActors } from "../loading.js";
import { getOne } from "../store.js";
import { type Checked, malformed } from "./check.js";

export const NEEDS_FETCH: unique symbol = Symbol("needs fetch");
type Found = JsonObject | undefined | typeof NEEDS_FETCH;

interface Access {
  mayFetch?: boolean;
  signer: string;
  inboxOwner?: string;
}

export function notOwner(id: string): KithError {
  return new KithError(403, "not_owner", `${id} belongs to another actor`);
}

/** The activity's object in a form that can be trusted: the sender's own, ours, or its origin's. */
export async function findObject(core: Core, checked: Checked, access: Access): Promise<Found> {
  const { activity, type } = checked;
  if (type === "Create" || type === "Update") return findWritten(core, checked, access);
  if (type === "Announce") return findAnnounced(core, checked, access);
  return getOne(core.store, idOf(activity.object));
}

async function findWritten(core: Core, checked: Checked, access: Access): Promise<Found> {
  const { activity, type, actor } = checked;
  const id = idOf(activity.object);
  if (!isHttpUrl(id)) throw malformed(`The object of ${type} needs an id that is a URL`);
  if (isLocal(core, id)) throw notOwner(id);
  const own = ownObject(checked);
  if (own) return own;
  if (type === "Update") {
    const stored = await getOne(core.store, id);
    if (stored && !ownersOf(stored).includes(actor)) throw notOwner(id);
  }
  if (!access.mayFetch) return NEEDS_FETCH;
  const as = await reader(core, checked, access);
  const fetch = (): Promise<JsonObject> => fetchAuthentic(core, id, as);
  const fetched = await core.steps.fetchFor({ signer: access.signer, fetch });
  const claims = [...ownersOf(fetched), idOf(fetched.actor)];
  if (!claims.includes(actor) || !sameOrigin(fetched.id, actor)) throw notOwner(id);
  return fetched;
}

async function findAnnounced(core: Core, checked: Checked, access: Access): Promise<Found> {
  const embedded = objectOf(checked.activity.object);
  const announced = isActivity(embedded)
    ? embedded
    : await findShared(core, checked, access, idOf(checked.activity.object));
  if (announced === NEEDS_FETCH || !announced || !hasType(announced, "Create")) return announced;
  // A group that relays a member's new post shares that post.
  try {
    return await findShared(core, checked, access, idOf(announced.object));
  } catch (error) {
    if (isFinal(error)) return announced;
    throw error;
  }
}

async function findShared(
  core: Core,
  checked: Checked,
  access: Access,
  id: string | undefined,
): Promise<Found> {
  if (!isHttpUrl(id)) throw malformed("The object of Announce needs an id that is a URL");
  const known = (await getOne(core.store, id)) ?? ownObject(checked);
  if (known || isLocal(core, id)) return known;
  if (!access.mayFetch) return NEEDS_FETCH;
  const as = await reader(core, checked, access);
  return core.steps.fetchFor({ signer: access.signer, fetch: () => lookUp(core, id, { as }) });
}

/** The embedded object, if the activity's actor is its author and so can vouch for it. */
function ownObject({ activity, actor }: Checked): JsonObject | undefined {
  const object = objectOf(activity.object);
  if (!object?.type || !sameOrigin(idOf(object), actor) || isActivity(object)) return undefined;
  if (isActor(object)) return object.id === actor ? object : undefined;
  if (object.id === actor) return undefined;
  const author = authorOf(object);
  if (author === undefined) return { ...object, attributedTo: actor };
  return author === actor ? object : undefined;
}

/** A local actor who is likely to be allowed to read what the activity names. */
async function reader(
  core: Core,
  { activity, actor }: Checked,
  access: Access,
): Promise<string | undefined> {
  if (access.inboxOwner) return access.inboxOwner;
  const addressed = recipientsOf(activity).filter((id) => isLocal(core, id));
  const named = (await getActors(core.store, addressed))[0]?.id;
  if (named) return named;
  const followers = await core.steps.collection({
    store: core.store,
    owner: actor,
    name: "localFollowers",
  });
  return (await followers.items({ limit: 1 })).items[0];
}
