import { DAY, HOUR, MINUTE } from "../../base/clock.js";
import {
  BATCH_SIZE,
  changeFollow,
  demote,
  type FollowRow,
  followOf,
  openPair,
  type Pair,
  requestNotFound,
  resentId,
  sendFollow,
  type Work,
} from "../relationships/index.js";
import { type HealingDeps, mend } from "./context.js";
import { openDoubt } from "./doubts/doubt.js";
import { recordRepair } from "./repairs.js";

/** How long an answer is waited for after each sending. After the last, it is up to the user. */
const WAITS = [10 * MINUTE, HOUR, 6 * HOUR, DAY, 3 * DAY, 7 * DAY];
const CHECK_INTERVAL = 5 * MINUTE;

/** An unlocked account accepts at once, so its silence means that something was lost. */
export function resendUnanswered(deps: HealingDeps): void {
  deps.relationships.hooks.event.add(async (_, { type }, pair) => {
    if (type !== "relationship.follow_requested" || pair.target.local) return;
    const request = await followOf(pair);
    if (request) await changeFollow(pair, request, { resend_at: nextCheck(pair, request.resends) });
  });
  deps.jobs.every("resend-follows", CHECK_INTERVAL, async () => {
    while ((await mend(deps, checkDue)) === BATCH_SIZE);
  });
}

/** Sends a request again, or hurries it along if it has not arrived yet. */
export async function resend(pair: Pair): Promise<void> {
  const { work, target } = pair;
  const request = await followOf(pair);
  if (!request || request.accepted) throw requestNotFound();
  if (target.local) return;
  if (request.uri && (await isUnderWay(work, request))) {
    await work.delivery.outcomes.retry(work.tx, request.uri);
  } else {
    await sendAgain(pair, request);
    await openDoubt(pair, "unanswered_request", "resent");
  }
}

/** For a follow that its server is known not to have. It is a request until that answers. */
export async function askAnew(pair: Pair, follow: FollowRow): Promise<void> {
  if (follow.accepted) await demote(pair, follow, follow.endorsed);
  await sendAgain(pair, follow);
  await openDoubt(pair, "lost_follow", "demoted");
}

export async function hasArrived({ work }: Pair, request: FollowRow): Promise<boolean> {
  return (await deliveryOf(work, request))?.state === "delivered";
}

export async function sendAgain(pair: Pair, request: FollowRow): Promise<void> {
  const resends = request.resends + 1;
  const uri = await sendFollow(pair, request.uri ? resentId(request.uri, resends) : undefined);
  await changeFollow(pair, request, { uri, resends, resend_at: nextCheck(pair, resends) });
}

function nextCheck({ work }: Pair, resends: number): number | null {
  const wait = WAITS[resends];
  return wait === undefined ? null : work.clock.now() + wait;
}

async function checkDue(work: Work): Promise<number> {
  const due = await work.tx.query
    .selectFrom("follows")
    .select(["follower_id", "followed_id"])
    .where("resend_at", "<=", work.clock.now())
    .limit(BATCH_SIZE)
    .execute();
  for (const row of due) await check(await openPair(work, row.follower_id, row.followed_id));
  return due.length;
}

async function check(pair: Pair): Promise<void> {
  const { work, target } = pair;
  const request = await followOf(pair);
  if (!request?.resend_at || request.resend_at > work.clock.now()) return;
  const delivery = await deliveryOf(work, request);
  const recheckAt = (resend_at: number | null): Promise<unknown> =>
    changeFollow(pair, request, { resend_at });

  if (target.locked || !delivery || delivery.state === "failed")
    return void (await recheckAt(null));
  const now = work.clock.now();
  if (delivery.state !== "delivered") {
    return void (await recheckAt(now + (delivery.state === "pending" ? HOUR : DAY)));
  }
  // The wait counts from when it arrived, which may have been long after it was made.
  const dueAt = delivery.updated_at + (WAITS[request.resends] ?? 0);
  if (dueAt > now) return void (await recheckAt(dueAt));
  await sendAgain(pair, request);
  await recordRepair(pair, "follow_resent");
  await openDoubt(pair, "unanswered_request", "resent");
}

async function isUnderWay(work: Work, request: FollowRow): Promise<boolean> {
  const delivery = await deliveryOf(work, request);
  return delivery?.state === "pending" || delivery?.state === "abandoned";
}

function deliveryOf(
  { tx }: Work,
  { uri }: FollowRow,
): Promise<{ state: string; updated_at: number } | undefined> {
  return tx.query
    .selectFrom("outgoing")
    .innerJoin("deliveries", "deliveries.outgoing_id", "outgoing.id")
    .select(["state", "updated_at"])
    .where("activity_uri", "=", uri ?? "")
    .executeTakeFirst();
}
