import { DAY, SECOND } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { emit, type Pair, touch } from "../work.js";
import { checkPrivateText } from "./following.js";

export interface MuteOptions {
  /** Hide its notifications too. On by default. */
  notifications?: boolean;
  /** In seconds. For ever if absent or 0. */
  duration?: number;
  /** Private. */
  reason?: string;
}

export const END_MUTE: JobName<{ accountId: Id; targetId: Id }> = "relationships.end-mute";
const LONGEST_MUTE = (100 * 365 * DAY) / SECOND;

/** Muting again sets `notifications` and `duration` anew, to their defaults where not given. */
export async function mute(pair: Pair, options: MuteOptions = {}): Promise<void> {
  const { work, source, target } = pair;
  const { notifications = true, duration = 0, reason } = options;
  checkPrivateText(reason, "reason");
  if (!(duration >= 0 && duration <= LONGEST_MUTE)) {
    throw invalid(`duration must be from 0 to ${LONGEST_MUTE} seconds`);
  }
  await endMuteIfDue(pair);

  const now = work.clock.now();
  const expiresAt = duration > 0 ? now + Math.round(duration * SECOND) : null;
  const columns = { notifications, expires_at: expiresAt, reason };
  const id = work.ids.next();
  const stored = await work.tx.query
    .insertInto("mutes")
    .values({ id, account_id: source.id, target_id: target.id, created_at: now, ...columns })
    .onConflict((conflict) => conflict.columns(["account_id", "target_id"]).doUpdateSet(columns))
    .returning("id")
    .executeTakeFirstOrThrow();
  await (stored.id === id ? emit(pair, "relationship.muted") : touch(pair));
  if (expiresAt === null) return;
  const when = { runAt: expiresAt, key: `end-mute ${source.id} ${target.id}` };
  await work.jobs.enqueue(work.tx, END_MUTE, { accountId: source.id, targetId: target.id }, when);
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
