import { sql } from "kysely";
import { RemoteError } from "../../activitypub/transport/errors.js";
import type { HttpTransport } from "../../activitypub/transport/http-transport.js";
import { isFinal, messageOf } from "../../base/errors.js";
import { statement } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Lane } from "./claim.js";
import type { Failure } from "./hosts.js";
import { type DeliveryPolicy, headersFor, verdictOn } from "./policy.js";

export interface AttemptDeps extends Platform {
  transport: Pick<HttpTransport, "send">;
  policy: DeliveryPolicy;
}

export interface Tried {
  outgoingId: number;
  createdAt: number;
  attempts: number;
  startedAt: number;
  remoteStatus?: number;
}

export type Result =
  | { outcome: "empty" | "held" | "behind_fan_out" }
  | { outcome: "crowded"; dueAt: number }
  | (Tried & { outcome: "delivered" | "dropped" | "withheld" })
  | (Tried & Failure & { outcome: "refused" | "retry" });

/** Statuses that speak of the host as a whole, and not of what it was sent. */
const HOST_TROUBLE = [429, 502, 503, 504];

const selectHead = statement<{ sender: string; inbox: string }>()((query, { sender, inbox }) =>
  query
    .selectFrom("deliveries")
    .innerJoin("outgoing", "outgoing.id", "deliveries.outgoing_id")
    .select(["outgoing_id", "attempts", "activity_uri", "type", "followers_only", "body"])
    .select(["object_uri", "outgoing.created_at"])
    .select((eb) =>
      eb
        .selectFrom("fan_outs")
        .select((fanOuts) => fanOuts.fn.min("fan_outs.outgoing_id").as("id"))
        .where("fan_outs.sender", "=", sender)
        .as("unexpanded"),
    )
    .where("deliveries.sender", "=", sender)
    .where("inbox", "=", inbox)
    .where("state", "=", sql.lit("pending"))
    .orderBy("outgoing_id")
    .limit(1),
);

/** Tries the oldest delivery in a lane. */
export async function attemptHead(deps: AttemptDeps, lane: Lane): Promise<Result> {
  const { db, clock, config, transport, policy } = deps;
  const { sender, inbox, host } = lane;
  const [head] = await db.run(selectHead, { sender, inbox });
  if (!head) return { outcome: "empty" };
  // An earlier activity may yet turn out to be owed to this inbox.
  if (head.unexpanded !== null && head.unexpanded < head.outgoing_id) {
    return { outcome: "behind_fan_out" };
  }

  const attempt = {
    sender,
    inbox,
    host,
    type: head.type,
    objectUri: head.object_uri,
    followersOnly: head.followers_only,
    body: head.body,
  };
  const verdict = await verdictOn(policy, attempt);
  if (verdict === "hold") return { outcome: "held" };
  const tried = {
    outgoingId: head.outgoing_id,
    createdAt: head.created_at,
    attempts: head.attempts + 1,
    startedAt: clock.now(),
  };
  if (verdict === "drop") return { ...tried, outcome: "dropped" };
  if (verdict === "withhold") return { ...tried, outcome: "withheld" };

  const headers = await headersFor(policy, attempt);
  try {
    await transport.send(inbox, await policy.body(attempt), sender, headers);
    return { outcome: "delivered", ...tried };
  } catch (error) {
    const { remoteStatus, retryAfter } = error instanceof RemoteError ? error : ({} as RemoteError);
    // A server that cannot verify what we forward never will.
    const unverifiable = remoteStatus === 401 && !head.activity_uri.startsWith(`${config.origin}/`);
    return {
      ...tried,
      outcome: isFinal(error) || unverifiable ? "refused" : "retry",
      message: messageOf(error),
      answered: remoteStatus !== undefined && !HOST_TROUBLE.includes(remoteStatus),
      remoteStatus,
      retryAfter,
    };
  }
}
