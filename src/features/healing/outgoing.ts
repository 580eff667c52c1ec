import type { Id } from "../../base/ids.js";
import { mapPage, type Page } from "../../base/page.js";
import { oneOf } from "../../platform/database/lists.js";
import type { DeliveryOutcome } from "../delivery/index.js";
import { type FollowRequest, firstId, type ListQuery, requests } from "../relationships/index.js";
import type { HealingDeps } from "./context.js";

export type RequestState = "queued" | "unreachable" | "refused" | "awaiting_approval";

/** A follow request, and why it is still waiting. */
export interface OutgoingRequest extends FollowRequest {
  state: RequestState;
  lastError: string | null;
  /** When it will next be sent, if it will be. */
  nextAttemptAt: number | null;
  resends: number;
}

export async function outgoingRequests(
  { db, delivery }: HealingDeps,
  accountId: Id,
  query?: ListQuery,
): Promise<Page<OutgoingRequest>> {
  const page = await requests(db, "following", accountId, query);
  const ids = page.items.map(({ id }) => id);
  const rows = await db.query
    .selectFrom("follows")
    .select(["id", "uri", "resends", "resend_at"])
    .where(oneOf("id", ids))
    .execute();
  const deliveries = await delivery.outcomes.ofActivities(
    rows.flatMap(({ uri }) => (uri ? [uri, firstId(uri)] : [])),
  );

  return mapPage(page, (request) => {
    const { uri, resends = 0, resend_at = null } = rows.find(({ id }) => id === request.id) ?? {};
    const [latest, first] = [uri, uri && firstId(uri)].map((each) =>
      deliveries.find(({ activityUri }) => activityUri === each),
    );
    // GoToSocial answers 500 to a request that it has already.
    const delivery = latest?.remoteStatus === 500 && first?.state === "delivered" ? first : latest;
    const state = request.account.local ? "awaiting_approval" : stateOf(delivery);
    const willResend = state === "awaiting_approval" && !request.account.locked;
    const nextAttemptAt = willResend ? resend_at : (delivery?.nextAttemptAt ?? null);
    return { ...request, state, lastError: delivery?.error ?? null, nextAttemptAt, resends };
  });
}

function stateOf(delivery: DeliveryOutcome | undefined): RequestState {
  switch (delivery?.state) {
    case "delivered":
      return "awaiting_approval";
    case "failed":
      return "refused";
    case "pending":
      return delivery.error === null ? "queued" : "unreachable";
    default:
      return "unreachable";
  }
}
