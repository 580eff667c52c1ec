import { MINUTE } from "../../../base/clock.js";
import type { JsonObject } from "../../../base/json.js";
import { hasType, idOf } from "../../vocabulary/values.js";
import { type Core, isLocal } from "../core.js";
import { authorOf } from "../documents.js";
import type { Outcome } from "../handlers.js";
import type { Arrival, Change } from "../steps.js";
import { getOne } from "../store.js";
import { enqueue } from "../task.js";
import { isFutile } from "./futile.js";
import { repeatsObject } from "./repeats.js";

/** A post's own server hears of its removal from the group, as we do, and may be slower. */
const REMOVAL_TIME = 5 * MINUTE;

/** A group relays its members' activities. Each is then verified like any that is forwarded. */
export async function relay(core: Core, change: Change, relayed: JsonObject): Promise<Outcome> {
  const { store, activity, actor, context } = change;
  const member = idOf(relayed.actor);
  // An Announce of an Announce could go round for ever.
  if (member === undefined || isLocal(core, member) || hasType(relayed, "Announce")) {
    return "ignored";
  }
  if ((await repeatsObject(change)) || (await isFutile(core, store, relayed))) return "ignored";
  const body = JSON.stringify({ "@context": activity["@context"], ...relayed });
  const arrival: Arrival = { body, signer: actor, context };

  const deleted = hasType(relayed, "Delete") && (await getOne(store, idOf(relayed.object)));
  const owner = deleted ? authorOf(deleted) : undefined;
  if (deleted && owner !== undefined && owner !== member) {
    if (isLocal(core, owner)) return "ignored";
    // A moderator has no say over another's post. It goes if its own server has let it go.
    arrival.body = JSON.stringify({ type: "Delete", actor: owner, object: deleted.id });
    arrival.confirmUntil = core.clock.now() + REMOVAL_TIME;
  }
  await enqueue(store, { kind: "receive", arrival });
  return "applied";
}
