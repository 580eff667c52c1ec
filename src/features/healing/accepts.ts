// Servers match an Accept by the two accounts and not by its Follow, so it can approve too much.
import { followerIn } from "../../activitypub/engine/inbox/follows.js";
import { type Account, accountByUri } from "../accounts/index.js";
import type { Attempt, Verdict } from "../delivery/index.js";
import { SNAC_INBOX } from "../federation/index.js";
import { follows, holds } from "../relationships/index.js";
import type { HealingDeps } from "./context.js";

export function guardAccepts(deps: HealingDeps): void {
  deps.delivery.policy.gates.push(async (attempt) =>
    attempt.type === "Accept" ? verdictOn(deps, attempt) : "send",
  );
}

async function verdictOn(deps: HealingDeps, { sender, inbox, body }: Attempt): Promise<Verdict> {
  const { db } = deps;
  const follower = await accountByUri(
    db,
    followerIn({ activity: JSON.parse(body), actor: sender }),
  );
  const member = follower && (await accountByUri(db, sender));
  if (!follower || !member) return "send";
  if (await isMoot(deps, member, follower)) return { instead: [] };
  // There it would count for all who have asked, and they then could not unfollow.
  const own = follower.inbox;
  return inbox.endsWith(SNAC_INBOX) && own && own !== inbox ? { instead: [own] } : "send";
}

/** One that outlives its follow would approve the next request. */
async function isMoot({ db }: HealingDeps, member: Account, follower: Account): Promise<boolean> {
  if (await holds(db, follows(follower.id, member.id))) return false;
  // A Reject is right behind it, and Mastodon confirms only the end of a follow that had begun.
  const removal = db.query
    .selectFrom("doubts")
    .select("id")
    .where("account_id", "=", member.id)
    .where("other_id", "=", follower.id)
    .where("kind", "=", "removed_follower");
  return !(await removal.executeTakeFirst());
}
