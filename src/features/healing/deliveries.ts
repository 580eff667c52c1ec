import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { DeliveryOutcome } from "../delivery/index.js";
import { describeUnreached, unreachedBy } from "../posts/index.js";
import type { HealingDeps } from "./context.js";

/** How far a post, with its edits, has got to one server. */
export interface ServerDelivery {
  server: string;
  state: "delivered" | "retrying" | "failed";
  lastError: string | null;
  nextAttemptAt: number | null;
}

const WORST_FIRST: ServerDelivery["state"][] = ["failed", "retrying", "delivered"];

export async function deliveriesOf(
  deps: HealingDeps,
  accountId: Id,
  postId: Id,
): Promise<ServerDelivery[]> {
  const sent = (await outcomesOf(deps, accountId, postId)).map(asShown);
  const all = [...(await neverSent(deps, postId)), ...sent].sort(byNeed);
  // The first for each server is its worst.
  const seen = new Set<string>();
  return all.filter(({ server }) => !seen.has(server) && seen.add(server));
}

/** Tries again now wherever the post has not arrived, or only at `server`. */
export async function retryDeliveries(
  deps: HealingDeps,
  accountId: Id,
  postId: Id,
  { server }: { server?: string } = {},
): Promise<ServerDelivery[]> {
  const owed = (await outcomesOf(deps, accountId, postId)).filter(
    (outcome) =>
      asShown(outcome).state !== "delivered" && (server ?? outcome.host) === outcome.host,
  );
  for (const { activityUri, inbox } of owed) {
    await deps.db.transaction((tx) => deps.delivery.outcomes.retry(tx, activityUri, { inbox }));
  }
  return deliveriesOf(deps, accountId, postId);
}

/** The mentions that led nowhere, together for each server. */
async function neverSent({ db }: HealingDeps, postId: Id): Promise<ServerDelivery[]> {
  const reasons = new Map<string, string[]>();
  for (const each of await unreachedBy(db, postId)) {
    reasons.set(each.server, [...(reasons.get(each.server) ?? []), describeUnreached(each)]);
  }
  return [...reasons].map(([server, all]) => ({
    server,
    state: "failed",
    lastError: all.join("; "),
    nextAttemptAt: null,
  }));
}

async function outcomesOf(
  { posts, accounts, delivery: { outcomes } }: HealingDeps,
  accountId: Id,
  postId: Id,
): Promise<DeliveryOutcome[]> {
  const post = await posts.get(accountId, postId);
  if (post.accountId !== accountId) throw notFound("Post");
  if (post.boostOfId) return outcomes.ofActivities([post.uri]);
  const all = await outcomes.ofObject((await accounts.get(accountId)).uri, post.uri);
  return all.filter(({ type }) => type === "Create" || type === "Update");
}

function asShown(outcome: DeliveryOutcome): ServerDelivery {
  const { host: server, state, remoteStatus, error: lastError, nextAttemptAt } = outcome;
  // 403 is how servers answer someone who is blocked, so it must look like any other arrival.
  if (state === "delivered" || remoteStatus === 403) {
    return { server, state: "delivered", lastError: null, nextAttemptAt: null };
  }
  return { server, state: state === "pending" ? "retrying" : "failed", lastError, nextAttemptAt };
}

function byNeed(one: ServerDelivery, other: ServerDelivery): number {
  const need = WORST_FIRST.indexOf(one.state) - WORST_FIRST.indexOf(other.state);
  return need || one.server.localeCompare(other.server);
}
