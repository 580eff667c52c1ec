import { isOnDomain } from "../relationships/index.js";
import type { NotificationsDeps } from "./context.js";
import { notify, retract } from "./notify.js";

const BY_SENDER = ["notifications", "notification_permissions"] as const;

export function notifyOfRelationships(deps: NotificationsDeps): void {
  const { hooks } = deps.relationships;

  hooks.event.add(async (tx, { type }, { source, target }) => {
    if (type === "relationship.blocked" && source.local) {
      for (const table of BY_SENDER) {
        await tx.query
          .deleteFrom(table)
          .where("from_id", "=", target.id)
          .where("account_id", "=", source.id)
          .execute();
      }
    }
    if (!target.local) return;
    const request = { type: "follow_request", fromId: source.id } as const;
    const follow = { type: "follow", fromId: source.id } as const;
    switch (type) {
      case "relationship.follow_requested":
        return notify(deps, tx, [target.id], request);
      case "relationship.follow_accepted":
        await retract(tx, target.id, request);
        return notify(deps, tx, [target.id], follow);
      case "relationship.follow_rejected":
      case "relationship.unfollowed":
        await retract(tx, target.id, request);
        return retract(tx, target.id, follow);
    }
  });

  // A pause only hides them, so that they are back when it is lifted.
  hooks.domainBlock.add(async (tx, account, domain, mode) => {
    if (mode !== "sever") return;
    const senders = tx.query
      .selectFrom("accounts")
      .select("id")
      .where(isOnDomain("accounts", domain));
    await tx.query
      .deleteFrom("notifications")
      .where("account_id", "=", account.id)
      .where("from_id", "in", senders)
      .execute();
  });

  hooks.severance.add((tx, { id }, severanceId) =>
    notify(deps, tx, [id], { type: "severed_relationships", fromId: id, severanceId }),
  );

  deps.accounts.hooks.deleted.add(async (tx, { id }) => {
    for (const table of BY_SENDER) {
      await tx.query
        .deleteFrom(table)
        .where((eb) => eb("account_id", "=", id).or("from_id", "=", id))
        .execute();
    }
  });
}
