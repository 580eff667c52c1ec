import { readRemoteCollection } from "../../activitypub/engine/outbox/remote-collections.js";
import { type Document, getOne } from "../../activitypub/engine/store.js";
import { readPost } from "../../activitypub/vocabulary/post.js";
import { idOf, idsOf, objectOf, sameOrigin } from "../../activitypub/vocabulary/values.js";
import { MINUTE } from "../../base/clock.js";
import { isFinal, KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Json } from "../../base/json.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { type Account, accountById, accountByUri } from "../accounts/index.js";
import { readersShareOf, registeredDomainOf } from "../federation/index.js";
import type { PostsContext } from "./context.js";
import { postById, postByUri } from "./find.js";
import { isOpen, type Post } from "./post.js";
import { saveBody } from "./projection/rows.js";
import { admitReply } from "./projection/threads.js";
import { recheckLater } from "./recheck.js";

// What a post refers to and this server lacks is fetched in the background, within these bounds.
const MAX_ANCESTORS = 40;
const MAX_MENTIONS = 20;
const MAX_REPLIES = 60;
const MAX_REPLY_PAGES = 4;
const REPLIES_FRESH_FOR = 15 * MINUTE;

const COMPLETE: JobName<{ postId: Id }> = "posts.complete";
const FETCH_REPLIES: JobName<{ postId: Id }> = "posts.fetch-replies";

/** Has the post's missing ancestors and mentioned accounts fetched. */
export function completeLater(
  { jobs }: PostsContext,
  tx: Transaction,
  post: Post,
  shareOf = registeredDomainOf,
): Promise<void> {
  const cause = post.local ? undefined : shareOf(post.uri);
  return jobs.enqueue(
    tx,
    COMPLETE,
    { postId: post.id },
    { key: `complete-post ${post.id}`, cause },
  );
}

/** Has the rest of a remote post's thread fetched, unless that was done a short while ago. */
export async function refreshThread(
  context: PostsContext,
  post: Post,
  { justFetched = false }: { justFetched?: boolean } = {},
): Promise<void> {
  const { db, jobs, clock } = context;
  if (post.local || !isOpen(post)) return;
  const due = db.query
    .selectFrom("posts")
    .select("id")
    .where("id", "=", post.id)
    .where((eb) =>
      eb(eb.fn.coalesce("replies_fetched_at", eb.lit(0)), "<", clock.now() - REPLIES_FRESH_FOR),
    );
  if (!(await due.executeTakeFirst())) return;
  await db.transaction(async (tx) => {
    await tx.query
      .updateTable("posts")
      .set({ replies_fetched_at: clock.now() })
      .where("id", "=", post.id)
      .execute();
    if (!justFetched) await recheckLater(context, tx, post);
    await completeLater(context, tx, post, readersShareOf);
    await jobs.enqueue(
      tx,
      FETCH_REPLIES,
      { postId: post.id },
      { key: `fetch-replies ${post.id}`, cause: readersShareOf(post.uri) },
    );
  });
}

export function runBackfill(context: PostsContext): void {
  const { db, jobs } = context;
  jobs.handle(COMPLETE, async ({ postId }, { cause: spender }) => {
    const post = await postById(db, postId);
    const author = post && (await accountById(db, post.accountId));
    if (!post || !author) return;
    await fetchMentions(context, post, author, spender);
    let uri = post.inReplyToUri;
    for (let depth = 0; uri && depth < MAX_ANCESTORS; depth++) {
      const parent = await fetchPostFor(context, author, uri, spender).catch(unlessPassing);
      uri = parent?.inReplyToUri ?? null;
    }
  });
  jobs.handle(FETCH_REPLIES, ({ postId }) => fetchReplies(context, postId));
}

/** The post at a URL, from here or else from its server. `as` is the local actor who asks. */
export async function fetchPost(
  { db, federation }: PostsContext,
  url: string,
  as?: string,
): Promise<Post | undefined> {
  return (
    (await postByUri(db, url)) ?? postByUri(db, (await federation.engine.lookUp(url, { as })).id)
  );
}

/** The same, because of something that `cause` has sent, and so out of its share or `spender`'s. */
export async function fetchPostFor(
  context: PostsContext,
  cause: Account,
  url: string,
  spender?: string,
): Promise<Post | undefined> {
  const { db, federation } = context;
  if (cause.local) return fetchPost(context, url);
  const fetch = (): Promise<Document> => federation.engine.lookUp(url);
  return (
    (await postByUri(db, url)) ??
    postByUri(db, (await federation.shares.lookUp(cause.uri, fetch, spender)).id)
  );
}

/** What is gone or refused is done without. A server that is down makes the job run again. */
export function unlessPassing(error: unknown): undefined {
  if (isFinal(error)) return undefined;
  throw error;
}

export function ignoreRemoteTrouble(error: unknown): undefined {
  if (error instanceof KithError && error.code !== "over_budget") return undefined;
  throw error;
}

async function fetchMentions(
  { db, config, accounts, federation }: PostsContext,
  post: Post,
  author: Account,
  spender?: string,
): Promise<void> {
  const document = await getOne(federation.store, post.uri);
  const { mentions } = document && !post.local ? readPost(document) : { mentions: [] };
  const remote = mentions.filter(({ href }) => !sameOrigin(href, config.origin));
  const found: Id[] = [];
  for (const { href } of remote.slice(0, MAX_MENTIONS)) {
    const account =
      (await accountByUri(db, href)) ??
      (await accounts.fetchFor(author.uri, href, { spender }).catch(ignoreRemoteTrouble));
    if (account && !account.local && !account.deleted) found.push(account.id);
  }
  if (found.every((id) => post.mentionIds.includes(id))) return;
  await db.transaction(async (tx) => {
    await tx.lock(post.uri);
    const current = await postById(tx, post.id);
    if (current?.editedAt !== post.editedAt) return;
    await saveBody(tx, { ...current, mentionIds: [...new Set([...current.mentionIds, ...found])] });
  });
}

async function fetchReplies(context: PostsContext, postId: Id): Promise<void> {
  const { db, federation } = context;
  const root = await postById(db, postId);
  const queue = new Set(root ? [root.uri] : []);
  for (const uri of queue) {
    const post = await fetchPost(context, uri).catch(ignoreRemoteTrouble);
    const document = post && !post.local ? await getOne(federation.store, post.uri) : undefined;
    const replies = document && readPost(document).replies;
    if (!replies || queue.size > MAX_REPLIES) continue;
    const listed = await listReplies(context, document.id, replies);
    for (const reply of listed.slice(0, MAX_REPLIES + 1 - queue.size)) {
      // Its server lists only the replies that it has let stand.
      if (post?.policy?.reply)
        await federation.store.transaction(reply, (store) => admitReply(store, post, reply));
      queue.add(reply);
    }
  }
}

/** The copy that came with a post is as old as the post, so it serves only for want of a live one. */
async function listReplies(
  { federation: { transport, habitsOf } }: PostsContext,
  postUri: string,
  replies: Json,
): Promise<string[]> {
  const copy = objectOf(replies);
  let live = idOf(copy) ?? idOf(copy?.first);
  if (live && !live.includes("?") && (await habitsOf(postUri)).hidesOwnReplies)
    live += "?only_other_accounts=false";
  for (const source of live && sameOrigin(live, postUri) ? [live, replies] : [replies]) {
    const listing = await readRemoteCollection(transport, source, {
      maxPages: MAX_REPLY_PAGES,
    }).catch(ignoreRemoteTrouble);
    if (listing) return idsOf(listing.items);
  }
  return [];
}
