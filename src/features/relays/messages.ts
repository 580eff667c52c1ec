import { withContext } from "../../activitypub/engine/context.js";
import { idOf } from "../../activitypub/vocabulary/values.js";
import { PUBLIC } from "../../activitypub/vocabulary/vocabulary.js";
import type { JsonObject } from "../../base/json.js";
import type { Transaction } from "../../platform/database/database.js";
import type { RelaysDeps } from "./context.js";
import type { RelayRow } from "./rows.js";

export function newActivityId({ federation }: RelaysDeps): Promise<string> {
  return federation.engine.steps.newId({ actor: federation.instanceActor, kind: "activities" });
}

/** Sends as the instance actor. The engine cannot: it addresses actors, and a relay may be only an inbox. */
export async function tell(
  deps: RelaysDeps,
  tx: Transaction,
  inboxes: string[],
  activity: JsonObject & { type: string },
): Promise<void> {
  const sender = deps.federation.instanceActor;
  const activityId = idOf(activity) ?? (await newActivityId(deps));
  const body = JSON.stringify(withContext({ ...activity, id: activityId, actor: sender }, false));
  const about = { type: activity.type, objectId: idOf(activity.object) };
  await deps.delivery.ledger.owe(
    tx,
    { sender, activityId, ...about, body, recipients: [], blind: [] },
    { inboxes },
  );
}

export function followOf(
  { federation }: RelaysDeps,
  relay: RelayRow,
): JsonObject & { type: string } {
  const follow = { id: relay.follow_uri, type: "Follow", actor: federation.instanceActor };
  // Relays take whatever is addressed to the public for a post, so a Follow of it has no `to`.
  return relay.style === "litepub"
    ? { ...follow, object: relay.actor, to: [relay.actor] }
    : { ...follow, object: PUBLIC };
}
