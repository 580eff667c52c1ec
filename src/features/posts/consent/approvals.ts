// The documents by which an author's consent is shown to other servers.

import { randomUUID } from "node:crypto";
import { withdrawnBy } from "../../../activitypub/engine/bookkeeping.js";
import type { Document } from "../../../activitypub/engine/store.js";
import { getOne } from "../../../activitypub/engine/store.js";
import type { Approval } from "../../../activitypub/vocabulary/consent.js";
import {
  approvalDocument,
  approves,
  QUOTE_PROPERTIES,
} from "../../../activitypub/vocabulary/consent.js";
import { normalize } from "../../../activitypub/vocabulary/normalize.js";
import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { PUBLIC } from "../../../activitypub/vocabulary/vocabulary.js";
import type { JsonObject } from "../../../base/json.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import { accountsByIds, isAvailable, requireAccount } from "../../accounts/index.js";
import { noteSpreaders } from "../addressing/spreaders.js";
import { unlessPassing } from "../backfill.js";
import { addressing } from "../commands/draft.js";
import { postAs } from "../commands/outbox.js";
import type { PostsContext, PostWriter } from "../context.js";
import type { Post } from "../post.js";
import { isOpen } from "../post.js";
import type { Consent } from "./consents.js";
import { changeConsent } from "./consents.js";

const CLAIMS = [...QUOTE_PROPERTIES, "quoteAuthorization", "approvedBy"];

/** A client can neither make up an approval, nor swap the post that one was for. */
export function guardClaims(document: Document, previous: Document | undefined): void {
  for (const name of previous ? CLAIMS : ["quoteAuthorization", "approvedBy"]) {
    if (previous?.[name] === undefined) delete document[name];
    else document[name] = previous[name];
  }
}

/** Serves a member's approval, to whoever may read their post. Its id is not to be guessed, as it names the other post. */
export async function issueApproval(
  context: PostsContext,
  store: PostWriter,
  consent: Consent,
  target: Post,
): Promise<Consent> {
  const author = await requireAccount(store.tx, target.accountId);
  const id = `${author.uri}/approvals/${randomUUID()}`;
  const approval = {
    kind: consent.kind,
    author: author.uri,
    object: consent.uri,
    target: target.uri,
  };
  const named = (await accountsByIds(store.tx, [consent.account_id, ...target.mentionIds])).map(
    ({ uri }) => uri,
  );
  const audience = isOpen(target) ? { to: [PUBLIC] } : addressing(author, target.visibility, named);
  await store.put({ ...approvalDocument(id, approval), ...audience });
  return changeConsent(context, store.tx, consent, { state: "accepted", approval_uri: id });
}

/** Keeps another server's approval, so that a Delete of it is believed. False if that has come already. */
export async function keepApproval(
  store: PostWriter,
  id: string,
  approval: Approval,
): Promise<boolean> {
  if (await store.contains(withdrawnBy(approval.author), id)) return false;
  await store.insert({ ...approvalDocument(id, approval), to: [PUBLIC] });
  return approves((await getOne(store, id)) ?? {}, approval);
}

/** Asks the approval's own server, out of the share of whoever cites it. */
export async function confirms(
  { federation: { shares, transport } }: PostsContext,
  citing: Account,
  id: string,
  approval: Approval,
): Promise<boolean> {
  if (!sameOrigin(id, approval.author)) return false;
  const fetched = await shares.lookUp(citing.uri, () => transport.fetch(id)).catch(unlessPassing);
  return fetched?.id === id && approves(normalize(fetched), approval);
}

/** A member's Accept or Reject, for another server's account. */
export async function answer(
  { federation: { engine } }: PostsContext,
  store: PostWriter,
  target: Post,
  asker: Account,
  properties: JsonObject,
): Promise<void> {
  const author = await requireAccount(store.tx, target.accountId);
  if (!asker.local && isAvailable(author))
    await engine.postWithin({ ...store, extras: undefined } as PostWriter, author.uri, {
      to: [asker.uri],
      ...properties,
    });
}

/** Tells other servers of a change to a member's post that is no edit. `null` takes a property away. */
export async function amend(
  context: PostsContext,
  tx: Transaction,
  post: Post,
  properties: JsonObject,
): Promise<void> {
  const author = await requireAccount(tx, post.accountId);
  if (!isAvailable(author)) return;
  if (isOpen(post)) await noteSpreaders(tx, author, post);
  const extras = { id: post.id, attachments: post.attachments, quiet: true };
  await postAs(
    context,
    tx,
    author,
    { type: "Update", object: { id: post.uri, ...properties } },
    extras,
  );
}
