// Who may quote, answer, like or boost a post.

import type { Interaction, Rule } from "../../../activitypub/vocabulary/consent.js";
import { KithError } from "../../../base/errors.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { QuotePolicy } from "../../../platform/database/schema/accounts.js";
import type { Account } from "../../accounts/index.js";
import { blockBetween, follows, holds } from "../../relationships/index.js";
import type { Post } from "../post.js";
import { isOpen } from "../post.js";

/** "vouched": as a follower or as one who is followed, which only the post's own server can confirm to others. */
export type Permission = "allowed" | "vouched" | "approval" | "denied";

/** How someone stands to a post's author. */
export type Standing = { follower: boolean; followed: boolean };

const MAYBE: Standing = { follower: true, followed: true };

export const QUOTE_RULES: Record<QuotePolicy, Rule> = {
  public: { always: ["public"], withApproval: [] },
  followers: { always: ["followers"], withApproval: [] },
  nobody: { always: [], withApproval: [] },
};

export function permissionOf(
  post: Post,
  kind: Interaction,
  { id, uri }: Pick<Account, "id" | "uri">,
  standing: Standing,
): Permission {
  if (kind === "quote" && post.visibility === "direct") return "denied";
  if (id === post.accountId) return "allowed";
  const rule = post.policy?.[kind];
  // Silence is consent to all but a quote.
  if (kind === "quote" && (!rule || !isOpen(post))) return "denied";
  if (
    !rule ||
    (kind === "reply" && (post.mentionIds.includes(id) || post.inReplyToAccountId === id))
  )
    return "allowed";
  const { always, withApproval } = rule;
  const inGroup = (entries: string[]): boolean =>
    (standing.follower && entries.includes("followers")) ||
    (standing.followed && entries.includes("following"));
  if (always.includes(uri)) return "allowed";
  if (withApproval.includes(uri)) return "approval";
  if (always.includes("public")) return "allowed";
  // Only those who were sent it can see it at all.
  if (inGroup(always)) return isOpen(post) || post.local ? "vouched" : "allowed";
  return withApproval.includes("public") || inGroup(withApproval) ? "approval" : "denied";
}

/** Whether it takes more than "anyone" or "nobody" to say who may. */
export function isPersonal({ policy }: Post): boolean {
  if (!policy) return false;
  const { quote, reply, like, boost } = policy;
  const entries = [...(quote?.always ?? []), ...(quote?.withApproval ?? [])];
  return Boolean(reply ?? like ?? boost) || entries.some((each) => each !== "public");
}

/** Between two other servers' accounts nothing is known, and the answer is the best that they could have. */
export async function permissionFor(
  on: Queryable,
  post: Post,
  kind: Interaction,
  account: Account,
): Promise<Permission> {
  const best = permissionOf(post, kind, account, MAYBE);
  const known = account.local || post.local;
  if (!known || best === "denied" || account.id === post.accountId || !post.policy?.[kind])
    return best;
  if (kind === "quote" && (await holds(on, blockBetween(account.id, post.accountId))))
    return "denied";
  const follower = await holds(on, follows(account.id, post.accountId));
  return permissionOf(post, kind, account, {
    follower,
    followed: await holds(on, follows(post.accountId, account.id)),
  });
}

export function notPermitted(kind: Exclude<Interaction, "quote">): KithError {
  return new KithError(
    403,
    "not_permitted",
    `Its author does not let you ${kind === "reply" ? "reply to" : kind} this post`,
  );
}
