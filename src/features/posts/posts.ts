import { notFound } from "../../base/errors.js";
import { createHook } from "../../base/hook.js";
import type { Id } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Transaction } from "../../platform/database/database.js";
import type { Tally } from "../../platform/database/schema/posts.js";
import { type Account, requireLocalAccount } from "../accounts/index.js";
import { checkPosted } from "./addressing/posted.js";
import { governAddressing } from "./addressing/recipients.js";
import { fetchPost, refreshThread, runBackfill } from "./backfill.js";
import { bury } from "./bury.js";
import { postUnderKey } from "./commands/idempotency.js";
import { limitOutbox } from "./commands/outbox-limits.js";
import { createPast, type Past } from "./commands/past.js";
import type { PolicyChanges } from "./commands/policy.js";
import { setPolicy } from "./commands/policy.js";
import { createReactions, type Reactions } from "./commands/react.js";
import {
  type Alongside,
  createPost,
  type DeleteOptions,
  deletePost,
  editPost,
  type NewPost,
  type PostEdit,
  sourceOf,
} from "./commands/write.js";
import { takeAnswers } from "./consent/answers.js";
import { holdDeliveries } from "./consent/held.js";
import { runQuoteRequests } from "./consent/quote-requests.js";
import { passOnQuotedChanges } from "./consent/quoted-changes.js";
import type { ReplyRequests } from "./consent/requests.js";
import { createReplyRequests, endWithPost } from "./consent/requests.js";
import { revokeOnBlock, revokeQuote } from "./consent/revoking.js";
import type { PostHooks, PostsContext, PostsDeps } from "./context.js";
import { guardDeliveries } from "./deliverable.js";
import { postByUri, requireOwnPost, requirePost, visiblePosts } from "./find.js";
import { limitForwarding } from "./forwarding.js";
import { historyOf, type Version } from "./history.js";
import { countOutboxPosts } from "./outbox-total.js";
import { postsAt } from "./page.js";
import { refreshPins, runPins } from "./pins.js";
import { readPoll, runPolls } from "./polls.js";
import type { Post } from "./post.js";
import { projectEmojiReactions } from "./projection/emoji-reactions.js";
import { projectPosts } from "./projection/engine.js";
import { removePost } from "./projection/rows.js";
import { purgeDeletedAccounts } from "./purge.js";
import {
  type AccountPostsQuery,
  markedPosts,
  postsOfAccount,
  quotesOf,
  reactionsTo,
  reactors,
  repliesTo,
} from "./queries/lists.js";
import { type Thread, threadOf } from "./queries/thread.js";
import { type PostView, type ViewOptions, viewsOf } from "./queries/views.js";
import { guardDocuments } from "./readable.js";
import { recheckLater, runRechecks } from "./recheck.js";

/** `viewerId` is null for a visitor. A post that the viewer may not see is `not_found`. */
export interface Posts extends Reactions {
  create(accountId: Id, post: NewPost, alongside?: Alongside): Promise<Post>;
  edit(accountId: Id, postId: Id, edit: PostEdit): Promise<Post>;
  /** Returns the post as it was, with its text as typed. */
  delete(accountId: Id, postId: Id, options?: DeleteOptions): Promise<Post & { source: string }>;
  setPolicy(accountId: Id, postId: Id, changes: PolicyChanges): Promise<Post>;
  /** Takes back the consent to a quote of one's post, and returns the quoting post. */
  revokeQuote(accountId: Id, postId: Id, quotingId: Id): Promise<Post>;
  replyRequests: ReplyRequests;
  /** What an app has posted under a key. Throws `gone` if that has been deleted. */
  underKey(author: Account, key: string): Promise<Post | undefined>;
  get(viewerId: Id | null, postId: Id): Promise<Post>;
  getMany(viewerId: Id | null, postIds: Id[]): Promise<Post[]>;
  /** By its id or its page here, without asking any other server. */
  find(viewerId: Id | null, url: string): Promise<Post | undefined>;
  /** By its id or its page, asking its server if it is not known. */
  resolve(viewerId: Id | null, url: string): Promise<Post>;
  /** Adds authors, mentions, boosted posts and the viewer's marks, to those that the viewer may see. */
  views(viewerId: Id | null, posts: Post[], options?: ViewOptions): Promise<PostView[]>;
  /** Throws if the API would refuse the post that a client sends to its outbox. */
  checkPosted(author: Account, activity: JsonObject): Promise<void>;
  thread(viewerId: Id | null, postId: Id): Promise<Thread>;
  /** The answers to the post itself, without those of anyone whom its author blocks. */
  replies(viewerId: Id | null, post: Post, page?: PageQuery): Promise<Page<Post>>;
  history(viewerId: Id | null, postId: Id): Promise<{ post: Post; versions: Version[] }>;
  /** The post, if it has a poll. For a member, old totals of a remote one are fetched again. */
  poll(viewerId: Id | null, postId: Id): Promise<Post>;
  /** Has a remote account's pinned posts fetched in the background, if that is due. */
  refreshPins(account: Account): Promise<void>;
  source(accountId: Id, postId: Id): Promise<{ post: Post; text: string }>;
  ofAccount(viewerId: Id | null, accountId: Id, query?: AccountPostsQuery): Promise<Page<Post>>;
  favourites(accountId: Id, page?: PageQuery): Promise<Page<Post>>;
  bookmarks(accountId: Id, page?: PageQuery): Promise<Page<Post>>;
  quotes(viewerId: Id, postId: Id, page?: PageQuery): Promise<Page<Post>>;
  reactionsTo(viewerId: Id | null, postId: Id): Promise<(Tally & { accounts: Account[] })[]>;
  favouritedBy(viewerId: Id | null, postId: Id, page?: PageQuery): Promise<Page<Account>>;
  boostedBy(viewerId: Id | null, postId: Id, page?: PageQuery): Promise<Page<Account>>;
  /** For other features: takes a post out of the tables. Its document stays, and nobody is told. */
  remove(tx: Transaction, post: Post): Promise<void>;
  /** The same for good, for a remote post. False if it has gone already. */
  bury(tx: Transaction, post: Post): Promise<boolean>;
  /** Has a remote post compared with its original at that time, unless its edits come here anyway. */
  recheck(tx: Transaction, post: Post, runAt: number): Promise<void>;
  /** For imports: what a member did on another server. Nobody is told. */
  past: Past;
  hooks: PostHooks;
}

