import { sql } from "kysely";
import type { Interaction } from "../../../activitypub/vocabulary/consent.js";
import type { Id } from "../../../base/ids.js";
import { type Queryable, statement, type Watched } from "../../../platform/database/database.js";
import { oneOf, oneOfIds } from "../../../platform/database/lists.js";
import type { Quote } from "../../../platform/database/schema/posts.js";
import type { Platform } from "../../../platform/platform.js";
import { type Account, accountsByIds, isAvailable } from "../../accounts/index.js";
import { abridgeAuthors, abridgePosts } from "../abridge.js";
import type { Permission } from "../consent/rules.js";
import { isPersonal, permissionOf } from "../consent/rules.js";
import { postsByIds } from "../find.js";
import { EMPTY_BODY, isOpen, type Post } from "../post.js";
import { noteVisibility, visibleTo } from "../visibility.js";
import type { Hiding, Particular } from "./particulars.js";
import { hidingOf, particularsOf, standingOf } from "./particulars.js";

/** What a viewer has done with a post. */
export interface Marks {
  favourited: boolean;
  boosted: boolean;
  bookmarked: boolean;
  pinned: boolean;
  threadMuted: boolean;
  /** Its choices in the post's poll. */
  votes: number[];
  /** The names of its emoji reactions. */
  reactions: string[];
}

declare const checked: unique symbol;

/** A post with all that showing it takes. Only `viewsOf` makes one, and nothing else can be shown. */
export interface PostView {
  readonly [checked]: true;
  post: Post;
  author: Account;
  mentions: Account[];
  /** What it boosts. */
  original?: PostView;
  /** Absent for a visitor. */
  marks?: Marks;
  quote?: QuoteView;
  /** The account that its card credits. */
  creator?: Account;
  /** What its policy lets the viewer do. A visitor may do nothing. */
  may(kind: Interaction): Permission;
}

export interface QuoteView {
  state: Quote["state"] | "unauthorized" | Hiding;
  /** Set only if the viewer may see the quoted post. */
  postId?: Id;
  /** Absent also for the quote in a quote. */
  view?: PostView;
}

type Mark = {
  id: Id;
  kind: Exclude<keyof Marks, "votes" | "reactions"> | "vote" | "visible";
  choice: number;
};

const selectMarks = statement<{ viewerId: Id; ids: Id[]; threadIds: Id[] }>()(
  (query, { viewerId, ids, threadIds }) => {
    const marks = (
      kind: Mark["kind"],
      table: string,
      column: string,
      among: Id[],
      choice = sql`0`,
    ) =>
      sql`select ${sql.ref(column)} as id, ${sql.lit(kind)} as kind, ${choice} as choice
        from ${sql.table(table)} where ${oneOfIds(column, among)} and account_id = ${viewerId}`;
    const all = [
      sql`select id, 'visible' as kind, 0 as choice from posts
        where ${oneOfIds("id", ids)} and ${visibleTo(viewerId)}`,
      marks("favourited", "favourites", "post_id", ids),
      marks("boosted", "posts", "boost_of_id", ids),
      marks("bookmarked", "bookmarks", "post_id", ids),
      marks("pinned", "pins", "post_id", ids),
      marks("threadMuted", "thread_mutes", "thread_id", threadIds),
      marks("vote", "poll_votes", "post_id", ids, sql`choice`),
    ];
    return query
      .selectFrom(sql<Mark>`(${sql.join(all, sql` union all `)})`.as("marks"))
      .selectAll();
  },
);

const MARKED: Watched = {
  name: "marks",
  bytes: 1e6,
  sources: (
    ["favourites", "bookmarks", "pins", "thread_mutes", "poll_votes", "reactions"] as const
  ).map((table) => ({ table, key: ["account_id"] })),
};

export interface ViewOptions {
  /**
   * What becomes of a post that the viewer may not see. By default it is left out. "blank" keeps
   * its id and nothing that it says. "evidence" shows it to staff if it has been
   * reported since its last edit.
   */
  hidden?: "blank" | "evidence";
  /** The request's own view of the database, if it has one. */
  on?: Queryable;
}

/**
 * The gate for posts in the API, pages, feeds and streams: whatever query found them, those that
 * the viewer may not see go no further. It takes a constant number of statements.
 */
