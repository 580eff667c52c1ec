import type { Id } from "../../core/ids.js";
import { oneOf } from "../../database/lists.js";
import { refreshThread } from "../backfill.js";
import type { PostsContext } from "../context.js";
import { requireOriginal } from "../find.js";
import { POST_COLUMNS, type Post, postOf } from "../post.js";
import { shownTo } from "../visibility.js";

const MAX_THREAD_SIZE = 4096;
const MAX_SHOWN = { member: 500, visitor: 60 };

export interface Thread {
  post: Post;
  /** Oldest first. */
  ancestors: Post[];
  /** Each reply is followed by the replies to it. */
  descendants: Post[];
}

export async function threadOf(
  context: PostsContext,
  viewerId: Id | null,
  postId: Id,
): Promise<Thread> {
  const { db, clock } = context;
  const post = await requireOriginal(db, viewerId, postId);
  // A visitor must not be able to make this server fetch.
  if (viewerId) await refreshThread(context, post);
  const replies = await db.query
    .selectFrom("posts")
    .select(["id", "in_reply_to_id as parentId"])
    .where("thread_id", "=", post.threadId)
    .where("in_reply_to_uri", "is not", null)
    .limit(MAX_THREAD_SIZE)
    .execute();

  const limit = MAX_SHOWN[viewerId ? "member" : "visitor"];
  const ancestorIds = ancestorsOf(post, replies).slice(-limit);
  const descendantIds = descendantsOf(post, replies)
    .filter((id) => !ancestorIds.includes(id))
    .slice(0, limit);
  const rows = await db.query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where(oneOf("posts.id", [...ancestorIds, ...descendantIds]))
    .where(shownTo(viewerId, clock.now()))
    .execute();
  const shown = new Map(rows.map((row) => [row.id, postOf(row)]));
  const pick = (ids: Id[]): Post[] => ids.flatMap((id) => shown.get(id) ?? []);
  return { post, ancestors: pick(ancestorIds), descendants: pick(descendantIds) };
}

type Reply = { id: Id; parentId: Id | null };

// Remote posts can reply to each other in a circle, so both walks note what they have seen.

function ancestorsOf(post: Post, replies: Reply[]): Id[] {
  const parents = new Map(replies.map(({ id, parentId }) => [id, parentId]));
  const seen = new Set([post.id]);
  for (let id = post.inReplyToId; id && !seen.has(id); id = parents.get(id) ?? null) seen.add(id);
  return [...seen].slice(1).reverse();
}

function descendantsOf(post: Post, replies: Reply[]): Id[] {
  const children = new Map<Id | null, Id[]>();
  for (const { id, parentId } of replies) {
    if (!children.get(parentId)?.push(id)) children.set(parentId, [id]);
  }
  const seen = new Set<Id>();
  const stack = [post.id];
  for (let id = stack.pop(); id !== undefined; id = stack.pop()) {
    if (seen.has(id)) continue;
    seen.add(id);
    stack.push(...(children.get(id) ?? []).sort().reverse());
  }
  return [...seen].slice(1);
}
