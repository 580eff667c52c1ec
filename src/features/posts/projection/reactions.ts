import type { RawBuilder } from "kysely";
import { sql } from "kysely";
import type { Activity } from "../../../activitypub/engine/steps.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { visibilityOf } from "../../../activitypub/vocabulary/post.js";
import { hasType, timeOf } from "../../../activitypub/vocabulary/values.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import { checkApprovalLater } from "../consent/cited-approvals.js";
import { addConsent } from "../consent/consents.js";
import { notPermitted, permissionFor } from "../consent/rules.js";
import type { PostsContext } from "../context.js";
import { postByUri } from "../find.js";
import { EMPTY_BODY, isOpen, POST_COLUMNS, type Post, postOf } from "../post.js";
import { addReaction, removeReactions } from "./emoji-reactions.js";
import { addTo, insertPost, removePost } from "./rows.js";

/** An account's Like or Announce of a post. */
export interface Reaction {
  tx: Transaction;
  account: Account;
  post: Post;
  activity: Activity;
}

const onLikeOf = (post: Post): RawBuilder<boolean> => sql`post_id = ${post.id} and uri is null`;

export async function addFavourite(context: PostsContext, reaction: Reaction): Promise<void> {
  const { ids, hooks } = context;
  const { tx, account, post, activity } = reaction;
  if ((await permissionFor(tx, post, "like", account)) === "denied") {
    if (account.local) throw notPermitted("like");
    return;
  }
  if (post.reactions) await removeReactions(context, tx, account.id, onLikeOf(post));
  await addReaction(context, reaction, null);
  const [id, uri] = [ids.next(), activity.id ?? null];
  const stored = await tx.query
    .insertInto("favourites")
    .values({ id, account_id: account.id, post_id: post.id, uri })
    .onConflict((conflict) => conflict.columns(["post_id", "account_id"]).doUpdateSet({ uri }))
    .returning("id")
    .executeTakeFirstOrThrow();
  if (stored.id !== id) return;
  await addTo(tx, post.id, "favourites_count", 1);
  await hooks.favourited.run(tx, post, account.id);
}

export async function removeFavourite(
  context: PostsContext,
  { tx, account, post }: Omit<Reaction, "activity">,
): Promise<void> {
  if (post.reactions) await removeReactions(context, tx, account.id, onLikeOf(post));
  const removed = await tx.query
    .deleteFrom("favourites")
    .where("post_id", "=", post.id)
    .where("account_id", "=", account.id)
    .returning("id")
    .execute();
  if (removed.length === 0) return;
  await addTo(tx, post.id, "favourites_count", -1);
  await context.hooks.unfavourited.run(tx, post, account.id);
}

/** Only its author may pass on a followers-only post, and nobody a direct one. */
export function mayBoost(accountId: Id, post: Post): boolean {
  return isOpen(post) || (post.visibility === "private" && post.accountId === accountId);
}

export async function boostOf(on: Queryable, accountId: Id, postId: Id): Promise<Post | undefined> {
  const row = await on.query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where("boost_of_id", "=", postId)
    .where("account_id", "=", accountId)
    .executeTakeFirst();
  return row && postOf(row);
}

export async function addBoost(
  context: PostsContext,
  { tx, account, post, activity }: Reaction,
  { approved = false } = {},
): Promise<void> {
  const { ids, clock, hooks } = context;
  if (!mayBoost(account.id, post)) return;
  const permission = approved ? "allowed" : await permissionFor(tx, post, "boost", account);
  const waits = permission !== "allowed" && !(permission === "vouched" && post.local);
  if (waits && !account.local)
    return post.local ? undefined : checkApprovalLater(context, tx, "boost", activity);
  if (waits && (permission === "denied" || post.local)) throw notPermitted("boost");
  // A forum relays every comment. They belong in their threads, not in its followers' timelines.
  if (post.inReplyToUri && hasType(activity.object, "Create")) return;
  const id = ids.next();
  const taken = activity.id === undefined || (await postByUri(tx, activity.id)) !== undefined;
  const uri = taken ? `${account.uri}#boost-${id}` : String(activity.id);
  const existing = await boostOf(tx, account.id, post.id);
  if (existing) {
    await tx.query.updateTable("posts").set({ uri }).where("id", "=", existing.id).execute();
    return;
  }
  const audience = { to: recipientsOf(activity, ["to"]), recipients: recipientsOf(activity) };
  const visibility = isOpen(post)
    ? visibilityOf(audience, account.followersUrl ?? undefined)
    : "private";
  const boost: Post = {
    ...EMPTY_BODY,
    id,
    uri,
    accountId: account.id,
    local: account.local,
    visibility: waits ? "direct" : visibility,
    awaiting: waits ? visibility : undefined,
    boostOfId: post.id,
    inReplyToUri: null,
    inReplyToId: null,
    inReplyToAccountId: null,
    threadId: id,
    language: null,
    createdAt: Math.min(timeOf(activity.published) ?? Infinity, clock.now()),
    editedAt: null,
    repliesCount: 0,
    boostsCount: 0,
    favouritesCount: 0,
    quotesCount: 0,
  };
  await insertPost(tx, boost);
  if (waits)
    await addConsent(context, tx, post, {
      kind: "boost",
      uri,
      account_id: account.id,
      post_id: id,
      state: "pending",
    });
  else await hooks.created.run(tx, boost, { fresh: true });
}

export async function removeBoost(
  context: PostsContext,
  { tx, account, post }: Reaction,
): Promise<void> {
  const boost = await boostOf(tx, account.id, post.id);
  if (boost) await removePost(context, tx, boost);
}
