import { SECOND } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById } from "../../accounts/index.js";
import {
  BATCH_SIZE,
  block,
  blockOf,
  followOf,
  leave,
  MAX_NOTE_LENGTH,
  mute,
  openPair,
  type Pair,
  update,
  type Work,
} from "../../relationships/index.js";
import { type HealingDeps, mend } from "../context.js";
import { refollow } from "../refollow.js";
import { recordRepair, repairsMade } from "../repairs.js";
import { latestAccountOf } from "./successor.js";

type Position = { movedId: Id; after: Id };

const CARRY: JobName<Position> = "healing.carry";

/** Takes what local accounts hold on one that has moved over to its successor. */
export function carryLater({ jobs }: HealingDeps, tx: Transaction, movedId: Id): Promise<void> {
  return jobs.enqueue(tx, CARRY, { movedId, after: "0" }, { key: `carry ${movedId}` });
}

export function carryInBackground(deps: HealingDeps): void {
  deps.jobs.handle(CARRY, (position) => mend(deps, (work) => carryBatch(deps, work, position)));
}

async function carryBatch(
  deps: HealingDeps,
  work: Work,
  { movedId, after }: Position,
): Promise<void> {
  const moved = await accountById(work.tx, movedId);
  const successor = moved?.movedToId ? await latestAccountOf(work.tx, moved) : undefined;
  if (!successor) return;
  const holders = await work.tx.query
    .selectFrom("pairs")
    .select("account_id as id")
    .where("target_id", "=", movedId)
    .where("account_id", ">", after)
    .orderBy("account_id")
    .limit(BATCH_SIZE)
    .execute();
  for (const { id } of holders.filter((holder) => holder.id !== successor.id)) {
    const [old, next] = [await openPair(work, id, movedId), await openPair(work, id, successor.id)];
    if (old.source.deleted) continue;
    await carryPrivate(old, next);
    if (!old.source.suspendedBy && !old.source.movedToId) await carryFollow(deps, old, next);
  }
  const last = holders[BATCH_SIZE - 1];
  if (last) await work.jobs.enqueue(work.tx, CARRY, { movedId, after: last.id });
}

async function carryFollow(deps: HealingDeps, old: Pair, next: Pair): Promise<void> {
  const { work, source, target } = old;
  const follow = await followOf(old);
  if (!follow) return;
  const asked = await followOf(next);
  const lists = await deps.timelines.lists.containing(source.id, target.id, work.tx);
  const former = { ...follow, listIds: lists.map(({ id }) => id) };
  // A request that itself stood in for an older follow passes that on.
  const made = await refollow(deps, next, former, follow.replaces_id ?? target.id);
  if (made?.accepted || (made && follow.replaces_id)) await leave(old);
  if (made?.accepted && follow.replaces_id) {
    await leave(await openPair(work, source.id, follow.replaces_id));
  }
  if (made && !asked) await recordRepair(next, "follow_moved");
  if (!made && !(await repairsMade(next)).has("follow_not_moved")) {
    await recordRepair(next, "follow_not_moved");
  }
}

/** Each is carried once, so that a Move that is sent again undoes no later choice. */
async function carryPrivate(old: Pair, next: Pair): Promise<void> {
  const done = await repairsMade(next);
  const [from, to] = [await privateSideOf(old), await privateSideOf(next)];
  if (from.note && !to.note.includes(from.note) && !done.has("note_moved")) {
    const joined = [...`${to.note}\n\n${from.note}`.trim()];
    await update(next, { note: joined.slice(0, MAX_NOTE_LENGTH).join("") });
    await recordRepair(next, "note_moved");
  }
  // Whoever follows the new account already has made up their mind about it.
  if (await followOf(next)) return;

  const blocked = await blockOf(old);
  if (blocked && !done.has("block_moved") && !(await blockOf(next))) {
    await block(next, { reason: blocked.reason ?? undefined });
    await recordRepair(next, "block_moved");
  }
  if (from.mute && !to.mute && !done.has("mute_moved")) {
    const { notifications, expires_at, reason } = from.mute;
    const duration = expires_at ? Math.max(1, (expires_at - old.work.clock.now()) / SECOND) : 0;
    await mute(next, { notifications, duration, reason: reason ?? undefined });
    await recordRepair(next, "mute_moved");
  }
}

async function privateSideOf({ work, source, target }: Pair): Promise<{
  note: string;
  mute?: { notifications: boolean; expires_at: number | null; reason: string | null };
}> {
  const { query } = work.tx;
  const pair = await query
    .selectFrom("pairs")
    .select("note")
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .executeTakeFirst();
  const mute = await query
    .selectFrom("mutes")
    .select(["notifications", "expires_at", "reason"])
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .where((eb) => eb("expires_at", "is", null).or("expires_at", ">", work.clock.now()))
    .executeTakeFirst();
  return { note: pair?.note ?? "", mute };
}
