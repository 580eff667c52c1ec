// What a member did on another server, taken in with its own date. None of it passes through the
// outbox or runs a hook, so nobody is sent or told anything.

import { randomInt } from "node:crypto";
import { replaceStance } from "../../../activitypub/engine/bookkeeping.js";
import { collectionLinks, OBJECT_COLLECTIONS } from "../../../activitypub/engine/collections.js";
import { getOne } from "../../../activitypub/engine/store.js";
import { readPost } from "../../../activitypub/vocabulary/post.js";
import { isoTime } from "../../../base/clock.js";
import { invalid } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JsonObject } from "../../../base/json.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { Account } from "../../accounts/index.js";
import { attachmentDocument } from "../../media/index.js";
import { fetchPost } from "../backfill.js";
import { addConsent } from "../consent/consents.js";
import { notPermitted, permissionFor } from "../consent/rules.js";
import type { PostsContext } from "../context.js";
import { postByUri, visiblePosts } from "../find.js";
import { pageOf } from "../page.js";
import { addPin } from "../pins.js";
import { pollProperties } from "../polls.js";
import { EMPTY_BODY, isOpen, type Poll, type Post, type Visibility } from "../post.js";
import { addRecipients } from "../projection/audience.js";
import { boostOf, mayBoost } from "../projection/reactions.js";
import { readBody } from "../projection/read.js";
import { addTo, insertPost, saveBody } from "../projection/rows.js";
import { adoptReplies } from "../projection/threads.js";
import { indexPost, reindexPost } from "../projection/words.js";
import { addressing } from "./draft.js";
import { quoteProperties } from "./policy.js";
import { checkPinnable } from "./react.js";

/** One millisecond has at least so many ids. */
const ROOM_IN_A_MOMENT = 2n ** 16n;

export interface Dated {
  createdAt: number;
  visibility: Visibility;
}

export interface PastPost extends Dated {
  /** Its new id, which must be free. */
  uri: string;
  editedAt?: number;
  inReplyTo?: string;
  /** What it says, as a Note's properties. They address nobody. */
  properties: JsonObject;
  mediaIds: Id[];
  /** With its votes. It has ended. */
  poll?: Poll;
  /** One of the author's own, which needs nobody's consent. */
  quoted?: Post;
}

/** The marks say whether they are new. */
export interface Past {
  post(tx: Transaction, author: Account, post: PastPost): Promise<void>;
  /** Gives an imported post these files in place of those it has. It is no edit. */
  attach(tx: Transaction, post: Post, mediaIds: Id[]): Promise<void>;
  boost(tx: Transaction, account: Account, post: Post, how: Dated): Promise<boolean>;
  favourite(tx: Transaction, account: Account, post: Post): Promise<boolean>;
  pin(tx: Transaction, account: Account, post: Post): Promise<boolean>;
  /** One post from its server, without the rest of its thread. */
  fetch(account: Account, url: string): Promise<Post | undefined>;
}

export function createPast(context: PostsContext): Past {
  return {
    post: (tx, author, post) => addPastPost(context, tx, author, post),
    async attach(tx, post, mediaIds) {
      const store = context.federation.store.within(tx);
      const attachments = await context.media.attach(tx, post.accountId, post.id, mediaIds);
      await store.put({
        ...(await getOne(store, post.uri)),
        id: post.uri,
        attachment: attachments.map(attachmentDocument),
      });
      await saveBody(tx, { ...post, attachments });
      await reindexPost(tx, { ...post, attachments });
    },
    boost: (tx, account, post, how) => addPastBoost(context, tx, account, post, how),
    favourite: (tx, account, post) => addPastFavourite(context, tx, account, post),
    async pin(tx, account, post) {
      await checkPinnable(context, tx, account, post);
      const featured = account.featuredUrl ?? `${account.uri}/featured`;
      const added = await context.federation.store.within(tx).add(featured, post.uri);
      if (added) await addPin(context, tx, post);
      return added;
    },
    fetch: (account, url) => fetchPost(context, url, account.uri),
  };
}

async function addPastPost(
  context: PostsContext,
  tx: Transaction,
  author: Account,
  past: PastPost,
): Promise<void> {
  const { uri, createdAt, editedAt, visibility, poll, quoted } = past;
  const store = context.federation.store.within(tx);
  if (past.inReplyTo) await tx.lock(past.inReplyTo);
  const parent = await joinableParent(tx, author, past.inReplyTo);
  const row = await unthreadedRow(context, tx, author, past);
  const attachments = await context.media.attach(tx, author.id, row.id, past.mediaIds);
  const stated: JsonObject = {
    ...past.properties,
    id: uri,
    type: poll ? "Question" : "Note",
    attributedTo: author.uri,
    url: pageOf(context.config, author, row.id),
    published: isoTime(createdAt),
    updated: editedAt === undefined ? undefined : isoTime(editedAt),
    inReplyTo: past.inReplyTo,
    attachment: attachments.map(attachmentDocument),
    ...(author.sensitized && attachments.length > 0 && { sensitive: true }),
    ...addressing(author, visibility, []),
    ...(poll && pollProperties(poll, context.clock.now())),
    ...(quoted && quoteProperties(quoted)),
    ...collectionLinks(uri, OBJECT_COLLECTIONS),
  };
  const present = Object.entries(stated).filter(([, value]) => value != null);
  const document = { ...Object.fromEntries(present), id: uri };
  await store.put(document);
  if (parent?.local) await store.add(`${parent.uri}/replies`, uri);

  const read = readPost(document);
  const extras = { id: row.id, attachments, imported: true };
  const { body, recipientIds } = await readBody(context, tx, { read, author, extras, document });
  const inserted: Post = {
    ...row,
    ...body,
    uri,
    inReplyToUri: past.inReplyTo ?? null,
    inReplyToId: parent?.id ?? null,
    inReplyToAccountId: parent?.accountId ?? null,
    threadId: parent?.threadId ?? row.id,
    language: read.language ?? null,
    editedAt: editedAt ?? null,
    poll,
    quote: quoted && { uri: quoted.uri, postId: quoted.id, state: "accepted", unasked: false },
  };
  await insertPost(tx, inserted, extras);
  const post = await adoptReplies(context, tx, inserted);
  await addRecipients(tx, post, recipientIds);
  await indexPost(tx, post);
  if (quoted) {
    const consent = { uri, account_id: author.id, post_id: post.id };
    await addConsent(context, tx, quoted, { ...consent, kind: "quote", state: "accepted" });
  }
}

