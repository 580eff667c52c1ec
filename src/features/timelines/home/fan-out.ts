import { sql } from "kysely";
import type { Id } from "../../../base/ids.js";
import {
  type Queryable,
  statement,
  type Transaction,
} from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { Post } from "../../posts/index.js";
import { tagKeysOf } from "../../posts/index.js";
import type { TimelinesDeps } from "../context.js";
import { POST_NEWS, type PostChange } from "../events.js";
import { addToFeeds } from "./feed.js";

/** Up to this many followers of an author, or of a hashtag, are served by the post's transaction. */
const FEW_FOLLOWERS = 50;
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

const selectFollowedTags = statement<{ postId: Id }>()((query, { postId }) =>
  query
    .selectFrom("post_tags")
    .select("tag")
    .where("post_id", "=", postId)
    .where(
      sql<boolean>`exists (select 1 from followed_tags where followed_tags.tag = post_tags.tag)`,
    ),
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
  after: Id,
  limit: number,
): Promise<{ id: Id; accountId: Id }[]> {
  const source = tag ?? change.authorId;
  return on.run(tag === undefined ? selectFollowers : selectTagFollowers, { source, after, limit });
}

export async function localRecipients(on: Queryable, post: Post): Promise<Id[]> {
  return (await on.run(selectRecipients, { postId: post.id })).map((row) => row.account_id);
}

async function followedTagsOf(on: Queryable, { postId, listed }: PostChange): Promise<string[]> {
  if (!listed?.tags.length) return [];
  return (await on.run(selectFollowedTags, { postId })).map(({ tag }) => tag);
}

/** Takes every change of a post to the feeds and the streams of those who may want it. */
export function fanOutPosts({ db, ids, jobs, events, posts }: TimelinesDeps): void {
  function changeOf(type: PostChange["type"], post: Post): PostChange {
    const { local, attachments } = post;
    const change = { id: ids.next(), type, postId: post.id, authorId: post.accountId };
    if (post.visibility !== "public" || post.boostOfId) return change;
    return { ...change, listed: { local, tags: tagKeysOf(post), media: attachments.length > 0 } };
  }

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

  /** The followers who are few enough to be served now. The others are left to jobs. */
  async function fewFollowers(tx: Transaction, fanOut: FanOut): Promise<Id[]> {
    const few: Id[] = [];
    for (const tag of [undefined, ...(await followedTagsOf(tx, fanOut.change))]) {
      const some = await followersOf(tx, { ...fanOut, tag }, "0", FEW_FOLLOWERS + 1);
      if (some.length <= FEW_FOLLOWERS) few.push(...some.map(({ accountId }) => accountId));
      // The public streams are told by this transaction, and not by every batch.
      else
        await jobs.enqueue(tx, FAN_OUT, {
          ...fanOut,
          tag,
          change: { ...fanOut.change, listed: undefined },
        });
    }
    return few;
  }

  async function start(
    tx: Transaction,
    type: PostChange["type"],
    post: Post,
    quiet = false,
  ): Promise<void> {
    const fanOut = { change: changeOf(type, post), quiet };
    const others = await (post.visibility === "direct"
      ? localRecipients(tx, post)
      : fewFollowers(tx, fanOut));
    await serve(tx, fanOut, [...new Set(post.local ? [post.accountId, ...others] : others)]);
  }

  jobs.handle(FAN_OUT, async (fanOut) => {
    for (let after: Id | undefined = "0"; after; ) {
      const batch = await followersOf(db, fanOut, after, BATCH_SIZE);
      const accountIds = batch.map(({ accountId }) => accountId);
      await db.transaction((tx) => serve(tx, fanOut, accountIds));
      after = batch[BATCH_SIZE - 1]?.id;
    }
  });

  const { arriving, created, edited, deleting, disclosed } = posts.hooks;
  arriving.add(async (tx, { accountId: source, visibility }) => {
    if (visibility !== "direct")
      tx.readAhead(selectFollowers, { source, after: "0", limit: FEW_FOLLOWERS + 1 });
  });
  created.add((tx, post, { fresh }) => start(tx, "created", post, !fresh));
  edited.add((tx, post) => start(tx, "edited", post));
  posts.hooks.restated.add(async (tx, post) =>
    post.awaiting ? undefined : start(tx, "edited", post),
  );
  deleting.add((tx, post) => start(tx, "deleted", post));
  disclosed.add((tx, post, accountId) =>
    serve(tx, { change: changeOf("created", post), quiet: false }, [accountId]),
  );
}
