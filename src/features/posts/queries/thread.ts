import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import { compareIds } from "../../../base/ids.js";
import { oneOf } from "../../../platform/database/lists.js";
import { refreshThread } from "../backfill.js";
import type { PostsContext } from "../context.js";
import { requireOriginal } from "../find.js";
import { POST_COLUMNS, type Post, postOf } from "../post.js";
import { shownTo } from "../visibility.js";
import { affordablePosts } from "./affordable.js";
import { blockersOf } from "./barred.js";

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
  const shown = shownTo(viewerId, clock.now());
  const inThread = db.query
    .selectFrom("posts")
    .select([
      "id",
      "account_id as authorId",
      "in_reply_to_id as parentId",
      "in_reply_to_account_id as parentAuthorId",
    ])
    .where("thread_id", "=", post.threadId)
    .where("in_reply_to_uri", "is not", null)
    .limit(MAX_THREAD_SIZE);
  // Apart, so that what the viewer is not shown takes no room. Some of it connects the rest.
  const visible = await inThread.where(shown).execute();
  const connecting = await inThread
    .where(sql<boolean>`exists (select 1 from posts reply where reply.in_reply_to_id = posts.id)`)
    // Or answering one's own reply would be a way round its approval.
    .where(sql<boolean>`(visibility <> 'direct' or body ->> 'awaiting' is null)`)
    .execute();
  const focus = {
    id: post.id,
    authorId: post.accountId,
    parentId: post.inReplyToId,
    parentAuthorId: post.inReplyToAccountId,
  };
  const replies = new Map([...visible, ...connecting, focus].map((reply) => [reply.id, reply]));
  const authorIds = [
    ...new Set([...replies.values()].flatMap(({ parentAuthorId }) => parentAuthorId ?? [])),
  ];
  const blockers = await blockersOf(db, [...replies.keys()], authorIds);

  const limit = MAX_SHOWN[viewerId ? "member" : "visitor"];
  const isVisible = new Set(visible.map(({ id }) => id));
  const above = ancestorsOf(focus, replies, blockers);
  const ancestorIds = above
    .map(({ id }) => id)
    .filter((id) => isVisible.has(id) || !replies.has(id))
    .slice(-limit);
  const descendantIds = descendantsOf(focus, above, replies, blockers)
    .filter((id) => isVisible.has(id))
    .slice(0, limit);
  const rows = await db.query
    .selectFrom("posts")
    .select(POST_COLUMNS)
    .where(oneOf("posts.id", await affordablePosts(db, [...ancestorIds, ...descendantIds])))
    .where(shown)
    .execute();
  const posts = new Map(rows.map((row) => [row.id, postOf(row)]));
  const pick = (ids: Id[]): Post[] => ids.flatMap((id) => posts.get(id) ?? []);
  return { post, ancestors: pick(ancestorIds), descendants: pick(descendantIds) };
}

type Link = { id: Id; authorId: Id };
type Reply = Link & { parentId: Id | null; parentAuthorId: Id | null };
type Blockers = Map<Id, Set<Id>>;

// Remote posts can reply to each other in a circle, so both walks note what they have seen.

/** Oldest first. They end below the post of anyone who had blocked an author further down. */
function ancestorsOf(focus: Reply, replies: Map<Id, Reply>, blockers: Blockers): Link[] {
  const [ancestors, seen, barring] = [[] as Link[], new Set([focus.id]), new Set<Id>()];
  for (let reply: Reply | undefined = focus; reply; reply = replies.get(reply.parentId ?? "")) {
    const { parentId: id, parentAuthorId: authorId } = reply;
    for (const blocker of blockers.get(reply.id) ?? []) barring.add(blocker);
    if (!id || !authorId || seen.has(id) || barring.has(authorId)) break;
    seen.add(id);
    ancestors.push({ id, authorId });
  }
  return ancestors.reverse();
}

/** Without a reply that someone above it had blocked, nor what answers that. */
function descendantsOf(
  focus: Reply,
  ancestors: Link[],
  replies: Map<Id, Reply>,
  blockers: Blockers,
): Id[] {
  const children = new Map<Id | null, Reply[]>();
  for (const reply of replies.values()) {
    if (!children.get(reply.parentId)?.push(reply)) children.set(reply.parentId, [reply]);
  }
  const blocking = new Set([...blockers.values()].flatMap((ids) => [...ids]));
  const seen = new Set(ancestors.map(({ id }) => id));
  const above = [...new Set(ancestors.map(({ authorId }) => authorId))].filter((id) =>
    blocking.has(id),
  );
  const stack = [{ reply: focus, above }];
  const ids: Id[] = [];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { id, authorId } = next.reply;
    if (seen.has(id) || next.above.some((blocker) => blockers.get(id)?.has(blocker))) continue;
    seen.add(id);
    if (id !== focus.id) ids.push(id);
    const joins = blocking.has(authorId) && !next.above.includes(authorId);
    const above = joins ? [...next.above, authorId] : next.above;
    const newestFirst = (children.get(id) ?? []).sort((a, b) => compareIds(b.id, a.id));
    stack.push(...newestFirst.map((reply) => ({ reply, above })));
  }
  return ids;
}
