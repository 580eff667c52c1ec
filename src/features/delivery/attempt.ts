import { sql } from "kysely";
import { RemoteError } from "../../activitypub/transport/errors.js";
import type { HttpTransport } from "../../activitypub/transport/http-transport.js";
import { hasType } from "../../activitypub/vocabulary/values.js";
import { isFinal, messageOf } from "../../base/errors.js";
import { type Queryable, statement } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import type { Lane } from "./claim.js";
import type { Failure } from "./hosts.js";
import type { Attempt } from "./policy.js";
import { type DeliveryPolicy, headersFor, verdictOn } from "./policy.js";
import { isReplaced } from "./replacement.js";

export interface AttemptDeps extends Platform {
  transport: Pick<HttpTransport, "send">;
  policy: DeliveryPolicy;
}

export interface Tried {
  outgoingId: number;
  createdAt: number;
  attempts: number;
  startedAt: number;
  /** It had been put aside for failing. */
  aside: boolean;
  type: string;
  remoteStatus?: number;
}

export type Result =
  | { outcome: "empty" | "waiting" | "behind_fan_out" }
  | { outcome: "held"; attempt: Attempt }
  | (Tried & { outcome: "deferred"; attempt: Attempt })
  | { outcome: "crowded"; dueAt: number }
  | (Tried & { outcome: "delivered" | "dropped" | "withheld" })
  | (Tried & { outcome: "replaced"; inboxes: string[] })
  | (Tried & Failure & { outcome: "refused" | "retry" });

/** Statuses that speak of the host as a whole, and not of what it was sent. */
const HOST_TROUBLE = [429, 502, 503, 504];

type Which = { sender: string; inbox: string };

function pendingIn(query: Queryable["query"], { sender, inbox }: Which) {
  return query
    .selectFrom("deliveries")
    .innerJoin("outgoing", "outgoing.id", "deliveries.outgoing_id")
    .select(["outgoing_id", "attempts", "activity_uri", "type", "followers_only", "body"])
    .select(["object_uri", "outgoing.created_at", "retry_at", "error"])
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
    .limit(1);
}

const selectHead = statement<Which>()((query, lane) =>
  pendingIn(query, lane).where("retry_at", "is", null).orderBy("outgoing_id"),
);
const selectAside = statement<Which>()((query, lane) =>
  pendingIn(query, lane).orderBy("retry_at").orderBy("outgoing_id"),
);

/** Tries the oldest delivery in a lane, and those that were put aside once there is no other. */
export async function attemptHead(deps: AttemptDeps, lane: Lane, on: Queryable): Promise<Result> {
  const { db, clock, config, transport, policy } = deps;
  const { sender, inbox, host } = lane;
  const head =
    (await on.run(selectHead, { sender, inbox }))[0] ??
    (await on.run(selectAside, { sender, inbox }))[0];
  if (!head) return { outcome: "empty" };
  if ((head.retry_at ?? 0) > clock.now()) return { outcome: "waiting" };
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
  const verdict = await verdictOn(policy, attempt, on);
  if (verdict === "hold") return { outcome: "held", attempt };
  const tried = {
    outgoingId: head.outgoing_id,
    createdAt: head.created_at,
    attempts: head.attempts + 1,
    startedAt: clock.now(),
    type: head.type,
    aside: head.retry_at !== null && head.attempts > 0,
  };
  // Only what has failed before can have been overtaken.
  if (head.error !== null && (await isReplaced(db, lane, head, tried.aside)))
    return { ...tried, outcome: "replaced", inboxes: [] };
  if (typeof verdict === "object")
    return { ...tried, outcome: "replaced", inboxes: verdict.instead };
  if (verdict === "defer") return { ...tried, outcome: "deferred", attempt };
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
    // GoToSocial answers so to a type that it does not know.
    const unknown = remoteStatus === 500 && isAboutEmoji(attempt);
    return {
      ...tried,
      outcome: isFinal(error) || unverifiable || unknown ? "refused" : "retry",
      message: messageOf(error),
      answered: remoteStatus !== undefined && !HOST_TROUBLE.includes(remoteStatus),
      remoteStatus,
      retryAfter,
    };
  }
}

function isAboutEmoji({ type, body }: Attempt): boolean {
  return (
    type === "EmojiReact" || (type === "Undo" && hasType(JSON.parse(body).object, "EmojiReact"))
  );
}
