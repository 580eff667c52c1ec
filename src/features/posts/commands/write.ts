import { getOne } from "../../../activitypub/engine/store.js";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { idOf } from "../../../activitypub/vocabulary/values.js";
import { isPublic } from "../../../activitypub/vocabulary/vocabulary.js";
import { invalid, notFound } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import {
  accountById,
  accountsByIds,
  checkVisibility,
  readAccountAhead,
  requireAccount,
  requireLocalAccount,
  type TextLinks,
} from "../../accounts/index.js";
import type { Details } from "../../media/index.js";
import { HIGHEST_LIMITS } from "../../settings/index.js";
import { checkAllowedMentions } from "../addressing/allowed.js";
import { mentionsIn } from "../addressing/mentions.js";
import { noteSpreaders } from "../addressing/spreaders.js";
import { forgetUnreached, recordUnreached } from "../addressing/unreached.js";
import { approveByUse } from "../consent/requests.js";
import type { Extras, PostsContext } from "../context.js";
import { postById, requireOriginal, requireOwnPost } from "../find.js";
import { pageOf, postsAt } from "../page.js";
import { textWithHandles } from "../plain-text.js";
import { pollProperties } from "../polls.js";
import { isOpen, type Post, type Visibility, visibilityMeant } from "../post.js";
import { asksTheSame } from "../projection/read.js";
import { addressing, checkDraft, type Draft, newPoll, noteProperties, textsOf } from "./draft.js";
import { checkIdempotencyKey, claimKey, keepKey, postedBefore } from "./idempotency.js";
import { saidIn } from "./limits.js";
import { postAs } from "./outbox.js";
import { policyProperties, quoteProperties, requireQuotable } from "./policy.js";

export interface NewPost extends Draft {
  /** The author's default if absent. */
  visibility?: Visibility;
  inReplyToId?: Id;
  quotedId?: Id;
  appId?: Id;
  /** If given, a post that mentions any other account is refused. */
  allowedMentions?: Id[];
  /** The same key within an hour gives the same post, and makes no other. */
  idempotencyKey?: string;
  /** It was within the limits when it was scheduled, so lowering them since does not stop it. */
  accepted?: boolean;
}

export interface PostEdit extends Draft {
  /** New alt texts and focal points. */
  media?: (Details & { id: Id })[];
  /** The poll ends, or has ended, when it was going to, whatever its `expiresIn`. */
  keepsPollEnd?: boolean;
}

export interface DeleteOptions {
  /** Deletes its uploads at once, which are otherwise kept a while for a redraft. */
  deleteMedia?: boolean;
  /** Runs first in the transaction, with the post locked. What it throws calls the delete off. */
  confirm?(tx: Transaction): Promise<void>;
}

/** More to do in the transaction that makes a post. If it throws, there is no post. */
export type Alongside = (tx: Transaction, post: Post) => Promise<void>;

