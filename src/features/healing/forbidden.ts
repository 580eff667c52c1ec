// GoToSocial refuses everything from someone whom its user blocks, even the Undo of their own Block.
import type { Transaction } from "../../platform/database/database.js";
import type { Account } from "../accounts/index.js";
import type { HealingDeps } from "./context.js";

export function watchUnblocks(deps: HealingDeps): void {
  deps.relationships.hooks.event.add(async (tx, { type }, { source, target }) => {
    if (type === "relationship.unblocked" && !source.local)
      await sendForbiddenAgain(deps, tx, source, target);
  });
}

export function sendForbiddenAgain(
  { delivery }: HealingDeps,
  tx: Transaction,
  { inbox, sharedInbox }: Account,
  member?: Account,
): Promise<void> {
  const inboxes = [inbox, sharedInbox].flatMap((each) => each ?? []);
  return delivery.outcomes.retryForbidden(tx, inboxes, member?.uri);
}
