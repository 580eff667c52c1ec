import type { Id } from "../../../base/ids.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById } from "../../accounts/index.js";
import { requestNotFound } from "../errors.js";
import { acceptRequest, dismiss } from "../follows.js";
import { lockRelationships } from "../locks.js";
import { followOf } from "../rows.js";
import { openPair, type Pair, reversed, type Work } from "../work.js";

// The pair's source is the local account, and its target the one who follows or has asked to.

export const ACCEPT_WAITING: JobName<{ accountId: Id }> = "relationships.accept-waiting";
/** How many relationships one transaction deals with. A job goes on with the rest. */
export const BATCH_SIZE = 100;

export async function accept(pair: Pair): Promise<void> {
  const request = await followOf(reversed(pair));
  if (!request || request.accepted) throw requestNotFound();
  await acceptRequest(reversed(pair), request);
}

export async function reject(pair: Pair): Promise<void> {
  const request = await followOf(reversed(pair));
  if (!request || request.accepted) throw requestNotFound();
  await dismiss(reversed(pair));
}

/** Leaves a request alone. */
export async function removeFollower(pair: Pair): Promise<void> {
  if ((await followOf(reversed(pair)))?.accepted) await dismiss(reversed(pair));
}

/** For an account that is no longer locked. Limited accounts go on waiting. */
export async function acceptWaiting(work: Work, accountId: Id): Promise<void> {
  const account = await accountById(work.tx, accountId);
  if (!account || account.locked || account.deleted) return;
  await lockRelationships(work.tx, account);
  const waiting = await work.tx.query
    .selectFrom("follows")
    .innerJoin("accounts", "accounts.id", "follows.follower_id")
    .select("follower_id")
    .where("followed_id", "=", accountId)
    .where("accepted", "=", false)
    .where("limited_at", "is", null)
    .where("domain_policy", "is distinct from", "limit")
    .orderBy("follows.id")
    .limit(BATCH_SIZE)
    .execute();
  for (const { follower_id } of waiting) await accept(await openPair(work, accountId, follower_id));
  if (waiting.length === BATCH_SIZE)
    await work.jobs.enqueue(work.tx, ACCEPT_WAITING, { accountId });
}
