// What an author lets others do with a post, and what a post quotes.

import type { Policy, Rule } from "../../../activitypub/vocabulary/consent.js";
import { policyDocument } from "../../../activitypub/vocabulary/consent.js";
import type { Visibility } from "../../../activitypub/vocabulary/post.js";
import { KithError, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { QuotePolicy } from "../../../platform/database/schema/accounts.js";
import type { Account } from "../../accounts/index.js";
import { requireLocalAccount } from "../../accounts/index.js";
import { amend } from "../consent/approvals.js";
import { permissionFor, QUOTE_RULES } from "../consent/rules.js";
import type { PostsContext } from "../context.js";
import { requireOriginal, requireOwnPost } from "../find.js";
import type { Post } from "../post.js";
import { isOpen, visibilityMeant } from "../post.js";

export interface PolicyChanges {
  quotePolicy?: QuotePolicy;
  /** `null` lets anyone answer who can see the post. */
  replyRule?: Rule | null;
}

/** The document's `interactionPolicy`. Only what anyone may see can be quoted. */
export function policyProperties(
  author: Account,
  visibility: Visibility,
  { quotePolicy, replyRule }: PolicyChanges,
  before: Policy = {},
): JsonObject {
  const quote = isOpen({ visibility })
    ? quotePolicy
      ? QUOTE_RULES[quotePolicy]
      : before.quote
    : undefined;
  const reply = replyRule === undefined ? before.reply : (replyRule ?? undefined);
  return {
    interactionPolicy: policyDocument(
      { ...before, quote: quote ?? QUOTE_RULES.nobody, reply },
      author.uri,
    ),
  };
}

/** It holds for what comes later. */
export function setPolicy(
  context: PostsContext,
  accountId: Id,
  postId: Id,
  changes: PolicyChanges,
): Promise<Post> {
  return context.db.transaction(async (tx) => {
    const author = await requireLocalAccount(tx, accountId);
    await tx.lock((await requireOwnPost(tx, accountId, postId)).uri);
    const post = await requireOwnPost(tx, accountId, postId);
    if (post.boostOfId) throw notFound("Post");
    await amend(
      context,
      tx,
      post,
      policyProperties(author, visibilityMeant(post), changes, post.policy),
    );
    const changed = await requireOwnPost(tx, accountId, postId);
    await context.hooks.restated.run(tx, changed);
    return changed;
  });
}

export async function requireQuotable(on: Queryable, author: Account, postId: Id): Promise<Post> {
  const post = await requireOriginal(on, author.id, postId);
  if ((await permissionFor(on, post, "quote", author)) !== "denied") return post;
  throw new KithError(404, "not_quotable", "Its author does not let you quote this post");
}

export function quoteProperties({ uri }: Post): JsonObject {
  return { quote: uri, quoteUri: uri, _misskey_quote: uri };
}
