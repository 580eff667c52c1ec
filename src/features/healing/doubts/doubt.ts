// A 2xx does not say that a server has acted. A doubt stays until its effect has been seen.
import { SECOND } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { DoubtSteps } from "../../../platform/database/schema/relationships.js";
import type { JobName, Jobs } from "../../../platform/jobs/jobs.js";
import type { Account } from "../../accounts/index.js";
import { type Habits, readersShareOf } from "../../federation/index.js";
import type { Pair } from "../../relationships/index.js";

export type DoubtKind = keyof DoubtSteps;

export const SETTLE: JobName<{ doubtId: Id }> = "healing.settle";

/** Most servers act on an activity some moments after they have answered. */
export const SETTLING_TIME: number = 5 * SECOND;

/** A doubt whose last step has reached the other server. */
export interface Doubt<Kind extends DoubtKind> {
  step: DoubtSteps[Kind];
  followUri: string | null;
  local: Account;
  remote: Account;
  habits: Habits;
  /** A busy server has had its time too. */
  overdue: boolean;
}

/** The next step, for a transaction in which the pair's source is the local account. */
export type Step = ((pair: Pair) => Promise<unknown>) | "wait";

// Here the pair's source is always the local account.

export async function openDoubt<Kind extends DoubtKind>(
  { work, source, target }: Pair,
  kind: Kind,
  step: DoubtSteps[Kind],
  followUri: string | null = null,
): Promise<void> {
  const now = work.clock.now();
  const state = { id: work.ids.next(), step, follow_uri: followUri, created_at: now };
  await work.tx.query
    .insertInto("doubts")
    .values({ account_id: source.id, other_id: target.id, kind, ...state })
    .onConflict((conflict) =>
      conflict.columns(["account_id", "other_id", "kind"]).doUpdateSet(state),
    )
    .execute();
  if (step !== "told")
    await settleAt(work.jobs, work.tx, state.id, target.uri, now + SETTLING_TIME);
}

export function settleAt(
  jobs: Jobs,
  tx: Transaction,
  doubtId: Id,
  remoteUri: string,
  runAt: number,
): Promise<void> {
  const options = { key: `settle ${doubtId}`, cause: readersShareOf(remoteUri), runAt };
  return jobs.enqueue(tx, SETTLE, { doubtId }, options);
}

export async function doubtOf<Kind extends DoubtKind>(
  { work, source, target }: Pair,
  kind: Kind,
): Promise<Pick<Doubt<Kind>, "step" | "followUri"> | undefined> {
  return work.tx.query
    .selectFrom("doubts")
    .select(["step", "follow_uri as followUri"])
    .where("account_id", "=", source.id)
    .where("other_id", "=", target.id)
    .where("kind", "=", kind)
    .$castTo<Pick<Doubt<Kind>, "step" | "followUri">>()
    .executeTakeFirst();
}

/** Returns the step that it was at, if there was one. */
export async function closeDoubt<Kind extends DoubtKind>(
  { work, source, target }: Pair,
  kind: Kind,
): Promise<DoubtSteps[Kind] | undefined> {
  const closed = await work.tx.query
    .deleteFrom("doubts")
    .where("account_id", "=", source.id)
    .where("other_id", "=", target.id)
    .where("kind", "=", kind)
    .returning("step")
    .executeTakeFirst();
  return closed?.step as DoubtSteps[Kind] | undefined;
}
