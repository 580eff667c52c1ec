import type { Document } from "../../../activitypub/engine/store.js";
import { readPost, visibilityOf } from "../../../activitypub/vocabulary/post.js";
import { HOUR } from "../../../base/clock.js";
import { isFinal } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import { accountByUri } from "../../accounts/index.js";
import { blocks, holds } from "../../relationships/index.js";
import { completeLater } from "../backfill.js";
import type { Extras, PostsContext, PostWriter } from "../context.js";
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
  how: { delivered: boolean; replaces?: Document },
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
  const reading = await readBody(context, tx, { read, author, previous, extras });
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
    : create(context, tx, reading, { parent, extras, delivered: how.delivered }));
  if (post.local && post.poll) await schedulePollEnd(context, tx, post);
  const orphan = post.inReplyToUri !== null && post.inReplyToId === null && !barred;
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
  tx: Transaction,
  reading: Reading,
  { parent, extras, delivered }: { parent?: Post; extras?: Extras; delivered: boolean },
): Promise<Post> {
  const { ids, clock, hooks } = context;
  const { read, author, body } = reading;
  const now = clock.now();
  const createdAt = Math.min(read.published ?? now, now);
  const fresh = delivered || now - createdAt < FRESH_FOR;
  const updatedAt = Math.min(read.updated ?? 0, now);
  const id = extras?.id ?? (fresh ? ids.next() : ids.at(createdAt));
  const inserted: Post = {
    id,
    uri: read.id,
    accountId: author.id,
    local: author.local,
    visibility: visibilityOf(read, author.followersUrl ?? undefined),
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
    ...body,
  };
  await insertPost(tx, inserted, extras);
  const post = author.local ? inserted : await adoptReplies(tx, inserted);
  await addRecipients(tx, post, reading.recipientIds);
  await indexPost(tx, post);
  await hooks.created.run(tx, post, { fresh });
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
  const post: Post = {
    ...previous,
    ...body,
    visibility: visibilityOf(read, author.followersUrl ?? undefined),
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
  if (post.visibility !== previous.visibility) {
    await count(tx, previous, -1);
    await count(tx, post, 1);
  }
  if (!asksTheSame(previous.poll, post.poll)) {
    await tx.query.deleteFrom("poll_votes").where("post_id", "=", post.id).execute();
  }
  await reviseRecipients(tx, post, reading, earlier);
  await reindexPost(tx, post);
  // What it said to fewer people is not for those who can read it now.
  if (widened) await tx.query.deleteFrom("post_edits").where("post_id", "=", post.id).execute();
  if (barred && (edited || widened)) await detachReply(store, post);
  if (!edited) return post;

  if (!widened) await keepVersion(tx, ids.next(), previous);
  await hooks.edited.run(tx, post, previous);
  return post;
}

function saysOtherwise(one: Post, other: Post): boolean {
  const said = ({ content, spoiler, sensitive, attachments }: Post): string =>
    JSON.stringify([content, spoiler, sensitive, attachments.map((a) => [a.url, a.description])]);
  return said(one) !== said(other) || !asksTheSame(one.poll, other.poll);
}
