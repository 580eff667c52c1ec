// What becomes of a reply to a post whose author has said who may answer.

import type { Document } from "../../../activitypub/engine/store.js";
import type { Post as Read, Visibility } from "../../../activitypub/vocabulary/post.js";
import { PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import { invalid } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import { requireAccount } from "../../accounts/index.js";
import { recordUnreached, unreachedAccount } from "../addressing/unreached.js";
import type { PostsContext, PostWriter } from "../context.js";
import type { Post } from "../post.js";
import { isOpen, visibilityMeant } from "../post.js";
import { saveBody } from "../projection/rows.js";
import { answer, issueApproval } from "./approvals.js";
import { approvedUnder } from "./cited-approvals.js";
import type { Consent } from "./consents.js";
import { addConsent, consentTo } from "./consents.js";
import { notPermitted, permissionFor } from "./rules.js";

/** "apart": it stands, outside the thread. "held": only its author and the one it answers see it. */
export type Place = "joins" | "vouched" | "held" | "apart" | "dropped";

/** Throws if a member may not. */
export async function placeOfReply(
  store: PostWriter,
  parent: Post,
  author: Account,
  { id, recipients }: Read,
  visibility: Visibility,
): Promise<Place> {
  const { tx } = store;
  const permission = await permissionFor(tx, parent, "reply", author);
  if (permission === "allowed") return "joins";
  if (permission === "vouched" && parent.local) return "vouched";
  if (author.local) {
    if (permission === "denied") throw notPermitted("reply");
    const owner = await requireAccount(tx, parent.accountId);
    if (recipients.includes(owner.uri)) return "held";
    throw invalid(`This reply needs the approval of @${owner.handle}, and so must mention them`);
  }
  if (!parent.local && (await store.contains(approvedUnder(parent.uri), id))) return "joins";
  // A message that others cannot see takes nothing from the thread, and must not be lost.
  if (!parent.local || visibility === "direct") return "apart";
  const { state } = (await consentTo(tx, "reply", id, parent)) ?? {};
  if (state === "accepted") return "joins";
  return permission === "denied" || state === "rejected" ? "dropped" : "held";
}

/** `activityId` is the Create's, and `document` the reply's, which has not been sent yet if it is local. */
export async function recordReply(
  context: PostsContext,
  store: PostWriter,
  reply: Post,
  parent: Post,
  { document, activityId }: { document: Document; activityId?: string },
): Promise<void> {
  const { tx } = store;
  await tx.query
    .deleteFrom("consents")
    .where("uri", "=", reply.uri)
    .where("kind", "=", "reply")
    .execute();
  const consent = await addConsent(context, tx, parent, {
    kind: "reply",
    uri: reply.uri,
    account_id: reply.accountId,
    post_id: reply.id,
    state: "pending",
    request_uri: activityId,
  });
  if (reply.awaiting) {
    if (reply.local) await noteWaiting(tx, reply, parent, "your reply waits for their approval");
    if (parent.local) await context.hooks.awaited.run(tx, reply, parent.accountId);
    return;
  }
  const approvedBy = await approve(context, store, consent, reply, parent);
  if (reply.local) await store.put(Object.assign(document, { approvedBy }));
}

/** Returns the approval's id. */
export async function approve(
  context: PostsContext,
  store: PostWriter,
  consent: Consent,
  reply: Post,
  parent: Post,
): Promise<string> {
  const result = (await issueApproval(context, store, consent, parent)).approval_uri ?? "";
  const [author, replier] = [
    await requireAccount(store.tx, parent.accountId),
    await requireAccount(store.tx, reply.accountId),
  ];
  // Mastodon never cites an approval, so the member's followers hear of it from here.
  const open = isOpen(parent) && isOpen({ visibility: visibilityMeant(reply) });
  const cc = open ? [PUBLIC, `${author.uri}/followers`] : undefined;
  await answer(context, store, parent, replier, {
    type: "Accept",
    object: reply.uri,
    target: parent.uri,
    result,
    cc,
  });
  return result;
}

/** Its author sees this among the post's deliveries. */
export async function noteWaiting(
  tx: Transaction,
  reply: Post,
  parent: Post,
  reason?: string,
): Promise<void> {
  const owner = await requireAccount(tx, parent.accountId);
  await tx.query
    .deleteFrom("unreached")
    .where("post_id", "=", reply.id)
    .where("recipient", "=", `@${owner.handle}`)
    .execute();
  if (reason) await recordUnreached(tx, reply.id, unreachedAccount(owner, reason));
}

export async function noteDeclined(
  tx: Transaction,
  reply: Post,
  parent: Post,
  reason = "they have declined your reply",
): Promise<void> {
  if (reply.awaiting) await saveBody(tx, { ...reply, declined: true });
  await noteWaiting(tx, reply, parent, reason);
}

/** Servers that wait for approval must hear that there will be none. */
export async function declineReply(
  context: PostsContext,
  store: PostWriter,
  parent: Post,
  author: Account,
  uri: string,
): Promise<void> {
  await context.federation.shares.spendAnswer(store, author.uri);
  if (isOpen(parent)) await answer(context, store, parent, author, { type: "Reject", object: uri });
}