export async function createPost(
  context: PostsContext,
  accountId: Id,
  input: NewPost,
  alongside?: Alongside,
): Promise<Post> {
  const { db, ids, clock, config, accounts, auth, media } = context;
  const { text = "", mediaIds = [], idempotencyKey, appId, byApp } = input;
  const on = db.glance();
  const [{ values, chosen }, author, defaults, app] = await inOrder([
    context.settings.state(on),
    requireLocalAccount(on, accountId),
    accounts.settings(accountId, on),
    appId ? auth.apps.find(appId, on) : undefined,
  ]);
  checkDraft(input, {
    origin: config.origin,
    server: { values: input.accepted ? { ...values, ...HIGHEST_LIMITS } : values, chosen },
    quotes: input.quotedId !== undefined,
  });
  checkIdempotencyKey(idempotencyKey);
  const asked = checkVisibility(input.visibility ?? defaults.visibility, "visibility");
  const quoted = input.quotedId ? await requireQuotable(db, author, input.quotedId) : undefined;
  const visibility = quoted && !isOpen(quoted) && asked !== "direct" ? "private" : asked;
  const policy = {
    quotePolicy: input.quotePolicy ?? defaults.quotePolicy,
    replyRule: input.replyRule === undefined ? defaults.replyRules[visibility] : input.replyRule,
  };
  const draft = {
    ...input,
    language: input.language ?? defaults.language,
    sensitive: input.sensitive ?? (defaults.sensitive && mediaIds.length > 0),
  };
  const parent = input.inReplyToId
    ? await requireOriginal(db, accountId, input.inReplyToId)
    : undefined;
  const found = await mentionsIn(context, accountId, input, visibility);
  checkAllowedMentions(found.mentioned, input.allowedMentions);
  const named = await namedIn(db, found, parent, visibility);
  const quotedAuthor =
    quoted && quoted.accountId !== accountId && (await requireAccount(db, quoted.accountId));
  if (quotedAuthor && !named.includes(quotedAuthor.uri)) {
    if (visibility === "direct")
      throw invalid(`A direct post that quotes @${quotedAuthor.handle} must mention them`);
    // They must be able to read what they are asked to consent to.
    named.push(quotedAuthor.uri);
  }
  const more = {
    emojis: await media.emojis.usedIn(db, textsOf(input)),
    quotedUrl: quoted && (quoted.url ?? quoted.uri),
  };

  return db.transaction(async (tx) => {
    const asking = idempotencyKey && postedBefore(context, tx, accountId, idempotencyKey);
    readAccountAhead(tx, author.uri);
    context.federation.store.within(tx).readAhead(author.uri);
    const earlier = await asking;
    if (earlier) return earlier;
    const keyed = byApp?.key && (await claimKey(context, tx, author, byApp.key));
    if (keyed) return keyed;
    if (parent && visibility !== "direct") await approveByUse(context, tx, accountId, parent);
    const id = ids.next();
    const attachments = mediaIds.length > 0 ? await media.attach(tx, accountId, id, mediaIds) : [];
    const poll = input.poll && newPoll(input.poll, clock.now());
    const note = withoutNulls({
      type: poll ? "Question" : "Note",
      url: pageOf(config, author, id, idOf(byApp?.properties.id)),
      inReplyTo: parent?.uri,
      ...addressing(author, visibility, named),
      ...policyProperties(author, visibility, policy),
      ...(quoted && quoteProperties(quoted)),
      ...noteProperties(draft, found, attachments, more),
      ...pollProperties(poll, clock.now()),
    });
    const extras = {
      id,
      source: byApp?.html === undefined ? text : undefined,
      attachments,
      hideTotals: poll?.hideTotals,
      application: app && { name: app.name, website: app.website },
      idempotencyKey,
    };
    await postAs(context, tx, author, note, extras);
    await recordUnreached(tx, id, found.unreached);
    const post = await requireOwnPost(tx, accountId, id);
    if (byApp?.key) await keepKey(context, tx, author, byApp.key, post);
    const page = idOf(byApp?.properties.url);
    if (page) await context.federation.store.within(tx).add(postsAt(page), post.uri);
    await alongside?.(tx, post);
    return post;
  });
}

