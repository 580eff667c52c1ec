import { isDeepStrictEqual } from "node:util";
import { isFinal, KithError } from "../../../base/errors.js";
import type { JsonObject } from "../../../base/json.js";
import { recipientsOf } from "../../vocabulary/addressing.js";
import { normalize } from "../../vocabulary/normalize.js";
import { hasType, idOf, isHttpUrl, listOf, objectOf, sameOrigin } from "../../vocabulary/values.js";
import { isActivity, isPublic } from "../../vocabulary/vocabulary.js";
import type { Core } from "../core.js";
import { addressingOf, authorOf, fetchAuthentic, isTombstone } from "../documents.js";
import { hasSeveral } from "../parts.js";
import type { StepInput, Steps } from "../steps.js";
import { getOne } from "../store.js";

/** A forwarder's word counts for nothing: it takes the actor's proof, or its server's own copy. */
export async function defaultVerifyForwarded(
  core: Core,
  { document }: StepInput<Steps["verifyForwarded"]>,
): Promise<JsonObject> {
  const claimed = normalize(document);
  let cause: unknown;
  for (const attempt of [byProof, byFetching, eachObject(byRevision), eachObject(byAbsence)]) {
    try {
      const verified = await attempt(core, claimed, document);
      if (verified) return verified;
    } catch (error) {
      if (!isFinal(error)) throw error;
      cause = error;
    }
  }
  throw new KithError(
    401,
    "forged_activity",
    "The request is not signed by the activity's actor, and the actor's server does not confirm it",
    { cause },
  );
}

type Attempt = (core: Core, claimed: JsonObject) => Promise<JsonObject | undefined>;

/** Each takes a request to the origin, and a forwarder pays for one. */
const MAX_CONFIRMED = 10;

/** Of several objects, those that their origin confirms count. */
function eachObject(attempt: Attempt): Attempt {
  return async (core, claimed) => {
    if (!hasSeveral(claimed)) return attempt(core, claimed);
    const confirmed: JsonObject[] = [];
    for (const object of listOf(claimed.object).slice(0, MAX_CONFIRMED)) {
      const part = await attempt(core, { ...claimed, object });
      if (part) confirmed.push(part);
    }
    const [first] = confirmed;
    return (
      first && {
        type: first.type,
        actor: first.actor,
        object: confirmed.map(({ object }) => object ?? null),
      }
    );
  };
}

async function byProof(
  core: Core,
  _: JsonObject,
  sent: JsonObject,
): Promise<JsonObject | undefined> {
  return (await core.transport.verifyProof?.(sent)) ? sent : undefined;
}

async function byFetching(core: Core, claimed: JsonObject): Promise<JsonObject | undefined> {
  if (!isHttpUrl(claimed.id) || !sameOrigin(claimed.id, idOf(claimed.actor))) return undefined;
  // Mastodon names many an activity by a fragment of its object or its actor, and serves only those.
  const [address] = claimed.id.split("#", 1);
  const parts = [idOf(claimed.object), idOf(claimed.actor)];
  if (address !== claimed.id && parts.includes(address)) return undefined;
  const fetched = await fetchAuthentic(core, claimed.id);
  const same = fetched.id === claimed.id && idOf(fetched.actor) === idOf(claimed.actor);
  return same ? fetched : undefined;
}

/** An edit of what is here counts as the version that its origin now serves, whatever it says. */
async function byRevision(core: Core, claimed: JsonObject): Promise<JsonObject | undefined> {
  if (!hasType(claimed, "Update")) return undefined;
  const [stored, actor] = [await getOne(core.store, idOf(claimed.object)), idOf(claimed.actor)];
  if (!stored || isTombstone(stored) || isActivity(stored) || authorOf(stored) !== actor)
    return undefined;
  // It has come by another way already.
  if (stored.updated && stored.updated === objectOf(claimed.object)?.updated) return undefined;
  const object = await fetchAuthentic(core, stored.id);
  if (object.id !== stored.id || authorOf(object) !== actor) return undefined;
  if (isDeepStrictEqual({ ...object, "@context": null }, { ...stored, "@context": null }))
    return undefined;
  return { type: "Update", actor, object, ...addressingOf(object) };
}

/** Few servers serve their Delete activities, but the object's being gone says as much. */
async function byAbsence(core: Core, claimed: JsonObject): Promise<JsonObject | undefined> {
  const [id, actor] = [idOf(claimed.object), idOf(claimed.actor)];
  if (!hasType(claimed, "Delete") || !isHttpUrl(id) || !sameOrigin(id, actor)) return undefined;
  const confirmed = { type: "Delete", actor, object: id };
  try {
    return isTombstone(normalize(await core.transport.fetch(id))) ? confirmed : undefined;
  } catch (error) {
    if (!isFinal(error) || (error.status !== 404 && error.status !== 410)) throw error;
    // A private post is 404 to us while it still exists.
    const stored = await getOne(core.store, id);
    const wasPublic = stored !== undefined && recipientsOf(stored).some(isPublic);
    return error.status === 410 || wasPublic ? confirmed : undefined;
  }
}
