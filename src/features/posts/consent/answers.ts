// What other servers say of quotes, replies and boosts.

import { currentStance } from "../../../activitypub/engine/bookkeeping.js";
import { authorOf } from "../../../activitypub/engine/documents.js";
import { requireIds } from "../../../activitypub/engine/inbox/check.js";
import { followerIn } from "../../../activitypub/engine/inbox/follows.js";
import type { Change } from "../../../activitypub/engine/steps.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { withoutBlindRecipients } from "../../../activitypub/vocabulary/addressing.js";
import type { Interaction } from "../../../activitypub/vocabulary/consent.js";
import { APPROVAL_TYPES } from "../../../activitypub/vocabulary/consent.js";
import {
  hasType,
  idOf,
  objectOf,
  sameOrigin,
  typeOf,
} from "../../../activitypub/vocabulary/values.js";
import type { Account } from "../../accounts/index.js";
import { accountByUri, isAvailable, requireAccount } from "../../accounts/index.js";
import type { SqlWriter } from "../../federation/index.js";
import { postAs } from "../commands/outbox.js";
import type { PostsContext } from "../context.js";
import { postById, postByUri } from "../find.js";
import { isOpen } from "../post.js";
import { addBoost } from "../projection/reactions.js";
import { admitReply, attachReply } from "../projection/threads.js";
import { confirms } from "./approvals.js";
import { CHECK_APPROVAL, citedApproval } from "./cited-approvals.js";
import { changeConsent } from "./consents.js";
import { release } from "./held.js";
import { onQuoteAccepted } from "./quote-requests.js";
import { endQuote } from "./quotes.js";
import { noteDeclined, noteWaiting } from "./replies.js";

type Inbound = Change<SqlWriter>;

export function takeAnswers(context: PostsContext): void {
  const { engine } = context.federation;
  for (const type of ["Accept", "Reject"]) {
    engine.inbox.effect(type, async (change, next) => {
      const outcome = await next(change);
      if (!change.local && followerIn(change) === undefined) await onAnswer(context, change);
      return outcome;
    });
  }
  engine.inbox.effect("Delete", async (change, next) => {
    const outcome = await next(change);
    if (outcome === "applied" && hasType(change.object, APPROVAL_TYPES.quote))
      await onRevoked(context, change);
    return outcome;
  });
  context.jobs.handle(CHECK_APPROVAL, ({ kind, uri }) => checkApproval(context, kind, uri));
}

function subjectOf({ activity, object }: Inbound): { kind: Interaction; uri?: string } {
  const asked = object ?? objectOf(activity.object);
  if (hasType(asked, "QuoteRequest")) return { kind: "quote", uri: idOf(asked?.instrument) };
  if (hasType(asked, "Create")) return { kind: "reply", uri: idOf(asked?.object) };
  const kind = hasType(asked, "Announce") ? "boost" : hasType(asked, "Like") ? "like" : "reply";
  return { kind, uri: idOf(activity.object) };
}

async function onAnswer(context: PostsContext, change: Inbound): Promise<void> {
  const { store, activity, actor, type } = change;
  const { tx } = store;
  const [{ kind, uri }, owner] = [subjectOf(change), await accountByUri(tx, actor)];
  if (!uri || !owner) return;
  await tx.lock(uri);
  const [result] = requireIds(activity.result);
  const consent = await tx.query
    .selectFrom("consents")
    .selectAll()
    .where("uri", "=", uri)
    .where("kind", "=", kind)
    .where("owner_id", "=", owner.id)
    .executeTakeFirst();
  if (kind === "quote") {
    if (consent)
      await (type === "Accept"
        ? onQuoteAccepted(context, store, consent, actor, result)
        : endQuote(context, tx, consent));
    return;
  }
  if (kind !== "reply" && type === "Reject") return takeBack(context, change, owner);
  const post = await postByUri(tx, uri);
  const target = post?.boostOfId
    ? await postById(tx, post.boostOfId)
    : await postByUri(tx, post?.inReplyToUri ?? idOf(activity.target));
  if (target?.accountId !== owner.id) return;
  if (!post?.local)
    return type === "Accept" && kind === "reply" ? admitReply(store, target, uri) : undefined;
  if (type === "Reject") {
    if (consent) await changeConsent(context, tx, consent, { state: "rejected" });
    return noteDeclined(tx, post, target);
  }
  const approval = result ?? activity.id;
  if (!consent || !post.awaiting || !approval || !sameOrigin(approval, actor)) return;
  await changeConsent(context, tx, consent, { state: "accepted", approval_uri: approval });
  await noteWaiting(tx, post, target);
  await release(context, store, post, consent, approval);
}

/** A like or a boost that has been declined must not go on showing here. */
async function takeBack(
  context: PostsContext,
  { store, object }: Inbound,
  owner: Account,
): Promise<void> {
  const { tx } = store;
  const [member, target] = [
    await accountByUri(tx, idOf(object?.actor)),
    await postByUri(tx, idOf(object?.object)),
  ];
  if (!member?.local || !isAvailable(member) || target?.accountId !== owner.id) return;
  const stance = { type: typeOf(object) ?? "", actor: member.uri, object: target.uri };
  if ((await currentStance(store, stance)) === object?.id)
    await postAs(context, tx, member, { type: "Undo", object: object?.id });
}

async function onRevoked(
  context: PostsContext,
  { store, activity, object, original }: Inbound,
): Promise<void> {
  const { tx } = store;
  const consent = await tx.query
    .selectFrom("consents")
    .selectAll()
    .where("approval_uri", "=", idOf(object) ?? "")
    .executeTakeFirst();
  if (!consent) return;
  await endQuote(context, tx, consent);
  // Only this server knows who has the quote.
  const post = consent.post_id ? await postById(tx, consent.post_id) : undefined;
  if (!post?.local || !isOpen(post) || !original || !activity.id) return;
  const sender = (await requireAccount(tx, post.accountId)).uri;
  const body = JSON.stringify(withoutBlindRecipients(original));
  const delivery = {
    sender,
    activityId: activity.id,
    type: "Delete",
    body,
    recipients: [`${sender}/followers`],
    blind: [],
  };
  await context.federation.engine.steps.deliver({ store, delivery });
}

/** Between two other servers' accounts, a reply or a boost counts once its approval is confirmed. */
async function checkApproval(
  context: PostsContext,
  kind: "reply" | "boost",
  uri: string,
): Promise<void> {
  const { db, federation } = context;
  const document = await getOne(federation.store, uri);
  const cited = document && citedApproval(document);
  const found =
    cited && (await postByUri(db, idOf(kind === "reply" ? document.inReplyTo : document.object)));
  if (!cited || !found) return;
  const [account, owner] = [
    await accountByUri(db, authorOf(document)),
    await requireAccount(db, found.accountId),
  ];
  if (
    !account ||
    !(await confirms(context, account, cited, {
      kind,
      author: owner.uri,
      object: uri,
      target: found.uri,
    }))
  )
    return;
  await federation.store.transaction(uri, async (store) => {
    const { tx } = store;
    await tx.lock(found.uri);
    const [post, target] = [await postByUri(tx, uri), await postById(tx, found.id)];
    if (!target) return;
    if (kind === "reply") return post && attachReply(tx, post, target);
    if (
      (await currentStance(store, { type: "Announce", actor: account.uri, object: target.uri })) ===
      uri
    )
      await addBoost(
        context,
        { tx, account, post: target, activity: document },
        { approved: true },
      );
  });
}
