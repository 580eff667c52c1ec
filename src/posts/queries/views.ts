import { sql } from "kysely";
import type { Account } from "../../accounts/account.js";
import { accountsByIds } from "../../accounts/find.js";
import type { Id } from "../../core/ids.js";
import { type Queryable, statement } from "../../database/database.js";
import { oneOf } from "../../database/lists.js";
import { postsByIds } from "../find.js";
import type { Post } from "../post.js";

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

/** A post with all that showing it takes. */
export interface PostView {
  post: Post;
  author: Account;
  mentions: Account[];
  /** What it boosts. */
  original?: PostView;
  /** Absent for a visitor. */
  marks?: Marks;
}

type Mark = { id: Id; kind: Exclude<keyof Marks, "votes"> | "vote"; choice: number };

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

/** For posts that the viewer is known to be allowed to see. It takes at most three statements. */
export async function viewsOf(
  on: Queryable,
  viewerId: Id | null,
  posts: Post[],
): Promise<PostView[]> {
  if (posts.length === 0) return [];
  const originals = await postsByIds(
    on,
    posts.flatMap(({ boostOfId }) => boostOfId ?? []),
  );
  const all = [...posts, ...originals];
  const accountIds = new Set(all.flatMap((post) => [post.accountId, ...post.mentionIds]));
  const accounts = new Map(
    (await accountsByIds(on, [...accountIds])).map((each) => [each.id, each]),
  );
  const among = { ids: all.map(({ id }) => id), threadIds: all.map(({ threadId }) => threadId) };
  const found = viewerId ? await on.run(selectMarks, { viewerId, ...among }) : undefined;

  function view(post: Post): PostView[] {
    const author = accounts.get(post.accountId);
    const boosted = originals.find(({ id }) => id === post.boostOfId);
    const [original] = boosted ? view(boosted) : [];
    if (!author || (post.boostOfId && !original)) return [];
    const mentions = post.mentionIds.flatMap((id) => accounts.get(id) ?? []);
    return [
      {
        post,
        author,
        mentions,
        original,
        marks: original?.marks ?? (found && marksOf(post, found)),
      },
    ];
  }
  return posts.flatMap(view);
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
