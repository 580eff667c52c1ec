import { notFound } from "../../base/errors.js";
import { type Id, isId } from "../../base/ids.js";
import type { Lookup } from "../../platform/database/database.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import { oneOfIds } from "../../platform/database/lists.js";
import { POST_COLUMNS, type Post, type PostRow, postOf } from "./post.js";
import { visibleTo } from "./visibility.js";

const selectByIds = statement<{ ids: Id[] }>()((query, { ids }) =>
  query.selectFrom("posts").select(POST_COLUMNS).where(oneOfIds("posts.id", ids)),
);
const selectByUri = statement<{ uri: string }>()((query, { uri }) =>
  query.selectFrom("posts").select(POST_COLUMNS).where("uri", "=", uri),
);
const selectOpen = statement<{ ids: Id[] }>()((query, { ids }) =>
  query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where(oneOfIds("posts.id", ids))
    .where(visibleTo(null)),
);
const selectVisible = statement<{ ids: Id[]; viewerId: Id }>()((query, { ids, viewerId }) =>
  query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where(oneOfIds("posts.id", ids))
    .where(visibleTo(viewerId)),
);

const POSTS: Lookup<Post> = {
  name: "posts",
  bytes: 8e6,
  sources: [{ table: "posts", key: ["id"] }],
  load: async (on, ids) =>
    (await on.run(selectByIds, { ids: ids.filter(isId) })).map((row) => [row.id, postOf(row)]),
};

/** Runs a read whose rows may hold whole posts, which can then be had by id without another. */
export async function learnPosts<Row extends Partial<PostRow>>(
  on: Queryable,
  read: () => Promise<Row[]>,
): Promise<Row[]> {
  const found = await on.learn(POSTS, async () => {
    const rows = await read();
    const posts = rows.flatMap((row) => (row.body ? postOf(row as PostRow) : []));
    return { rows, values: posts.map((post): [Id, Post] => [post.id, post]) };
  });
  return found.rows;
}

export function readPostAhead(tx: Transaction, id: Id): void {
  tx.readAhead(selectByIds, { ids: [id] });
}

function inOrder(ids: Id[], posts: Post[]): Post[] {
  const byId = new Map(posts.map((post) => [post.id, post]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

/** In the order asked, whoever may see them. */
export async function postsByIds(on: Queryable, ids: Id[]): Promise<Post[]> {
  const found = await on.recall(POSTS, ids);
  return ids.flatMap((id) => found.get(id) ?? []);
}

export async function postById(on: Queryable, id: Id): Promise<Post | undefined> {
  return (await postsByIds(on, [id]))[0];
}

export async function postByUri(on: Queryable, uri: string | undefined): Promise<Post | undefined> {
  return uri === undefined ? undefined : (await on.run(selectByUri, { uri })).map(postOf)[0];
}

/** In the order asked, without those that the viewer may not see. */
export async function visiblePosts(
  on: Queryable,
  viewerId: Id | null,
  wanted: Id[],
): Promise<Post[]> {
  const ids = wanted.filter(isId);
  const rows = await (viewerId
    ? on.run(selectVisible, { ids, viewerId })
    : on.run(selectOpen, { ids }));
  return inOrder(ids, rows.map(postOf));
}

/** A post that the viewer may not see is one that does not exist. */
export async function requirePost(on: Queryable, viewerId: Id | null, id: Id): Promise<Post> {
  const [post] = await visiblePosts(on, viewerId, [id]);
  if (!post) throw notFound("Post");
  return post;
}

/** The same, with a boost standing for what it boosts. */
export async function requireOriginal(on: Queryable, viewerId: Id | null, id: Id): Promise<Post> {
  const post = await requirePost(on, viewerId, id);
  return post.boostOfId ? requirePost(on, viewerId, post.boostOfId) : post;
}

export async function requireOwnPost(on: Queryable, accountId: Id, id: Id): Promise<Post> {
  const post = await postById(on, id);
  if (post?.accountId !== accountId) throw notFound("Post");
  return post;
}