/** A reply stands apart from a post that its author could not answer without asking. */
async function joinableParent(
  tx: Transaction,
  author: Account,
  uri: string | undefined,
): Promise<Post | undefined> {
  const known = await postByUri(tx, uri);
  const [parent] = known && !known.boostOfId ? await visiblePosts(tx, author.id, [known.id]) : [];
  const allowed = parent && (await permissionFor(tx, parent, "reply", author)) === "allowed";
  return allowed ? parent : undefined;
}

/** Its id follows the others of its time, as dates in whole seconds would shuffle a thread. */
async function unthreadedRow(
  { ids }: PostsContext,
  tx: Transaction,
  author: Account,
  { createdAt, visibility }: Dated,
): Promise<Omit<Post, "uri">> {
  const first = ids.firstAt(createdAt);
  await tx.lock("past ids");
  const last = await tx.query
    .selectFrom("posts")
    .select("id")
    .where("id", ">=", first)
    .where("id", "<", String(BigInt(first) + ROOM_IN_A_MOMENT))
    .orderBy("id", "desc")
    .limit(1)
    .executeTakeFirst();
  // A gap, while there is room, makes it unlikely that a deleted post's id is given again.
  const after = BigInt(last?.id ?? first);
  const gap = after - BigInt(first) < ROOM_IN_A_MOMENT / 2n ? randomInt(1024) : 0;
  const id = String(after + 1n + BigInt(gap));
  return {
    ...EMPTY_BODY,
    id,
    accountId: author.id,
    local: true,
    visibility,
    boostOfId: null,
    inReplyToUri: null,
    inReplyToId: null,
    inReplyToAccountId: null,
    threadId: id,
    language: null,
    createdAt,
    editedAt: null,
    repliesCount: 0,
    boostsCount: 0,
    favouritesCount: 0,
    quotesCount: 0,
  };
}

async function addPastBoost(
  context: PostsContext,
  tx: Transaction,
  account: Account,
  post: Post,
  how: Dated,
): Promise<boolean> {
  if (await boostOf(tx, account.id, post.id)) return false;
  if (!mayBoost(account.id, post)) throw invalid("Only public and unlisted posts can be boosted");
  if ((await permissionFor(tx, post, "boost", account)) !== "allowed") throw notPermitted("boost");
  const visibility = isOpen(post) && how.visibility !== "direct" ? how.visibility : "private";
  const row = await unthreadedRow(context, tx, account, { ...how, visibility });
  const uri = await keepStance(context, tx, account, post, "Announce", {
    published: isoTime(how.createdAt),
    ...addressing(account, visibility, []),
  });
  await insertPost(tx, { ...row, uri, boostOfId: post.id }, { id: row.id, imported: true });
  return true;
}

async function addPastFavourite(
  context: PostsContext,
  tx: Transaction,
  account: Account,
  post: Post,
): Promise<boolean> {
  const liked = tx.query.selectFrom("favourites").select("id").where("post_id", "=", post.id);
  if (await liked.where("account_id", "=", account.id).executeTakeFirst()) return false;
  if ((await permissionFor(tx, post, "like", account)) === "denied") throw notPermitted("like");
  await context.federation.store.within(tx).add(`${account.uri}/liked`, post.uri);
  const uri = await keepStance(context, tx, account, post, "Like", {});
  await tx.query
    .insertInto("favourites")
    .values({ id: context.ids.next(), account_id: account.id, post_id: post.id, uri })
    .execute();
  await addTo(tx, post.id, "favourites_count", 1);
  return true;
}

/** Stores the activity that an Undo will need, and returns its id. */
async function keepStance(
  { federation }: PostsContext,
  tx: Transaction,
  { uri: actor }: Account,
  post: Post,
  type: "Like" | "Announce",
  more: JsonObject,
): Promise<string> {
  const store = federation.store.within(tx);
  const id = await federation.engine.steps.newId({ actor, kind: "activities" });
  await store.insert({ id, type, actor, object: post.uri, ...more });
  await replaceStance(store, { type, actor, object: post.uri }, id);
  if (post.local) await store.add(`${post.uri}/${type === "Like" ? "likes" : "shares"}`, id);
  return id;
}