/** The edit replaces all that the post says. Who may see it can only grow, by new mentions. */
export async function editPost(
  context: PostsContext,
  accountId: Id,
  id: Id,
  edit: PostEdit,
): Promise<Post> {
  const { db, clock, federation, media } = context;
  const source = edit.byApp?.html === undefined ? (edit.text ?? "") : undefined;
  const author = await requireLocalAccount(db, accountId);
  const current = await requireOwnPost(db, accountId, id);
  const { uri, quote } = current;
  const visibility = visibilityMeant(current);
  if (current.boostOfId) throw notFound("Post");
  const mediaIds = edit.mediaIds ?? current.attachments.map((attachment) => attachment.id);
  checkDraft(
    { ...edit, mediaIds },
    {
      origin: context.config.origin,
      server: await context.settings.state(),
      quotes: quote !== undefined,
      before: saidIn(current, await sourceOf(db, current)),
    },
  );
  const quoted = quote?.postId ? await postById(db, quote.postId) : undefined;
  const more = {
    emojis: await media.emojis.usedIn(db, textsOf(edit)),
    quotedUrl: quoted?.url ?? quote?.uri,
  };
  // Those whom it names were never sent it from here, and mending a word is not to send it.
  const sealed = !isOpen({ visibility }) && (await isImported(db, id));
  const found = await mentionsIn(context, accountId, sealed ? {} : edit, visibility);

  return db.transaction(async (tx) => {
    await tx.lock(uri);
    const post = await requireOwnPost(tx, accountId, id);
    if (edit.mediaIds) await media.attach(tx, accountId, id, edit.mediaIds);
    const changed = edit.mediaIds ?? edit.media;
    const attachments = changed ? await media.describe(tx, id, edit.media ?? []) : post.attachments;
    const asked = edit.poll && newPoll(edit.poll, clock.now());
    if (asked && post.poll && edit.keepsPollEnd) asked.expiresAt = post.poll.expiresAt;
    const kept = asked && post.poll && asksTheSame(asked, post.poll);
    const given = kept && post.poll ? { ...post.poll, expiresAt: asked.expiresAt } : asked;
    const poll = edit.byApp ? post.poll : given;
    const draft = {
      ...edit,
      language: edit.language ?? post.language,
      sensitive: edit.sensitive ?? post.sensitive,
    };
    // From the document's open fields alone, so that a blind recipient stays blind.
    const before = recipientsOf((await getOne(federation.store.within(tx), uri)) ?? {}, [
      "to",
      "cc",
    ]);
    const named = [...new Set([...before, ...found.mentioned.map((each) => each.uri)])].filter(
      (each) => !isPublic(each) && each !== author.followersUrl,
    );
    const audience = addressing(author, visibility, named);
    const object = {
      id: uri,
      ...audience,
      ...((edit.quotePolicy || edit.replyRule !== undefined) &&
        policyProperties(author, visibility, edit, post.policy)),
      ...noteProperties(draft, found, attachments, more),
      ...pollProperties(poll, clock.now()),
    };
    const type = poll ? "Question" : "Note";
    const extras: Extras = { id, type, source, attachments, hideTotals: asked?.hideTotals };
    if (!post.awaiting) await forgetUnreached(tx, id);
    await recordUnreached(tx, id, found.unreached);
    if (isOpen(post)) await noteSpreaders(tx, author, post);
    await postAs(context, tx, author, { type: "Update", object, ...audience }, extras);
    return requireOwnPost(tx, accountId, id);
  });
}

/** Returns the post as it was, with its text as typed, for a redraft. */
export function deletePost(
  context: PostsContext,
  accountId: Id,
  id: Id,
  { deleteMedia, confirm }: DeleteOptions = {},
): Promise<Post & { source: string }> {
  return context.db.transaction(async (tx) => {
    const author = await requireLocalAccount(tx, accountId);
    await tx.lock((await requireOwnPost(tx, accountId, id)).uri);
    await confirm?.(tx);
    const post = await requireOwnPost(tx, accountId, id);
    const source = await sourceOf(tx, post);
    const activity = { type: post.boostOfId ? "Undo" : "Delete", object: post.uri };
    await noteSpreaders(tx, author, post);
    await postAs(context, tx, author, activity);
    if (deleteMedia) await context.media.discard(tx, accountId, post.attachments);
    return { ...post, source, attachments: await context.media.released(tx, post.attachments) };
  });
}

export async function sourceOf(on: Queryable, post: Post): Promise<string> {
  const row = await on.query
    .selectFrom("posts")
    .select("source")
    .where("id", "=", post.id)
    .executeTakeFirst();
  return row?.source ?? textWithHandles(post.content, await accountsByIds(on, post.mentionIds));
}

async function isImported(on: Queryable, id: Id): Promise<boolean> {
  const row = await on.query
    .selectFrom("posts")
    .select("imported")
    .where("id", "=", id)
    .executeTakeFirst();
  return row?.imported === true;
}

/** Whoever is answered hears of an open reply even if it does not mention them. */
async function namedIn(
  on: Queryable,
  { mentioned }: TextLinks,
  parent: Post | undefined,
  visibility: Visibility,
): Promise<string[]> {
  const answered =
    parent && isOpen({ visibility }) ? await accountById(on, parent.accountId) : undefined;
  return [...new Set([...mentioned, ...(answered ? [answered] : [])].map(({ uri }) => uri))];
}

/** `Promise.all`, but of several failures it is the first in the list that is thrown. */
async function inOrder<const Reads extends unknown[]>(
  reads: Reads,
): Promise<{ -readonly [At in keyof Reads]: Awaited<Reads[At]> }> {
  for (const result of await Promise.allSettled(reads))
    if (result.status === "rejected") throw result.reason;
  return Promise.all(reads);
}

function withoutNulls(document: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(document).filter(([, value]) => value !== null));
}
