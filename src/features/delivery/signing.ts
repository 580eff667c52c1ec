import { LRUCache } from "lru-cache";
import { signingKeyOf } from "../../activitypub/signatures/keys.js";
import { withLinkedDataSignature } from "../../activitypub/signatures/linked-data.js";
import { recipientsOf } from "../../activitypub/vocabulary/addressing.js";
import { hasType, idOf, objectOf, timeOf } from "../../activitypub/vocabulary/values.js";
import { isActor, isPublic } from "../../activitypub/vocabulary/vocabulary.js";
import { messageOf } from "../../base/errors.js";
import type { JsonObject } from "../../base/json.js";
import type { DeliveryDeps } from "./context.js";
import type { Attempt, DeliveryPolicy } from "./policy.js";

const MAX_SIGNED_LENGTH = 128 * 1024;
const KEPT = { max: 1000, maxSize: 4 * 1024 * 1024 };

/** Gives what anyone may read the signature that lets Mastodon pass it on. */
export function signForForwarding(deps: DeliveryDeps): DeliveryPolicy["body"] {
  const { config, clock, log, federation } = deps;
  // A signed post can be handed to a server that may not fetch it. A signed Delete gives nothing away.
  const types = config.authorizedFetch ? ["Delete"] : ["Create", "Update", "Delete"];
  // One activity goes to many inboxes.
  const signed = new LRUCache<string, Promise<string>>({
    ...KEPT,
    sizeCalculation: (_, body) => 2 * body.length,
  });

  async function sign({ sender, body }: Attempt): Promise<string> {
    const activity: JsonObject = JSON.parse(body);
    if (idOf(activity.actor) !== sender || !isForAnyone(activity)) return body;
    try {
      const pair = await federation.keys.of(sender);
      if (!pair) return body;
      // With the time of its proof, every node and every retry sends the same bytes.
      const time = timeOf(objectOf(activity.proof)?.created) ?? clock.now();
      const key = signingKeyOf(sender, pair, "rsa");
      return JSON.stringify(await withLinkedDataSignature(activity, key, time));
    } catch (error) {
      log.debug({ activity: activity.id, reason: messageOf(error) }, "sent without a signature");
      return body;
    }
  }

  return async (attempt) => {
    const { type, body, followersOnly } = attempt;
    if (!types.includes(type) || followersOnly || body.length > MAX_SIGNED_LENGTH) return body;
    const result = signed.get(body) ?? sign(attempt);
    signed.set(body, result);
    return result;
  };
}

/** A client may address an activity to more people than the post in it. */
function isForAnyone(activity: JsonObject): boolean {
  const object = objectOf(activity.object);
  const carriesPost = object && !isActor(object) && !hasType(activity, "Delete");
  return [activity, carriesPost ? object : activity].every((each) =>
    recipientsOf(each).some(isPublic),
  );
}
