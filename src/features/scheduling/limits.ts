import { DAY, MINUTE } from "../../base/clock.js";
import { invalid } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";

const LEAST_MINUTES_AHEAD = 5;
const MOST_YEARS_AHEAD = 100;
const MAX_IN_ALL = 300;
const MAX_A_DAY = 25;

export function checkTime(at: number, now: number): void {
  if (!(at > now + LEAST_MINUTES_AHEAD * MINUTE)) {
    throw invalid(`scheduled_at must be more than ${LEAST_MINUTES_AHEAD} minutes from now`);
  }
  if (at > now + MOST_YEARS_AHEAD * 365 * DAY) {
    throw invalid(`scheduled_at must be within ${MOST_YEARS_AHEAD} years`);
  }
}

/** After a post has been given the time `at`. Days are those of UTC. */
export async function checkCounts(tx: Transaction, accountId: Id, at: number): Promise<void> {
  const all = await tx.query
    .selectFrom("scheduled_posts")
    .select("scheduled_at")
    .where("account_id", "=", accountId)
    .execute();
  if (all.length > MAX_IN_ALL)
    throw invalid(`You are at the limit of ${MAX_IN_ALL} scheduled posts`);
  const day = Math.floor(at / DAY);
  if (all.filter(({ scheduled_at }) => Math.floor(scheduled_at / DAY) === day).length > MAX_A_DAY) {
    throw invalid(`scheduled_at: that day is at the limit of ${MAX_A_DAY} scheduled posts`);
  }
}
