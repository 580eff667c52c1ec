import { sql } from "kysely";
import type { Id } from "../../core/ids.js";
import { type Queryable, statement, type Transaction } from "../../database/database.js";
import type { JobName } from "../../jobs/jobs.js";
import type { Post } from "../../posts/post.js";
import type { TimelinesDeps } from "../context.js";
import { POST_NEWS, type PostChange } from "../events.js";
import { addToFeeds } from "./feed.js";

/** Up to this many followers of an author, or of a hashtag, are served by the post's transaction. */
export const FEW_FOLLOWERS = 50;
const BATCH_SIZE = 250;

/** The followers of `tag`, or without one, of the author. */
interface FanOut {
  change: PostChange;
  tag?: string;
  /** An old post that was only fetched is no news. */
  quiet: boolean;
}

const FAN_OUT: JobName<FanOut> = "timelines.fan-out";

type Batch = { source: string; after: Id; limit: number };

const selectFollowers = statement<Batch>()((query, { source, after, limit }) =>
  query
    .selectFrom("follows")
    .select(["id", "follower_id as accountId"])
    .where("followed_id", "=", source)
    .where(sql<boolean>`local_follower and accepted`)
    .where("id", ">", after)
    .orderBy("id")
    .limit(limit),
);

const selectTagFollowers = statement<Batch>()((query, { source, after, limit }) =>
  query
    .selectFrom("followed_tags")
    .select(["id", "account_id as accountId"])
    .where("tag", "=", source)
    .where("id", ">", after)
    .orderBy("id")
    .limit(limit),
);

const selectRecipients = statement<{ postId: Id }>()((query, { postId }) =>
  query
    .selectFrom("post_recipients")
    .innerJoin("users", "users.account_id", "post_recipients.account_id")
    .select("users.account_id")
    .where("post_id", "=", postId),
);

function followersOf(
  on: Queryable,
  { change, tag }: FanOut,
  { after, limit }: Omit<Batch, "source">,
): Promise<{ id: Id; accountId: Id }[]> {
  const source = tag ?? change.authorId;
  return on.run(tag === undefined ? selectFollowers : selectTagFollowers, { source, after, limit });
}

export async function localRecipients(on: Queryable, post: Post): Promise<Id[]> {
  return (await on.run(selectRecipients, { postId: post.id })).map((row) => row.account_id);
}

function changeOf(type: PostChange["type"], post: Post): PostChange {
  const { id: postId, accountId: authorId, local, tags } = post;
  if (post.visibility !== "public" || post.boostOfId) return { type, postId, authorId };
  return { type, postId, authorId, listed: { local, media: post.attachments.length > 0, tags } };
}

/** Takes every change of a post to the feeds and the streams of those who may want it. */
export function fanOutPosts({ db, jobs, events, posts }: TimelinesDeps): void {
  async function serve(
    tx: Transaction,
    { change, quiet }: FanOut,
    accountIds: Id[],
  ): Promise<void> {
    // An edit too, as it may have added a hashtag or a mention.
    if (change.type !== "deleted") await addToFeeds(tx, change.postId, accountIds);
    const heard = accountIds.length > 0 || change.listed;
    if (heard && !quiet) events.publish(tx, POST_NEWS, { ...change, accountIds });
  }

  async function start(tx: Transaction, post: Post, fanOut: FanOut): Promise<void> {
    const own = post.local ? [post.accountId] : [];
    if (post.visibility === "direct") {
      return serve(tx, fanOut, [...new Set([...own, ...(await localRecipients(tx, post))])]);
    }
    const accountIds = new Set(own);
    for (const tag of [undefined, ...(fanOut.change.listed?.tags ?? [])]) {
      const some = await followersOf(
        tx,
        { ...fanOut, tag },
        { after: "0", limit: FEW_FOLLOWERS + 1 },
      );
      if (some.length <= FEW_FOLLOWERS) for (const { accountId } of some) accountIds.add(accountId);
      else await jobs.enqueue(tx, FAN_OUT, { ...fanOut, tag });
    }
    await serve(tx, fanOut, [...accountIds]);
  }

  jobs.handle(FAN_OUT, async (fanOut) => {
    // The public streams have had it already.
    const change = { ...fanOut.change, listed: undefined };
    for (let after: Id | undefined = "0"; after; ) {
      const batch = await followersOf(db, fanOut, { after, limit: BATCH_SIZE });
      const accountIds = batch.map(({ accountId }) => accountId);
      await db.transaction((tx) => serve(tx, { ...fanOut, change }, accountIds));
      after = batch[BATCH_SIZE - 1]?.id;
    }
  });

  const { created, edited, deleting, disclosed } = posts.hooks;
  created.add((tx, post, { fresh }) =>
    start(tx, post, { change: changeOf("created", post), quiet: !fresh }),
  );
  edited.add((tx, post) => start(tx, post, { change: changeOf("edited", post), quiet: false }));
  deleting.add((tx, post) => start(tx, post, { change: changeOf("deleted", post), quiet: false }));
  disclosed.add((tx, post, accountId) =>
    serve(tx, { change: changeOf("created", post), quiet: false }, [accountId]),
  );
}
