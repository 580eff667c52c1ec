import type { Document } from "../../../activitypub/engine/store.js";
import { readPost, visibilityOf } from "../../../activitypub/vocabulary/post.js";
import { HOUR } from "../../../base/clock.js";
import { isFinal } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import { accountByUri } from "../../accounts/index.js";
import { blocks, holds } from "../../relationships/index.js";
import { completeLater } from "../backfill.js";
import { checkApprovalLater } from "../consent/cited-approvals.js";
import { forgetQuote, takeQuote } from "../consent/quotes.js";
import type { Place } from "../consent/replies.js";
import { declineReply, placeOfReply, recordReply } from "../consent/replies.js";
import type { PostsContext, PostWriter } from "../context.js";
import { postByUri } from "../find.js";
import { keepVersion } from "../history.js";
import { recordVote, schedulePollEnd } from "../polls.js";
import { isOpen, type Post } from "../post.js";
import { addRecipients, type Earlier, gainsReaders, reviseRecipients } from "./audience.js";
import { withMemberIds } from "./mentions.js";
import { asksTheSame, type Reading, readBody } from "./read.js";
import { count, insertPost, saveBody } from "./rows.js";
import { adoptReplies, detachReply } from "./threads.js";
import { indexPost, reindexPost } from "./words.js";

/** A fetched post that is younger than this is news, like one that was delivered. */
const FRESH_FOR = 6 * HOUR;

/** Brings the posts table in line with a document that has been saved. */
export async function projectPost(
  context: PostsContext,
  store: PostWriter,
  document: Document,
  how: { delivered: boolean; activityId?: string; replaces?: Document },
): Promise<void> {
  const { tx, extras } = store;
  const read = await tryReadPost(context, tx, document);
  const author = await accountByUri(tx, read?.author);
  if (!read || !author || author.deleted) return;
  // The parent may be arriving, or being deleted, at this very moment.
  if (read.inReplyTo) await tx.lock(read.inReplyTo);
  const answered = await postByUri(tx, read.inReplyTo);
  const barred = answered !== undefined && (await holds(tx, blocks(answered.accountId, author.id)));
  const parent = answered?.boostOfId || barred ? undefined : answered;
  if (read.vote !== undefined) {
    if (parent?.poll) return recordVote(context, tx, parent, author, read.vote);
    // A vote that comes after its poll is gone must not turn up as a message.
    if (visibilityOf(read, author.followersUrl ?? undefined) === "direct") return;
  }

  const previous = how.replaces ? await postByUri(tx, read.id) : undefined;
  if (previous?.boostOfId) return;
  const visibility = visibilityOf(read, author.followersUrl ?? undefined);
  const place =
    parent?.policy?.reply && !previous
      ? await placeOfReply(store, parent, author, read, visibility)
      : "joins";
  if (parent && (place === "dropped" || place === "apart"))
    await store.remove(`${parent.uri}/replies`, read.id);
  if (parent && place === "dropped")
    return how.delivered && !how.replaces
      ? declineReply(context, store, parent, author, read.id)
      : undefined;
  const reading = await readBody(context, tx, { read, author, previous, extras, document });
  const id = previous?.id ?? extras?.id;
  const { body } = reading;
  // The API has attached its uploads already. A client of the outbox names them by URL.
  if (author.local && id && !extras?.attachments && (previous || body.attachments.length > 0))
    body.attachments = await context.media.attachByUrl(tx, author.id, id, body.attachments);
  const earlier = how.replaces && {
    document: how.replaces,
    read: await tryReadPost(context, tx, how.replaces),
  };
  const post = await (previous && earlier
    ? revise(context, store, reading, { previous, earlier, barred })
    : create(context, store, reading, {
        ...how,
        document,
        parent: place === "apart" ? undefined : parent,
        place,
      }));
  if (post.local && post.poll) await schedulePollEnd(context, tx, post);
  const unjoined = post.inReplyToUri !== null && post.inReplyToId === null && !barred;
  if (unjoined && parent?.policy?.reply && !parent.local)
    await checkApprovalLater(context, tx, "reply", document);
  const orphan = unjoined && !parent?.policy?.reply;
  if (how.delivered && (orphan || reading.incomplete)) await completeLater(context, tx, post);
}

async function tryReadPost(
  context: PostsContext,
  tx: Transaction,
  document: Document,
): Promise<Reading["read"] | undefined> {
  try {
    return withMemberIds(context, tx, readPost(document));
  } catch (error) {
    if (isFinal(error)) return undefined;
    throw error;
  }
}

