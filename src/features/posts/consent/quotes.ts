// A quote shows only with the consent of whoever is quoted (FEP-044f).

import { sql } from "kysely";
import { isTombstone } from "../../../activitypub/engine/documents.js";
import type { Document } from "../../../activitypub/engine/store.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { readQuote } from "../../../activitypub/vocabulary/consent.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { ConsentState, Quote } from "../../../platform/database/schema/posts.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { requireAccount } from "../../accounts/index.js";
import { registeredDomainOf } from "../../federation/index.js";
import { addressing } from "../commands/draft.js";
import { postAs } from "../commands/outbox.js";
import type { PostsContext, PostWriter } from "../context.js";
import { postById, postByUri } from "../find.js";
import type { Post } from "../post.js";
import { isOpen } from "../post.js";
import { addRecipients } from "../projection/audience.js";
import { countQuote, saveBody } from "../projection/rows.js";
import { amend, issueApproval } from "./approvals.js";
import type { Consent } from "./consents.js";
import { addConsent, changeConsent, consentTo, lockConsent } from "./consents.js";
import { permissionFor } from "./rules.js";

export const SETTLE_QUOTE: JobName<{ postId: Id }> = "posts.settle-quote";

/** What a document claims, with what is known of the same claim already. */
export function claimedQuote(document: JsonObject, before: Quote | undefined): Quote | undefined {
  const claim = readQuote(document);
  if (claim && claim.uri === before?.uri) return { ...before, approval: claim.approval };
  return claim && { ...claim, state: claim.uri ? "pending" : "deleted" };
}

/** Decides what can be decided without the network, and leaves the rest to a job. `unsent` is a local post's document. */
export async function takeQuote(
  context: PostsContext,
  store: PostWriter,
  post: Post,
  how: { unsent?: Document; fresh: boolean },
): Promise<Post> {
  if (!post.quote?.uri || post.awaiting) return post;
  const { tx } = store;
  const target = post.quote.postId
    ? await postById(tx, post.quote.postId)
    : await postByUri(tx, post.quote.uri);
  const settled = target ? await settleQuote(context, store, post, target, how) : post;
  const worthAsking = !target || (!target.local && (post.local || post.quote.approval));
  if (settled.quote?.state === "pending" && worthAsking) {
    const cause = post.local ? undefined : registeredDomainOf(post.uri);
    await context.jobs.enqueue(
      tx,
      SETTLE_QUOTE,
      { postId: post.id },
      { cause, key: `settle-quote ${post.id} ${post.quote.approval}` },
    );
  }
  return settled;
}

export async function settleQuote(
  context: PostsContext,
  store: PostWriter,
  post: Post,
  target: Post,
  { unsent, fresh }: { unsent?: Document; fresh: boolean },
): Promise<Post> {
  const { tx } = store;
  if (!post.quote || target.boostOfId || target.id === post.id)
    return showQuote(context, tx, post, target, "rejected");
  const known = await consentTo(tx, "quote", post.uri, target);
  // Someone else has asked in this post's name.
  if (known && known.account_id !== post.accountId)
    return showQuote(context, tx, post, target, "rejected");
  if (known) {
    if (known.post_id !== post.id) await changeConsent(context, tx, known, { post_id: post.id });
    // It asked, and so is for that member's eyes, whatever its addressing.
    if (known.state === "accepted" && known.request_uri && target.local)
      await addRecipients(tx, post, [target.accountId]);
    const citesAnother =
      !post.local &&
      !target.local &&
      known.state === "accepted" &&
      known.approval_uri &&
      known.approval_uri !== post.quote.approval;
    return showQuote(
      context,
      tx,
      post,
      target,
      citesAnother ? (post.quote.approval ? "pending" : "revoked") : known.state,
      { fresh },
    );
  }
  const state = await firstState(tx, post, target);
  if (state === "rejected" || (state === "pending" && !post.local))
    return showQuote(context, tx, post, target, state);
  const consent = await addConsent(context, tx, target, {
    kind: "quote",
    uri: post.uri,
    account_id: post.accountId,
    post_id: post.id,
    state,
  });
  const shown = await showQuote(context, tx, post, target, state, { fresh });
  if (!post.local || !target.local || post.accountId === target.accountId) return shown;
  const { approval_uri: quoteAuthorization } = await issueApproval(context, store, consent, target);
  if (unsent) await store.put(Object.assign(unsent, { quoteAuthorization }));
  else await amend(context, tx, shown, { quoteAuthorization });
  return shown;
}

async function firstState(tx: Transaction, post: Post, target: Post): Promise<ConsentState> {
  if (post.accountId === target.accountId) return "accepted";
  if (!post.local && !post.quote?.unasked) return "pending";
  // Neither server knows of consent.
  if (!post.local && !target.local && !target.policy?.quote)
    return isOpen(target) ? "accepted" : "rejected";
  const permission = await permissionFor(
    tx,
    target,
    "quote",
    await requireAccount(tx, post.accountId),
  );
  if (post.local && !target.local) return permission === "denied" ? "rejected" : "pending";
  return permission === "allowed" || (permission === "vouched" && target.local)
    ? "accepted"
    : "rejected";
}

/** The one way in which the state that readers see changes. */
export async function showQuote(
  context: PostsContext,
  tx: Transaction,
  post: Post,
  target: Post,
  state: ConsentState,
  { fresh = true } = {},
): Promise<Post> {
  const { quote } = post;
  if (!quote || (quote.state === state && quote.postId === target.id)) return post;
  const shown = { ...post, quote: { ...quote, postId: target.id, state } };
  await saveBody(tx, shown);
  const [was, is] = [quote.state === "accepted", state === "accepted"];
  if (was === is) return shown;
  await countQuote(tx, is ? shown : post, is ? 1 : -1);
  if (fresh || was) await context.hooks.quoted.run(tx, shown, target, { undone: was });
  return shown;
}

/** Call when a post goes, or comes to quote another. A refusal is remembered, or fetching the post again would undo it. */
export async function forgetQuote(tx: Transaction, post: Post): Promise<void> {
  const its = sql<boolean>`post_id = ${post.id} and kind = 'quote'`;
  await tx.query.deleteFrom("consents").where(its).where("state", "=", "pending").execute();
  await tx.query.updateTable("consents").set({ post_id: null }).where(its).execute();
}

/** Ends a quote or the request for one, by whichever author's word. */
export async function endQuote(
  context: PostsContext,
  tx: Transaction,
  given: Consent,
): Promise<void> {
  const { consent, post, target } = (await lockConsent(tx, given)) ?? {};
  if (!consent || !target || (consent.state !== "accepted" && consent.state !== "pending")) return;
  const state = consent.state === "accepted" ? "revoked" : "rejected";
  await changeConsent(context, tx, consent, { state });
  if (post) {
    const shown = await showQuote(context, tx, post, target, state);
    if (post.local && consent.approval_uri)
      await amend(context, tx, shown, { quoteAuthorization: null });
    await context.hooks.restated.run(tx, shown);
  }
  const approval =
    target.local &&
    (await getOne(context.federation.store.within(tx), consent.approval_uri ?? undefined));
  if (!approval || isTombstone(approval)) return;
  const [author, quoter] = [
    await requireAccount(tx, target.accountId),
    await requireAccount(tx, consent.account_id),
  ];
  // In bcc, as the quote may have been a private one.
  await postAs(context, tx, author, {
    type: "Delete",
    object: approval.id,
    ...addressing(author, "public", []),
    bcc: [quoter.uri],
  });
}
