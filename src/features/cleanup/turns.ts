// Posts go a few at a time, as each Delete is a request to every server that was sent the post.
import { type RawBuilder, sql } from "kysely";
import { HOUR, MINUTE, SECOND } from "../../base/clock.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { nextDueAt } from "../delivery/index.js";
import type { CleanupDeps } from "./context.js";
import { selectDue } from "./due.js";
import { lockPolicy, policyOf } from "./policy.js";

/** In each minute. */
export const PACE = { perAccount: 5, perServer: 50, accounts: 200 } as const;
/** How many of an account's posts one turn looks at. */
const WINDOW = 2000;
/** Under a minute, as a round may reach an account a little sooner than the last one did. */
const BETWEEN_TURNS = 50 * SECOND;
const BETWEEN_PASSES = HOUR;
/** Deliveries that have been due for longer have more need of the workers. */
const BEHIND = MINUTE;

/** For a policy that has just been saved, which need not wait for the next round. */
export const FIRST_TURN: JobName<{ accountId: Id }> = "cleanup.first-turn";

/** A suspended or disabled account's posts may be evidence, and a moved account could not turn this off. */
const IN_FORCE: RawBuilder<boolean> = sql`(cleanup_policies.enabled and exists (
  select 1 from accounts where accounts.id = cleanup_policies.account_id
    and suspended_at is null and disabled_at is null and deleted_at is null and moved_to_id is null
))`;

function hasTurn(now: number): RawBuilder<boolean> {
  return sql`(${IN_FORCE} and ran_at <= ${now - BETWEEN_TURNS}
    and (after_id is not null or ran_at <= ${now - BETWEEN_PASSES}))`;
}

export function takeTurns(deps: CleanupDeps): void {
  deps.jobs.every("cleanup.round", MINUTE, () => round(deps));
  deps.jobs.handle(FIRST_TURN, async ({ accountId }) => {
    await turn(deps, accountId, PACE.perAccount);
  });
}

/** Whoever has waited longest goes first. */
async function round(deps: CleanupDeps): Promise<void> {
  const { db, clock } = deps;
  const waiting = await db.query
    .selectFrom("cleanup_policies")
    .select("account_id")
    .where(hasTurn(clock.now()))
    .orderBy("ran_at")
    .limit(PACE.accounts)
    .execute();
  if (waiting.length === 0 || clock.now() - (await nextDueAt(db)) > BEHIND) return;
  let left: number = PACE.perServer;
  for (const { account_id } of waiting) {
    left -= await turn(deps, account_id, Math.min(left, PACE.perAccount));
    if (left === 0) return;
  }
}

/** Returns how many posts it took on. If it is cut short, the next turn finds the rest. */
async function turn(deps: CleanupDeps, accountId: Id, most: number): Promise<number> {
  const { db, clock } = deps;
  // Taking the turn is one update, so of two nodes only one gets it.
  const taken = await db.transaction((tx) =>
    tx.query
      .updateTable("cleanup_policies")
      .set({ ran_at: clock.now(), after_id: sql`coalesce(after_id, 0)` })
      .where("account_id", "=", accountId)
      .where(hasTurn(clock.now()))
      .returning("after_id")
      .executeTakeFirst(),
  );
  if (!taken) return 0;
  const after = String(taken.after_id);
  const { ids, reached } = await nextDue(deps, accountId, after, most);
  for (const id of ids) await remove(deps, accountId, id);
  await db.transaction((tx) =>
    tx.query
      .updateTable("cleanup_policies")
      .set({ after_id: reached })
      .where("account_id", "=", accountId)
      // Unless a change of the policy has started the pass afresh.
      .where("after_id", "=", after)
      .execute(),
  );
  return ids.length;
}

/** `reached` is null once all of the account's posts have been looked at. */
async function nextDue(
  { db, clock }: CleanupDeps,
  accountId: Id,
  after: Id,
  most: number,
): Promise<{ ids: Id[]; reached: Id | null }> {
  const edge = await db.query
    .selectFrom("posts")
    .select("id")
    .where("account_id", "=", accountId)
    .where("id", ">", after)
    .orderBy("id")
    .limit(1)
    .offset(WINDOW - 1)
    .executeTakeFirst();
  const rest = selectDue(db, accountId, await policyOf(db, accountId), clock.now())
    .select("id")
    .where("id", ">", after);
  const due = await (edge ? rest.where("id", "<=", edge.id) : rest)
    .orderBy("id")
    .limit(most)
    .execute();
  const ids = due.map(({ id }) => id);
  return { ids, reached: ids[most - 1] ?? edge?.id ?? null };
}

async function remove(deps: CleanupDeps, accountId: Id, postId: Id): Promise<void> {
  try {
    const confirm = (tx: Transaction): Promise<void> => checkStillDue(deps, tx, accountId, postId);
    await deps.posts.delete(accountId, postId, { deleteMedia: true, confirm });
  } catch (error) {
    // One that cannot go must not hold up the others. The next pass meets it again.
    if (!isFinal(error)) throw error;
    deps.log.warn(
      { account: accountId, post: postId, code: error.code },
      "An old post was not deleted",
    );
  }
}

/** It may have been pinned, or the policy turned off, since it was chosen. */
async function checkStillDue(
  { clock }: CleanupDeps,
  tx: Transaction,
  accountId: Id,
  postId: Id,
): Promise<void> {
  await lockPolicy(tx, accountId);
  const due = await selectDue(tx, accountId, await policyOf(tx, accountId), clock.now())
    .innerJoin("cleanup_policies", "cleanup_policies.account_id", "posts.account_id")
    .select("posts.id")
    .where("posts.id", "=", postId)
    .where(IN_FORCE)
    .executeTakeFirst();
  if (!due) throw new KithError(409, "no_longer_due", "The post is to be kept after all");
}