export function createPosts(deps: PostsDeps): Posts {
  const { db } = deps;
  const hooks: PostHooks = {
    arriving: createHook(),
    created: createHook(),
    edited: createHook(),
    disclosed: createHook(),
    deleting: createHook(),
    favourited: createHook(),
    unfavourited: createHook(),
    restated: createHook(),
    quoted: createHook(),
    awaited: createHook(),
    reacted: createHook(),
    pollEnded: createHook(),
  };
  const context: PostsContext = { ...deps, hooks };
  projectPosts(context);
  limitOutbox(context);
  governAddressing(context);
  projectEmojiReactions(context);
  holdDeliveries(context);
  takeAnswers(context);
  runQuoteRequests(context);
  revokeOnBlock(context);
  passOnQuotedChanges(context);
  endWithPost(context);
  guardDocuments(context);
  guardDeliveries(context);
  limitForwarding(context);
  countOutboxPosts(context);
  runPolls(context);
  runBackfill(context);
  runRechecks(context);
  runPins(context);
  purgeDeletedAccounts(context);

  return {
    ...createReactions(context),
    create: (accountId, post, alongside) => createPost(context, accountId, post, alongside),
    edit: (accountId, postId, edit) => editPost(context, accountId, postId, edit),
    setPolicy: (accountId, postId, changes) => setPolicy(context, accountId, postId, changes),
    revokeQuote: (accountId, postId, quotingId) =>
      revokeQuote(context, accountId, postId, quotingId),
    replyRequests: createReplyRequests(context),
    quotes: (viewerId, postId, page) => quotesOf(deps, viewerId, postId, page),
    reactionsTo: (viewerId, postId) => reactionsTo(deps, viewerId, postId),
    underKey: (author, key) => postUnderKey(context, deps.federation.store, author, key),
    delete: (accountId, postId, options) => deletePost(context, accountId, postId, options),
    get: (viewerId, postId) => requirePost(db, viewerId, postId),
    getMany: (viewerId, postIds) => visiblePosts(db, viewerId, postIds),
    async find(viewerId, url) {
      const id = await knownIdAt(context, url);
      return id ? (await visiblePosts(db, viewerId, [id]))[0] : undefined;
    },
    resolve: (viewerId, url) => resolvePost(context, viewerId, url),
    views: (viewerId, posts, options) => viewsOf(deps, viewerId, posts, options),
    checkPosted: (author, activity) => checkPosted(context, author, activity),
    thread: (viewerId, postId) => threadOf(context, viewerId, postId),
    replies: (viewerId, post, page) => repliesTo(deps, viewerId, post, page),
    history: (viewerId, postId) => historyOf(db, viewerId, postId),
    poll: (viewerId, postId) => readPoll(context, viewerId, postId),
    refreshPins: (account) => refreshPins(context, account),
    async source(accountId, postId) {
      const post = await requireOwnPost(db, accountId, postId);
      return { post, text: await sourceOf(db, post) };
    },
    ofAccount: (viewerId, accountId, query) => postsOfAccount(context, viewerId, accountId, query),
    favourites: (accountId, page) => markedPosts(deps, "favourites", accountId, page),
    bookmarks: (accountId, page) => markedPosts(deps, "bookmarks", accountId, page),
    favouritedBy: (viewerId, postId, page) => reactors(deps, "favourite", viewerId, postId, page),
    boostedBy: (viewerId, postId, page) => reactors(deps, "boost", viewerId, postId, page),
    remove: (tx, post) => removePost(context, tx, post),
    bury: (tx, post) => bury(context, tx, post),
    recheck: (tx, post, runAt) => recheckLater(context, tx, post, runAt),
    past: createPast(context),
    hooks,
  };
}

async function knownIdAt(context: PostsContext, url: string): Promise<Id | undefined> {
  const { db, federation } = context;
  const id = idInPageUrl(context, url) ?? (await postByUri(db, url))?.id;
  return (
    id ??
    (await postByUri(db, (await federation.store.items(postsAt(url), { limit: 1 })).items[0]))?.id
  );
}

function idInPageUrl({ config: { origin } }: PostsContext, url: string): Id | undefined {
  if (!url.startsWith(origin)) return undefined;
  return /^\/@[^/]+\/(\d+)\/?(?:[?#]|$)/.exec(url.slice(origin.length))?.[1];
}

async function resolvePost(context: PostsContext, viewerId: Id | null, url: string): Promise<Post> {
  const { db } = context;
  const viewer = viewerId ? await requireLocalAccount(db, viewerId) : undefined;
  const knownId = await knownIdAt(context, url);
  const id = knownId ?? (await fetchPost(context, url, viewer?.uri))?.id;
  if (!id) throw notFound("Post");
  const post = await requirePost(db, viewerId, id);
  await refreshThread(context, post, { justFetched: !knownId });
  return post;
}