async function create(
  context: PostsContext,
  store: PostWriter,
  reading: Reading,
  how: { document: Document; parent?: Post; place: Place; delivered: boolean; activityId?: string },
): Promise<Post> {
  const { ids, clock, hooks } = context;
  const { tx, extras } = store;
  const { document, parent, place, delivered } = how;
  const { read, author, body } = reading;
  const now = clock.now();
  const createdAt = Math.min(read.published ?? now, now);
  const fresh = delivered || now - createdAt < FRESH_FOR;
  const updatedAt = Math.min(read.updated ?? 0, now);
  const id = extras?.id ?? (fresh ? ids.next() : ids.at(createdAt));
  const visibility = visibilityOf(read, author.followersUrl ?? undefined);
  const inserted: Post = {
    id,
    uri: read.id,
    accountId: author.id,
    local: author.local,
    visibility: place === "held" ? "direct" : visibility,
    awaiting: place === "held" ? visibility : undefined,
    boostOfId: null,
    inReplyToUri: read.inReplyTo ?? null,
    inReplyToId: parent?.id ?? null,
    inReplyToAccountId: parent?.accountId ?? null,
    threadId: parent?.threadId ?? id,
    language: read.language ?? null,
    application: extras?.application,
    createdAt,
    editedAt: updatedAt > createdAt && !read.poll ? updatedAt : null,
    repliesCount: 0,
    boostsCount: 0,
    favouritesCount: 0,
    quotesCount: 0,
    ...body,
  };
  await insertPost(tx, inserted, extras);
  // Only now: a follow of the author that was being made has then been waited for, and is seen.
  await hooks.arriving.run(tx, inserted, author);
  const joined = author.local ? inserted : await adoptReplies(context, tx, inserted);
  await addRecipients(
    tx,
    joined,
    joined.awaiting && parent ? [parent.accountId] : reading.recipientIds,
  );
  await indexPost(tx, joined);
  if (parent && place !== "joins") await recordReply(context, store, joined, parent, how);
  const post = await takeQuote(context, store, joined, {
    unsent: author.local ? document : undefined,
    fresh,
  });
  if (!post.awaiting) await hooks.created.run(tx, post, { fresh });
  return post;
}

async function revise(
  context: PostsContext,
  store: PostWriter,
  reading: Reading,
  { previous, earlier, barred }: { previous: Post; earlier: Earlier; barred: boolean },
): Promise<Post> {
  const { ids, clock, hooks } = context;
  const { tx, extras } = store;
  const { read, author, body } = reading;
  const now = clock.now();
  const edited = saysOtherwise(previous, { ...previous, ...body });
  const visibility = visibilityOf(read, author.followersUrl ?? undefined);
  let post: Post = {
    ...previous,
    ...body,
    visibility: previous.awaiting ? "direct" : visibility,
    awaiting: previous.awaiting && visibility,
    language: read.language ?? null,
    editedAt: edited ? Math.min(read.updated ?? now, now) : previous.editedAt,
  };
  const widened =
    !isOpen(previous) && (isOpen(post) || (await gainsReaders(context, store, reading, earlier)));
  await saveBody(tx, post);
  await tx.query
    .updateTable("posts")
    .set({ visibility: post.visibility, language: post.language, edited_at: post.editedAt })
    .$if(edited, (update) => update.set({ source: extras?.source ?? null }))
    .where("id", "=", post.id)
    .execute();
  const requoted = post.quote?.uri !== previous.quote?.uri;
  if (post.visibility !== previous.visibility || requoted) {
    await count(tx, previous, -1);
    await count(tx, post, 1);
  }
  if (!asksTheSame(previous.poll, post.poll)) {
    await tx.query.deleteFrom("poll_votes").where("post_id", "=", post.id).execute();
  }
  if (!post.awaiting) await reviseRecipients(tx, post, reading, earlier);
  if (requoted) await forgetQuote(tx, previous);
  if (!post.local && (requoted || post.quote?.approval !== previous.quote?.approval))
    post = await takeQuote(context, store, post, { fresh: true });
  if (!edited && post.quote?.state !== previous.quote?.state) await hooks.restated.run(tx, post);
  await reindexPost(tx, post);
  // What it said to fewer people is not for those who can read it now.
  if (widened) await tx.query.deleteFrom("post_edits").where("post_id", "=", post.id).execute();
  if (barred && (edited || widened)) await detachReply(store, post);
  if (!edited) return post;

  if (!widened) await keepVersion(tx, ids.next(), previous);
  if (!post.awaiting) await hooks.edited.run(tx, post, previous);
  return post;
}

function saysOtherwise(one: Post, other: Post): boolean {
  const said = ({ content, spoiler, sensitive, attachments }: Post): string =>
    JSON.stringify([content, spoiler, sensitive, attachments.map((a) => [a.url, a.description])]);
  return said(one) !== said(other) || !asksTheSame(one.poll, other.poll);
}
