import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName, Jobs } from "../../../platform/jobs/jobs.js";
import { emit, type Pair, touch } from "../work.js";
import { endAfter } from "./duration.js";
import { checkPrivateText } from "./following.js";

export interface MuteOptions {
  /** Hide its notifications too. On by default. */
  notifications?: boolean;
  /** Hide others' posts that mention it too. On for a new mute, and kept unless given. */
  mentions?: boolean;
  /** In seconds. For ever if absent or 0. */
  duration?: number;
  /** Private. */
  reason?: string;
}

export const END_MUTE: JobName<{ accountId: Id; targetId: Id }> = "relationships.end-mute";

/** Muting again sets `notifications` and `duration` anew, to their defaults where not given. */
export async function mute(pair: Pair, options: MuteOptions = {}): Promise<void> {
  const { work, source, target } = pair;
  const { notifications = true, duration = 0, mentions, reason } = options;
  checkPrivateText(reason, "reason");
  const now = work.clock.now();
  const expiresAt = endAfter(now, duration, "duration");
  await endMuteIfDue(pair);

  const columns = { notifications, mentions, expires_at: expiresAt, reason };
  const id = work.ids.next();
  const stored = await work.tx.query
    .insertInto("mutes")
    .values({ id, account_id: source.id, target_id: target.id, created_at: now, ...columns })
    .onConflict((conflict) => conflict.columns(["account_id", "target_id"]).doUpdateSet(columns))
    .returning("id")
    .executeTakeFirstOrThrow();
  await (stored.id === id ? emit(pair, "relationship.muted") : touch(pair));
  if (expiresAt !== null)
    await endMuteAt(work.jobs, work.tx, { accountId: source.id, targetId: target.id }, expiresAt);
}

export function endMuteAt(
  jobs: Jobs,
  tx: Transaction,
  mute: { accountId: Id; targetId: Id },
  runAt: number,
): Promise<void> {
  return jobs.enqueue(tx, END_MUTE, mute, {
    runAt,
    key: `end-mute ${mute.accountId} ${mute.targetId}`,
  });
}

export function unmute(pair: Pair): Promise<void> {
  return endMute(pair, false);
}

export function endMuteIfDue(pair: Pair): Promise<void> {
  return endMute(pair, true);
}

async function endMute(pair: Pair, onlyIfDue: boolean): Promise<void> {
  const { work, source, target } = pair;
  const ended = await work.tx.query
    .deleteFrom("mutes")
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .$if(onlyIfDue, (mutes) => mutes.where("expires_at", "<=", work.clock.now()))
    .returning("id")
    .execute();
  if (ended.length > 0) await emit(pair, "relationship.unmuted");
}
