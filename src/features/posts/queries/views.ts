import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import { type Queryable, statement } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { type Account, accountsByIds, isAvailable } from "../../accounts/index.js";
import { abridgeAuthors, abridgePosts } from "../abridge.js";
import { postsByIds } from "../find.js";
import { EMPTY_BODY, isOpen, type Post } from "../post.js";
import { visibleTo } from "../visibility.js";

/** What a viewer has done with a post. */
export interface Marks {
  favourited: boolean;
  boosted: boolean;
  bookmarked: boolean;
  pinned: boolean;
  threadMuted: boolean;
  /** Its choices in the post's poll. */
  votes: number[];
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
}

type Mark = { id: Id; kind: Exclude<keyof Marks, "votes"> | "vote" | "visible"; choice: number };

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
        from ${sql.table(table)} where ${oneOf(column, among)} and account_id = ${viewerId}`;
    const all = [
      sql`select id, 'visible' as kind, 0 as choice from posts
        where ${oneOf("id", ids)} and ${visibleTo(viewerId)}`,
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

export interface ViewOptions {
  /**
   * What becomes of a post that the viewer may not see. By default it is left out. "blank" keeps
   * its id and nothing that it says. "evidence" shows it to an admin if it has been
   * reported since its last edit.
   */
  hidden?: "blank" | "evidence";
}

/**
 * The gate for posts in the API, pages, feeds and streams: whatever query found them, those that
 * the viewer may not see go no further. It takes at most three statements, or four for evidence.
 */
export async function viewsOf(
  on: Queryable,
  viewerId: Id | null,
  listed: Post[],
  { hidden }: ViewOptions = {},
): Promise<PostView[]> {
  if (listed.length === 0) return [];
  const boostedIds = listed.flatMap(({ boostOfId }) => boostOfId ?? []);
  const all = abridgePosts([...listed, ...(await postsByIds(on, boostedIds))]);
  const [posts, originals] = [all.slice(0, listed.length), all.slice(listed.length)];
  const accountIds = new Set(all.flatMap((post) => [post.accountId, ...post.mentionIds]));
  const accounts = abridgeAuthors(await accountsByIds(on, [...accountIds]), all);
  const among = { ids: all.map(({ id }) => id), threadIds: all.map(({ threadId }) => threadId) };
  const found = viewerId ? await on.run(selectMarks, { viewerId, ...among }) : undefined;

  const visible = new Set(found?.flatMap(({ kind, id }) => (kind === "visible" ? id : [])));
  const made = found?.filter(({ kind }) => kind !== "visible");
  if (viewerId && hidden === "evidence")
    for (const id of await reportedTo(on, viewerId, among.ids)) visible.add(id);
  // An author's post needs no row, and so can be shown once more as it is deleted.
  const maySee = (post: Post, author: Account): boolean =>
    viewerId
      ? post.accountId === viewerId || visible.has(post.id)
      : isOpen(post) && isAvailable(author);

  function view(whole: Post): PostView[] {
    const author = accounts.get(whole.accountId);
    if (!author) return [];
    const seen = maySee(whole, author);
    if (!seen && hidden !== "blank") return [];
    const post = seen ? whole : blank(whole);
    const boosted = originals.find(({ id }) => id === post.boostOfId);
    const [original] = boosted ? view(boosted) : [];
    if (post.boostOfId && !original) return [];
    const mentions = post.mentionIds.flatMap((id) => accounts.get(id) ?? []);
    const marks = original?.marks ?? (made && marksOf(post, made));
    return [{ post, author, mentions, original, marks } as PostView];
  }
  return posts.flatMap(view);
}

function blank(post: Post): Post {
  const counts = { repliesCount: 0, boostsCount: 0, favouritesCount: 0, card: undefined };
  const unsaid = { poll: undefined, url: undefined, application: undefined };
  return { ...post, ...EMPTY_BODY, ...counts, ...unsaid, language: null, editedAt: null };
}

async function reportedTo(on: Queryable, adminId: Id, postIds: Id[]): Promise<Id[]> {
  const rows = await on.query
    .selectFrom("posts")
    .select("id")
    .where(oneOf("id", postIds))
    .where(sql<boolean>`exists (select 1 from users where account_id = ${adminId} and admin)`)
    .where(sql<boolean>`exists (
      select 1 from report_posts join reports on reports.id = report_id
      where post_id = posts.id and reports.created_at >= coalesce(posts.edited_at, 0)
    )`)
    .execute();
  return rows.map(({ id }) => id);
}

function marksOf({ id, threadId }: Post, found: Mark[]): Marks {
  const has = (kind: Mark["kind"], on = id): boolean =>
    found.some((mark) => mark.kind === kind && mark.id === on);
  return {
    favourited: has("favourited"),
    boosted: has("boosted"),
    bookmarked: has("bookmarked"),
    pinned: has("pinned"),
    threadMuted: has("threadMuted", threadId),
    votes: found
      .filter((mark) => mark.kind === "vote" && mark.id === id)
      .map(({ choice }) => choice),
  };
}
