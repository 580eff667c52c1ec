// What makes an activity moot replaces it, so that a retry can never undo what came after it.
import { sql } from "kysely";
import { idOf, objectOf, typeOf } from "../../activitypub/vocabulary/values.js";
import type { JsonObject } from "../../base/json.js";
import type { Queryable } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { LaneKey } from "./lanes.js";

export interface Queued {
  outgoing_id: number;
  activity_uri: string;
  type: string;
  object_uri: string | null;
  body: string;
}

/** Their `object_uri` is an activity's, and what they are about is inside that. */
const INDIRECT = ["Undo", "Accept", "Reject"];

/** Of the activities on one topic, only the last matters. */
function topicOf({ activity_uri, type, object_uri, body }: Omit<Queued, "outgoing_id">): string {
  if (type === "Follow" || type === "Block") return `${type} ${object_uri}`;
  if (type === "Add" || type === "Remove") return `member ${object_uri}`;
  if (["Create", "Update", "Delete"].includes(type)) return `object ${object_uri ?? activity_uri}`;
  if (!INDIRECT.includes(type)) return activity_uri;
  const inner: JsonObject = objectOf(JSON.parse(body || "{}").object) ?? {};
  const about = typeOf(inner);
  if (type !== "Undo") return about === "Follow" ? `answer ${idOf(inner.actor)}` : activity_uri;
  if (about === "Follow" || about === "Block") return `${about} ${idOf(inner.object)}`;
  return object_uri ?? activity_uri;
}

/** Whether a later activity on the same topic has arrived there, or, if `orWaits`, is on its way. */
export async function isReplaced(
  { query }: Queryable,
  { sender, inbox }: LaneKey,
  queued: Queued,
  orWaits: boolean,
): Promise<boolean> {
  const topic = topicOf(queued);
  const subject = topic.slice(topic.indexOf(" ") + 1);
  const later = await query
    .selectFrom("outgoing")
    .innerJoin("deliveries", "deliveries.outgoing_id", "outgoing.id")
    .select(["activity_uri", "type", "object_uri", "body"])
    .where("outgoing.id", ">", queued.outgoing_id)
    .where("outgoing.sender", "=", sender)
    .where("inbox", "=", inbox)
    .where(oneOf("state", orWaits ? ["delivered", "pending"] : ["delivered"]))
    .where(sql<boolean>`(object_uri = ${subject} or ${oneOf("type", INDIRECT)})`)
    .execute();
  // Each Undo names another id, and the server may hold any of them.
  return later.some(
    (each) => topicOf(each) === topic && !(each.type === "Undo" && queued.type === "Undo"),
  );
}
