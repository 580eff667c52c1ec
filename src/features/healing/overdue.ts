// What waited in the ledger while a relationship changed.
import { idOf, objectOf, typeOf } from "../../activitypub/vocabulary/values.js";
import type { Transaction } from "../../platform/database/database.js";
import { type Account, accountByUri } from "../accounts/index.js";
import type { Attempt } from "../delivery/index.js";
import { follows, holds } from "../relationships/index.js";
import type { HealingDeps } from "./context.js";

export function watchOverdue(deps: HealingDeps): void {
  deps.relationships.hooks.event.add(async (tx, { type }, { source, target }) => {
    if (type === "relationship.unblocked" && !source.local)
      await sendForbiddenAgain(deps, tx, source, target);
  });
  deps.delivery.policy.gates.push(async (attempt) =>
    (await isMootAccept(deps, attempt)) ? { instead: [] } : "send",
  );
}

/** GoToSocial refuses everything from someone whom its user blocks, even the Undo of their own Block. */
export function sendForbiddenAgain(
  { delivery }: HealingDeps,
  tx: Transaction,
  { inbox, sharedInbox }: Account,
  member?: Account,
): Promise<void> {
  const inboxes = [inbox, sharedInbox].flatMap((each) => each ?? []);
  return delivery.outcomes.retryForbidden(tx, inboxes, member?.uri);
}

/** Servers match an Accept by the two accounts, so one that outlives its follow approves the next request. */
async function isMootAccept(
  { db }: HealingDeps,
  { type, sender, body }: Attempt,
): Promise<boolean> {
  const follow = type === "Accept" ? objectOf(JSON.parse(body).object) : undefined;
  if (!follow || typeOf(follow) !== "Follow" || idOf(follow.object) !== sender) return false;
  const [member, follower] = [
    await accountByUri(db, sender),
    await accountByUri(db, idOf(follow.actor)),
  ];
  if (!member || !follower || (await holds(db, follows(follower.id, member.id)))) return false;
  // A Reject is right behind it, and Mastodon confirms only the end of a follow that had begun.
  const removal = db.query
    .selectFrom("doubts")
    .select("id")
    .where("account_id", "=", member.id)
    .where("other_id", "=", follower.id)
    .where("kind", "=", "removed_follower");
  return !(await removal.executeTakeFirst());
}
