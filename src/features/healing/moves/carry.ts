import { SECOND } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { type Account, accountById } from "../../accounts/index.js";
import {
  BATCH_SIZE,
  block,
  blockOf,
  type FollowRow,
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
import { type FormerFollow, refollow } from "../refollow.js";
import { recordRepair, repairsMade } from "../repairs.js";
import type { EndedFollow } from "./ended.js";
import { latestAccountOf } from "./successor.js";

/** `once` spares whoever has been carried before. Only a Move that is sent again asks for them anew. */
type Position = { movedId: Id; after: Id; once?: boolean };

const CARRY: JobName<Position> = "healing.carry";

/** Takes what local accounts hold on one that has moved over to its successor. */
export function carryLater(
  { jobs }: HealingDeps,
  tx: Transaction,
  movedId: Id,
  { once = false }: { once?: boolean } = {},
): Promise<void> {
  const key = `${once ? "carry-once" : "carry"} ${movedId}`;
  return jobs.enqueue(tx, CARRY, { movedId, after: "0", once }, { key });
}

export function carryInBackground(deps: HealingDeps): void {
  deps.jobs.handle(CARRY, (position) => mend(deps, (work) => carryBatch(deps, work, position)));
}

async function carryBatch(
  deps: HealingDeps,
  work: Work,
  { movedId, after, once }: Position,
): Promise<void> {
  const successor = await successorOf(work, movedId);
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
    if (await mayCarryFollow(next, once)) await carryFollow(deps, old, next);
    // An old follow is kept until the new one is accepted. A request would wait for ever.
    if ((await followOf(old))?.accepted === false) await leave(old);
  }
  const last = holders[BATCH_SIZE - 1];
  if (last) await work.jobs.enqueue(work.tx, CARRY, { movedId, after: last.id, once });
}

/** Carries follows that the old account's server ended while its move was being verified. */
export async function carryEnded(
  deps: HealingDeps,
  work: Work,
  movedId: Id,
  ended: EndedFollow[],
): Promise<void> {
  const successor = ended.length > 0 && (await successorOf(work, movedId));
  if (!successor) return;
  for (const former of ended.filter(({ followerId }) => followerId !== successor.id)) {
    const { followerId, replacesId } = former;
    const next = await openPair(work, followerId, successor.id);
    if (next.source.deleted) continue;
    await carryPrivate(await openPair(work, followerId, movedId), next);
    if (await mayCarryFollow(next, true)) await followSuccessor(deps, next, former, replacesId);
  }
}

async function successorOf({ tx }: Work, movedId: Id): Promise<Account | undefined> {
  const moved = await accountById(tx, movedId);
  return moved?.movedToId ? latestAccountOf(tx, moved) : undefined;
}

async function mayCarryFollow(next: Pair, once = false): Promise<boolean> {
  if (next.source.suspendedBy || next.source.movedToId) return false;
  return !once || !(await repairsMade(next)).has("follow_moved");
}

async function carryFollow(deps: HealingDeps, old: Pair, next: Pair): Promise<void> {
  const { work, source, target } = old;
  const follow = await followOf(old);
  if (!follow) return;
  const lists = await deps.timelines.lists.containing(source.id, target.id, work.tx);
  const former = { ...follow, listIds: lists.map(({ id }) => id) };
  // A request that itself stood in for an older follow passes that on.
  const made = await followSuccessor(deps, next, former, follow.replaces_id ?? target.id);
  if (made?.accepted) await leave(old);
}

async function followSuccessor(
  deps: HealingDeps,
  next: Pair,
  former: FormerFollow,
  replacesId: Id | null,
): Promise<FollowRow | undefined> {
  const asked = await followOf(next);
  const made = await refollow(deps, next, former, replacesId ?? undefined);
  if (made?.accepted && replacesId) {
    await leave(await openPair(next.work, next.source.id, replacesId));
  }
  if (made && !asked) await recordRepair(next, "follow_moved");
  if (!made && !(await repairsMade(next)).has("follow_not_moved")) {
    await recordRepair(next, "follow_not_moved");
  }
  return made;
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
    const { notifications, mentions, expires_at, reason } = from.mute;
    const duration = expires_at ? Math.max(1, (expires_at - old.work.clock.now()) / SECOND) : 0;
    await mute(next, { notifications, mentions, duration, reason: reason ?? undefined });
    await recordRepair(next, "mute_moved");
  }
}

async function privateSideOf({ work, source, target }: Pair): Promise<{
  note: string;
  mute?: {
    notifications: boolean;
    mentions: boolean;
    expires_at: number | null;
    reason: string | null;
  };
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
    .select(["notifications", "mentions", "expires_at", "reason"])
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .where((eb) => eb("expires_at", "is", null).or("expires_at", ">", work.clock.now()))
    .executeTakeFirst();
  return { note: pair?.note ?? "", mute };
}
