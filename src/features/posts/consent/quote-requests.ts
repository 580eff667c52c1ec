// Asking another server for a quote, and answering one that asks.

import { authorOf } from "../../../activitypub/engine/documents.js";
import { requireIds } from "../../../activitypub/engine/inbox/check.js";
import { notOwner } from "../../../activitypub/engine/inbox/object.js";
import type { Change } from "../../../activitypub/engine/steps.js";
import { getOne } from "../../../activitypub/engine/store.js";
import type { Approval } from "../../../activitypub/vocabulary/consent.js";
import { idOf, sameOrigin } from "../../../activitypub/vocabulary/values.js";
import type { Id } from "../../../base/ids.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountById, accountByUri, isAvailable } from "../../accounts/index.js";
import type { SqlWriter } from "../../federation/index.js";
import { registeredDomainOf } from "../../federation/index.js";
import { fetchPostFor, unlessPassing } from "../backfill.js";
import type { PostsContext, PostWriter } from "../context.js";
import { postById, postByUri } from "../find.js";
import { isOpen } from "../post.js";
import { amend, answer, confirms, issueApproval, keepApproval } from "./approvals.js";
import type { Consent } from "./consents.js";
import { addConsent, changeConsent, consentTo, lockConsent } from "./consents.js";
import { endQuote, SETTLE_QUOTE, settleQuote, showQuote } from "./quotes.js";
import { permissionFor } from "./rules.js";

const FETCH_QUOTING: JobName<{ uri: string; quoterId: Id; ownerId: Id }> = "posts.fetch-quoting";

export function runQuoteRequests(context: PostsContext): void {
  const { db, jobs, federation } = context;
  const { engine, shares } = federation;
  engine.inbox.effect("QuoteRequest", async (change, next) => {
    if (!change.local) await onRequest(context, change);
    return next(change);
  });
  // Other servers take our word for whose post it is.
  engine.outbox.effect("QuoteRequest", async (change, next) => {
    const uri = idOf(change.activity.instrument);
    if (authorOf((await getOne(change.store, uri)) ?? {}) !== change.actor)
      throw notOwner(uri ?? "The instrument");
    return next(change);
  });
  jobs.handle(SETTLE_QUOTE, ({ postId }) => settle(context, postId));
  jobs.handle(FETCH_QUOTING, async ({ uri, quoterId, ownerId }) => {
    const [quoter, owner] = [await accountById(db, quoterId), await accountById(db, ownerId)];
    if (quoter && owner && !(await postByUri(db, uri)))
      await shares
        .lookUp(quoter.uri, () => engine.lookUp(uri, { as: owner.uri }))
        .catch(unlessPassing);
  });
}

async function onRequest(
  context: PostsContext,
  { store, activity, actor }: Change<SqlWriter>,
): Promise<void> {
  const { tx } = store;
  const [uri] = requireIds(activity.instrument);
  const [target, quoter] = [
    await postByUri(tx, idOf(activity.object)),
    await accountByUri(tx, actor),
  ];
  // No answer tells of a post that is not for everyone.
  if (
    !uri ||
    !sameOrigin(uri, actor) ||
    !target?.local ||
    target.boostOfId ||
    !isOpen(target) ||
    !quoter
  )
    return;
  await tx.lock(uri);
  await context.federation.shares.spendAnswer(store, actor);
  const post = await postByUri(tx, uri);
  let consent = await consentTo(tx, "quote", uri, target);
  const object = {
    id: activity.id,
    type: "QuoteRequest",
    actor,
    object: target.uri,
    instrument: uri,
  };
  const permission = await permissionFor(tx, target, "quote", quoter);
  const foreign = [post?.accountId, consent?.account_id].some((id) => id && id !== quoter.id);
  if (
    foreign ||
    (consent ? consent.state !== "accepted" : permission === "denied" || permission === "approval")
  ) {
    if (post?.quote?.uri === target.uri && !foreign && !consent)
      await showQuote(context, tx, post, target, "rejected");
    return answer(context, store, target, quoter, { type: "Reject", object });
  }
  consent ??= await addConsent(context, tx, target, {
    kind: "quote",
    uri,
    account_id: quoter.id,
    state: "accepted",
    request_uri: activity.id ?? actor,
  });
  if (!consent.approval_uri) consent = await issueApproval(context, store, consent, target);
  await answer(context, store, target, quoter, {
    type: "Accept",
    object,
    result: consent.approval_uri,
  });
  if (!post) {
    const job = { uri, quoterId: quoter.id, ownerId: target.accountId };
    await context.jobs.enqueue(tx, FETCH_QUOTING, job, {
      cause: registeredDomainOf(actor),
      key: `fetch-quoting ${uri}`,
    });
  } else if (post.quote?.uri === target.uri && !post.awaiting) {
    await context.hooks.restated.run(
      tx,
      await settleQuote(context, store, post, target, { fresh: true }),
    );
  }
}