export async function viewsOf(
  { db, clock }: Platform,
  viewerId: Id | null,
  listed: Post[],
  { hidden, on = db.glance() }: ViewOptions = {},
): Promise<PostView[]> {
  if (listed.length === 0) return [];
  if (viewerId && on.deriving) {
    on.deriving.reads(MARKED, viewerId);
    await noteVisibility(on, viewerId);
  }
  const boostedIds = listed.flatMap(({ boostOfId }) => boostOfId ?? []);
  const boosted = await postsByIds(on, boostedIds);
  const quoted = await postsByIds(
    on,
    [...listed, ...boosted].flatMap(
      ({ quote }) => (hidden ? quote?.postId : shownQuoteId(quote)) ?? [],
    ),
  );
  // Only to tell whether the viewer may see them.
  const deeper = await postsByIds(
    on,
    quoted.flatMap(({ quote }) => shownQuoteId(quote) ?? []),
  );
  const whole = abridgePosts([...listed, ...boosted, ...quoted]);
  const all = [...whole, ...deeper];
  const [posts, others] = [all.slice(0, listed.length), all.slice(listed.length)];
  const accountIds = new Set(
    all.flatMap((post) => [post.accountId, post.card?.creatorId ?? post.accountId]),
  );
  for (const { mentionIds } of whole) for (const id of mentionIds) accountIds.add(id);
  if (viewerId && whole.some(isPersonal)) accountIds.add(viewerId);
  const among = { ids: all.map(({ id }) => id), threadIds: all.map(({ threadId }) => threadId) };
  const [profiles, found, particulars] = await Promise.all([
    accountsByIds(on, [...accountIds]),
    viewerId ? on.run(selectMarks, { viewerId, ...among }) : undefined,
    viewerId ? particularsOf(on, viewerId, clock.now(), whole, [...quoted, ...deeper]) : [],
  ]);
  const accounts = abridgeAuthors(profiles, all);
  for (const { poll } of whole) if (poll) on.deriving?.lapses(poll.expiresAt);
  const viewer = viewerId && { id: viewerId, uri: accounts.get(viewerId)?.uri ?? "" };
  const visible = new Set(found?.flatMap(({ kind, id }) => (kind === "visible" ? id : [])));
  const made = found?.filter(({ kind }) => kind !== "visible");
  if (viewerId && hidden === "evidence")
    for (const id of await reportedTo(on, viewerId, among.ids)) visible.add(id);
  // An author's post needs no row, and so can be shown once more as it is deleted.
  const maySee = (post: Post, author: Account): boolean =>
    viewerId
      ? post.accountId === viewerId || visible.has(post.id)
      : isOpen(post) && isAvailable(author);

  function quoteOf({ quote, accountId }: Post, nested: boolean): QuoteView | undefined {
    // Its link is in the text, and its server never meant more than that.
    if (!quote || (quote.unasked && quote.state !== "accepted")) return undefined;
    // An author who deletes a post to redraft it is given what it quoted.
    const redrafts = hidden === "blank" && accountId === viewerId && quote.state === "pending";
    if (quote.state !== "accepted" && !redrafts) return { state: quote.state };
    const post = others.find(({ id }) => id === quote.postId);
    const author = post && accounts.get(post.accountId);
    if (!post || !author) return { state: redrafts ? quote.state : "deleted" };
    if (!maySee(post, author)) return { state: "unauthorized" };
    const state = hidingOf(particulars, author.id) ?? quote.state;
    return { state, postId: post.id, view: nested ? undefined : view(post, true)[0] };
  }

  function view(given: Post, nested = false): PostView[] {
    const author = accounts.get(given.accountId);
    if (!author) return [];
    const seen = maySee(given, author);
    if (!seen && hidden !== "blank") return [];
    const post = seen ? marked(given, author, viewerId) : blank(given);
    const boosted = post.boostOfId && others.find(({ id }) => id === post.boostOfId);
    const [original] = boosted ? view(boosted) : [];
    if (post.boostOfId && !original) return [];
    const mentions = post.mentionIds.flatMap((id) => accounts.get(id) ?? []);
    const marks = original?.marks ?? (made && marksOf(post, made, particulars));
    const credited = post.card?.creatorId ? accounts.get(post.card.creatorId) : undefined;
    const creator = credited && isAvailable(credited) ? credited : undefined;
    const may: PostView["may"] = (kind) =>
      viewer ? permissionOf(post, kind, viewer, standingOf(particulars, author.id)) : "denied";
    return [
      {
        post,
        author,
        mentions,
        original,
        marks,
        quote: quoteOf(post, nested),
        creator,
        may,
      } as PostView,
    ];
  }
  return posts.flatMap((post) => view(post));
}

function shownQuoteId(quote: Quote | undefined): Id | undefined {
  return quote?.state === "accepted" ? quote.postId : undefined;
}

/** Its author sees what they chose, so that an edit does not make the mark theirs. */
function marked(post: Post, author: Account, viewerId: Id | null): Post {
  const marks = author.sensitized && author.id !== viewerId && post.attachments.length > 0;
  return marks ? { ...post, sensitive: true } : post;
}

function blank(post: Post): Post {
  const counts = {
    repliesCount: 0,
    boostsCount: 0,
    favouritesCount: 0,
    quotesCount: 0,
    reactions: undefined,
  };
  const unsaid = {
    poll: undefined,
    url: undefined,
    application: undefined,
    card: undefined,
    quote: undefined,
    policy: undefined,
  };
  return { ...post, ...EMPTY_BODY, ...counts, ...unsaid, language: null, editedAt: null };
}

async function reportedTo(on: Queryable, staffId: Id, postIds: Id[]): Promise<Id[]> {
  const rows = await on.query
    .selectFrom("posts")
    .select("id")
    .where(oneOf("id", postIds))
    .where(
      sql<boolean>`exists (select 1 from users where account_id = ${staffId} and (admin or moderator))`,
    )
    .where(sql<boolean>`exists (
      select 1 from report_posts join reports on reports.id = report_id
      where post_id = posts.id and reports.created_at >= coalesce(posts.edited_at, 0)
    )`)
    .execute();
  return rows.map(({ id }) => id);
}

function marksOf({ id, threadId }: Post, found: Mark[], particulars: Particular[]): Marks {
  const has = (kind: Mark["kind"], on = id): boolean =>
    found.some((mark) => mark.kind === kind && mark.id === on);
  return {
    favourited: has("favourited"),
    boosted: has("boosted"),
    bookmarked: has("bookmarked"),
    pinned: has("pinned"),
    threadMuted: has("threadMuted", threadId),
    reactions: particulars.flatMap((each) =>
      each.kind === "reaction" && each.id === id ? each.name : [],
    ),
    votes: found
      .filter((mark) => mark.kind === "vote" && mark.id === id)
      .map(({ choice }) => choice),
  };
}
