import { tombstoneFor } from "../../activitypub/engine/documents.js";
import { getOne } from "../../activitypub/engine/store.js";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Transaction } from "../../platform/database/database.js";
import { requireAccount, unknownAccount } from "../accounts/index.js";
import { recorder } from "./audit.js";
import type { ModerationDeps } from "./context.js";
import { type Moderator, requireAdmin } from "./roles.js";

/** A suspension comes first, so that nothing is lost by one slip. */
export async function deleteSuspended(
  deps: ModerationDeps,
  by: Moderator,
  accountId: Id,
  detail: string,
): Promise<void> {
  const { db, clock, accounts, federation } = deps;
  await requireAdmin(db, by);
  const { local, uri, handle } = await requireAccount(db, accountId);

  async function confirm(tx: Transaction): Promise<void> {
    if ((await requireAccount(tx, accountId)).suspendedBy !== "admin") {
      throw new KithError(403, "not_suspended", `Suspend ${handle} before deleting it`);
    }
    await recorder(deps, tx, by)("account.delete", handle, detail);
  }

  if (local) return accounts.delete(accountId, confirm);
  await db.transaction(async (tx) => {
    await tx.lock(uri);
    await confirm(tx);
    const store = federation.store.within(tx);
    const previous = await getOne(store, uri);
    if (!previous) throw unknownAccount();
    const document = tombstoneFor(previous, clock.now());
    await federation.engine.steps.save({ store, document, previous });
  });
}
