import { LATEST_TIME } from "../../activitypub/vocabulary/values.js";
import { isoTime, MINUTE, SECOND } from "../../base/clock.js";
import { notFound } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { JsonObject } from "../../base/json.js";
import type { Transaction } from "../../platform/database/database.js";
import type { JobName } from "../../platform/jobs/jobs.js";
import { type Account, accountById } from "../accounts/index.js";
import { ignoreRemoteTrouble } from "./backfill.js";
import { postAs } from "./commands/outbox.js";
import type { PostsContext } from "./context.js";
import { postById, requirePost, visiblePosts } from "./find.js";
import { hasEnded, type Poll, type Post } from "./post.js";
import { saveBody } from "./projection/rows.js";

const END_POLL: JobName<{ postId: Id }> = "posts.end-poll";
const REPORT_VOTES: JobName<{ postId: Id }> = "posts.report-votes";
/** Votes that come within one such interval are reported to other servers together. */
const REPORT_INTERVAL = 30 * SECOND;
const MAX_VOTERS_TOLD = 900;
const TOTALS_FRESH_FOR = MINUTE;

/** A Question's properties. `null` takes away what an earlier version had. */
export function pollProperties(poll: Poll | undefined, now: number): JsonObject {
  const ended = poll !== undefined && hasEnded(poll, now);
  const options = poll?.options.map(({ title, votes }) => ({
    type: "Note",
    name: title,
    replies: { type: "Collection", totalItems: poll.hideTotals && !ended ? 0 : votes },
  }));
  const endTime = poll?.expiresAt ? isoTime(poll.expiresAt) : null;
  return {
    oneOf: (!poll?.multiple && options) || null,
    anyOf: (poll?.multiple && options) || null,
    endTime,
    closed: ended ? endTime : null,
    votersCount: poll?.voters ?? null,
  };
}

export async function choicesOf(tx: Transaction, postId: Id, accountId: Id): Promise<number[]> {
  const votes = await tx.query
    .selectFrom("poll_votes")
    .select("choice")
    .where("post_id", "=", postId)
    .where("account_id", "=", accountId)
    .execute();
  return votes.map(({ choice }) => choice);
}

/** Counts a vote for the option called `title`, if the voter may still cast it. */
export async function recordVote(
  context: PostsContext,
  tx: Transaction,
  { id: postId, uri }: Post,
  voter: Account,
  title: string,
): Promise<void> {
  const { clock, jobs } = context;
  await tx.lock(uri);
  const [post] = await visiblePosts(tx, voter.id, [postId]);
  const poll = post?.poll;
  if (!post || !poll || hasEnded(poll, clock.now()) || !(post.local || voter.local)) return;
  const choice = poll.options.findIndex((option) => option.title === title);
  const earlier = await choicesOf(tx, postId, voter.id);
  const allowed = poll.multiple ? !earlier.includes(choice) : earlier.length === 0;
  if (choice < 0 || !allowed || voter.id === post.accountId) return;

  await tx.query
    .insertInto("poll_votes")
    .values({ post_id: postId, account_id: voter.id, choice })
    .execute();
  const options = poll.options.map((option, index) => ({
    ...option,
    votes: option.votes + Number(index === choice),
  }));
  const voters = poll.voters === null ? null : poll.voters + Number(earlier.length === 0);
  await saveBody(tx, { ...post, poll: { ...poll, options, voters } });
  if (!post.local) return schedulePollEnd(context, tx, post);
  const runAt = (Math.floor(clock.now() / REPORT_INTERVAL) + 1) * REPORT_INTERVAL;
  await jobs.enqueue(tx, REPORT_VOTES, { postId }, { runAt, key: `report-votes ${postId}` });
}

export async function schedulePollEnd(
  { jobs, clock }: Pick<PostsContext, "jobs" | "clock">,
  tx: Transaction,
  { id: postId, poll }: Pick<Post, "id" | "poll">,
): Promise<void> {
  if (!poll?.expiresAt || hasEnded(poll, clock.now())) return;
  await jobs.enqueue(
    tx,
    END_POLL,
    { postId },
    { runAt: Math.min(poll.expiresAt, LATEST_TIME), key: `end-poll ${postId}` },
  );
}

/** The post that has a poll. Few servers send news of votes, so a member's asking fetches it. */
export async function readPoll(
  context: PostsContext,
  viewerId: Id | null,
  postId: Id,
): Promise<Post> {
  const { db, clock, federation } = context;
  const post = await requirePost(db, viewerId, postId);
  if (!post.poll) throw notFound("Poll");
  if (post.local || !viewerId) return post;
  const stale = await db.query
    .selectFrom("documents")
    .select("id")
    .where("uri", "=", post.uri)
    .where(
      "stored_at",
      "<",
      Math.min(clock.now() - TOTALS_FRESH_FOR, post.poll.expiresAt ?? Infinity),
    )
    .executeTakeFirst();
  if (!stale) return post;
  const as = (await accountById(db, viewerId))?.uri;
  await federation.engine.lookUp(post.uri, { as, refresh: true }).catch(ignoreRemoteTrouble);
  const fetched = await requirePost(db, viewerId, postId);
  if (!fetched.poll) throw notFound("Poll");
  return fetched;
}

export function runPolls(context: PostsContext): void {
  const { db, jobs, clock, hooks } = context;
  const withPoll = (postId: Id, run: (tx: Transaction, post: Post, poll: Poll) => Promise<void>) =>
    db.transaction(async (tx) => {
      await tx.lock((await postById(tx, postId))?.uri ?? postId);
      const post = await postById(tx, postId);
      if (post?.poll) await run(tx, post, post.poll);
    });

  jobs.handle(REPORT_VOTES, ({ postId }) =>
    withPoll(postId, (tx, post) => report(context, tx, post)),
  );
  jobs.handle(END_POLL, ({ postId }) =>
    withPoll(postId, async (tx, post, poll) => {
      if (!hasEnded(poll, clock.now())) return schedulePollEnd(context, tx, post);
      if (post.local) await report(context, tx, post);
      await hooks.pollEnded.run(tx, post);
    }),
  );
}

/** Sends a local poll's standing to its audience, and to its voters without naming them. */
async function report(context: PostsContext, tx: Transaction, post: Post): Promise<void> {
  const author = await accountById(tx, post.accountId);
  if (!author || author.deleted) return;
  const voters = await tx.query
    .selectFrom("poll_votes")
    .innerJoin("accounts", "accounts.id", "poll_votes.account_id")
    .select((eb) => eb.fn.min("accounts.uri").as("uri"))
    .where("post_id", "=", post.id)
    .where("accounts.local", "=", false)
    .groupBy("accounts.host")
    .limit(MAX_VOTERS_TOLD)
    .execute();
  const update = {
    type: "Update",
    object: { id: post.uri, ...pollProperties(post.poll, context.clock.now()) },
    bcc: voters.map(({ uri }) => uri),
  };
  const extras = { id: post.id, attachments: post.attachments, quiet: true };
  await postAs(context, tx, author, update, extras);
}
