import { isoTime } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { notify, type Occasion, retract } from "../notifications/index.js";
import type { SchedulingDeps } from "./context.js";
import { type ScheduledRow, scheduleLock } from "./scheduled-post.js";

const failureOf = (accountId: Id): Occasion => ({
  type: "kith:schedule_failed",
  fromId: accountId,
});

/** Keeps the post with its cause and tells its author, unless it has gone out or changed since. */
export function recordFailure(
  deps: SchedulingDeps,
  { id, account_id: accountId, scheduled_at }: ScheduledRow,
  failure: string,
): Promise<void> {
  return deps.db.transaction(async (tx) => {
    await tx.lock(scheduleLock(accountId));
    const { numUpdatedRows } = await tx.query
      .updateTable("scheduled_posts")
      .set({ failure })
      .where((eb) => eb.and({ id, scheduled_at }))
      .where("failure", "is", null)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) return;
    const others = (await countFailed(tx, accountId)) - 1;
    const notice = [
      `The post for ${isoTime(scheduled_at).slice(0, 16).replace("T", " ")} UTC is still among your scheduled posts.`,
      `The cause: ${failure.replace(/\.$/, "")}.`,
      ...(others > 0 ? [`${others} more did not go out either.`] : []),
    ].join(" ");
    // One notification stands for them all, so that a suspension does not bring hundreds.
    await retract(tx, accountId, failureOf(accountId));
    await notify(deps, tx, [accountId], { ...failureOf(accountId), notice });
  });
}

/** Takes the notification back once every failed post has been seen to. */
export async function retractIfMended(tx: Transaction, accountId: Id): Promise<void> {
  if ((await countFailed(tx, accountId)) === 0) await retract(tx, accountId, failureOf(accountId));
}

async function countFailed(tx: Transaction, accountId: Id): Promise<number> {
  const rows = await tx.query
    .selectFrom("scheduled_posts")
    .select("id")
    .where("account_id", "=", accountId)
    .where("failure", "is not", null)
    .execute();
  return rows.length;
}
