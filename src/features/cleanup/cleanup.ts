import type { Id } from "../../base/ids.js";
import { requireLocalAccount } from "../accounts/index.js";
import type { CleanupDeps } from "./context.js";
import { selectDue } from "./due.js";
import { type CleanupPolicy, changedPolicy, lockPolicy, policyOf, storePolicy } from "./policy.js";
import { FIRST_TURN, takeTurns } from "./turns.js";

/** Deletes members' old posts, as each of them has asked. */
export interface Cleanup {
  get(accountId: Id): Promise<CleanupPolicy>;
  /** Changes only what is given. */
  update(accountId: Id, changes: Partial<CleanupPolicy>): Promise<CleanupPolicy>;
  /** How many posts would be due now, were the policy on and changed like this. */
  preview(accountId: Id, changes?: Partial<CleanupPolicy>): Promise<{ count: number }>;
}

export function createCleanup(deps: CleanupDeps): Cleanup {
  const { db, jobs, clock, accounts } = deps;
  takeTurns(deps);
  accounts.hooks.deleted.add(async (tx, { id, local }) => {
    if (local) await tx.query.deleteFrom("cleanup_policies").where("account_id", "=", id).execute();
  });

  return {
    get: (accountId) => policyOf(db, accountId),
    update: (accountId, changes) =>
      db.transaction(async (tx) => {
        await lockPolicy(tx, accountId);
        await requireLocalAccount(tx, accountId);
        const policy = await changedPolicy(tx, accountId, changes);
        await storePolicy(tx, accountId, policy);
        if (policy.enabled)
          await jobs.enqueue(tx, FIRST_TURN, { accountId }, { key: `cleanup ${accountId}` });
        return policy;
      }),
    preview: async (accountId, changes = {}) =>
      selectDue(db, accountId, await changedPolicy(db, accountId, changes), clock.now())
        .select((eb) => eb.fn.countAll<number>().as("count"))
        .executeTakeFirstOrThrow(),
  };
}
