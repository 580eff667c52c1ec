// A reply or a boost that waits for approval is a direct post to the one who can give it.

import type { Document } from "../../../activitypub/engine/store.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { idOf } from "../../../activitypub/vocabulary/values.js";
import { accountById, accountsByUris } from "../../accounts/index.js";
import type { PostsContext, PostWriter } from "../context.js";
import { postById, postByUri } from "../find.js";
import type { Post } from "../post.js";
import { addRecipients } from "../projection/audience.js";
import { count, saveBody } from "../projection/rows.js";
import type { Consent } from "./consents.js";
import { takeQuote } from "./quotes.js";

/** What a member makes goes to that account alone. */
export function holdDeliveries({ federation: { engine } }: PostsContext): void {
  engine.step("deliver", (input, next) => {
    const { onlyTo } = input.store as PostWriter;
    return next(
      onlyTo
        ? { ...input, delivery: { ...input.delivery, recipients: [onlyTo], blind: [] } }
        : input,
    );
  });
  for (const type of ["Create", "Update", "Announce"]) {
    engine.outbox.effect(type, async (change, next) => {
      const outcome = await next(change);
      const { store, activity, object } = change;
      const mayWait = type === "Announce" ? object?.interactionPolicy : object?.inReplyTo;
      if (outcome !== "applied" || !mayWait) return outcome;
      const post = await postByUri(store.tx, idOf(type === "Announce" ? activity : object));
      if (!post?.awaiting) return outcome;
      const ownerId = post.boostOfId
        ? (await postById(store.tx, post.boostOfId))?.accountId
        : post.inReplyToAccountId;
      const owner = ownerId ? await accountById(store.tx, ownerId) : undefined;
      const restricted: PostWriter = { ...store, onlyTo: owner?.uri ?? change.actor };
      await engine.sendWithin(restricted, activity as Document, object);
      return "sent";
    });
  }
}

/** Gives it the visibility that it was made with, and sends a member's own to all whom it is for. */
export async function release(
  context: PostsContext,
  store: PostWriter,
  held: Post,
  consent: Consent,
  approvedBy: string,
): Promise<void> {
  const { tx } = store;
  const stored = await getOne(store, held.uri);
  if (!held.awaiting || !stored) return;
  const visible: Post = {
    ...held,
    visibility: held.awaiting,
    awaiting: undefined,
    declined: undefined,
  };
  await count(tx, held, -1);
  await tx.query
    .updateTable("posts")
    .set({ visibility: visible.visibility })
    .where("id", "=", held.id)
    .execute();
  await saveBody(tx, visible);
  await count(tx, visible, 1);
  if (!held.boostOfId) {
    const addressed = (await accountsByUris(tx, recipientsOf(stored))).map(({ id }) => id);
    await addRecipients(tx, visible, [...new Set([...addressed, ...visible.mentionIds])]);
  }
  const document = held.local ? { ...stored, approvedBy } : undefined;
  if (document) await store.put(document);
  const post = await takeQuote(context, store, visible, { unsent: document, fresh: true });
  await context.hooks.created.run(tx, post, { fresh: true });
  const create =
    document && !held.boostOfId && (await getOne(store, consent.request_uri ?? undefined));
  const activity = create ? { ...create, object: document } : held.boostOfId && document;
  if (!activity) return;
  await context.delivery.ledger.forget(tx, [activity.id]);
  await context.federation.engine.sendWithin(store, activity, create ? document : undefined);
}