/** The quoted author's Accept of a member's request. */
export async function onQuoteAccepted(
  context: PostsContext,
  store: PostWriter,
  given: Consent,
  author: string,
  result: string | undefined,
): Promise<void> {
  const { tx } = store;
  const { consent, post, target } = (await lockConsent(tx, given)) ?? {};
  if (
    consent?.state !== "pending" ||
    !post?.local ||
    !target ||
    !result ||
    !sameOrigin(result, author)
  )
    return;
  if (
    !(await keepApproval(store, result, {
      kind: "quote",
      author,
      object: post.uri,
      target: target.uri,
    }))
  )
    return endQuote(context, tx, consent);
  await changeConsent(context, tx, consent, { state: "accepted", approval_uri: result });
  const shown = await showQuote(context, tx, post, target, "accepted");
  await amend(context, tx, shown, { quoteAuthorization: result });
  await context.hooks.restated.run(tx, shown);
}

/** Fetches the quoted post, and then asks for consent or checks the approval that is cited. */
async function settle(context: PostsContext, postId: Id): Promise<void> {
  const { db, federation, hooks } = context;
  const before = await postById(db, postId);
  const author = before && (await accountById(db, before.accountId));
  if (before?.quote?.state !== "pending" || !author || !isAvailable(author)) return;
  const { uri, approval: cited } = before.quote;
  const found = await fetchPostFor(context, author, uri).catch(unlessPassing);
  const owner = found && (await accountById(db, found.accountId));
  if (!found || !owner) return;
  const approval: Approval = {
    kind: "quote",
    author: owner.uri,
    object: before.uri,
    target: found.uri,
  };
  const toCheck = !before.local && !found.local && owner.id !== author.id ? cited : undefined;
  const confirmed = toCheck && (await confirms(context, author, toCheck, approval));

  await federation.store.transaction(before.uri, async (store) => {
    const { tx } = store;
    const [post, target] = [await postById(tx, postId), await postById(tx, found.id)];
    if (!target || post?.quote?.uri !== uri || post.quote.approval !== cited) return;
    if (toCheck) {
      if (!confirmed || !(await keepApproval(store, toCheck, approval)))
        return hooks.restated.run(tx, await showQuote(context, tx, post, target, "rejected"));
      const known = await consentTo(tx, "quote", post.uri, target);
      const accepted = { state: "accepted", approval_uri: toCheck } as const;
      if (known) await changeConsent(context, tx, known, accepted);
      else
        await addConsent(context, tx, target, {
          kind: "quote",
          uri: post.uri,
          account_id: author.id,
          ...accepted,
        });
    }
    const settled = await settleQuote(context, store, post, target, { fresh: true });
    if (settled.quote?.state !== "pending") return hooks.restated.run(tx, settled);
    const consent = post.local && (await consentTo(tx, "quote", post.uri, target));
    if (!consent || consent.request_uri) return;
    // By id, so that no copy of the post waits in the ledger after the post has been deleted.
    const request = {
      type: "QuoteRequest",
      object: target.uri,
      instrument: post.uri,
      to: [owner.uri],
    };
    const { id } = await federation.engine.postWithin(store, author.uri, request);
    await changeConsent(context, tx, consent, { request_uri: id });
  });
}
