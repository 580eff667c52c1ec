import { DAY, MINUTE } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import { accountsByIds } from "../../accounts/index.js";
import { openPair } from "../../relationships/index.js";
import { type HealingDeps, mend } from "../context.js";
import { stillSending } from "../unsent.js";
import {
  closeDoubt,
  type Doubt,
  type DoubtKind,
  SETTLE,
  SETTLING_TIME,
  type Step,
  settleAt,
} from "./doubt.js";
import { settleRemovedFollower, settleUnlistedFollower, watchFollowers } from "./followers.js";
import {
  settleLostFollow,
  settleRequest,
  settleUnfollow,
  settleUnknownFollow,
  watchFollows,
} from "./follows.js";
import { shieldPosts } from "./shield.js";

/** How long a server's queue may be, before its silence is taken for an answer. */
const PATIENCE = 10 * MINUTE;
const LONGEST_WAIT = DAY;

/** Each asks the other server what it needs to, and says what to do next. */
const SETTLERS: { [Kind in DoubtKind]: (deps: HealingDeps, doubt: Doubt<Kind>) => Promise<Step> } =
  {
    removed_follower: settleRemovedFollower,
    unlisted_follower: settleUnlistedFollower,
    unanswered_request: settleRequest,
    lost_follow: settleLostFollow,
    unknown_follow: settleUnknownFollow,
    unfollow: settleUnfollow,
  };

export function settleDoubts(deps: HealingDeps): void {
  deps.jobs.handle(SETTLE, ({ doubtId }) => settle(deps, doubtId));
  watchFollowers(deps);
  watchFollows(deps);
  shieldPosts(deps);
}

async function settle(deps: HealingDeps, doubtId: Id): Promise<void> {
  const { db, jobs, clock, federation } = deps;
  const row = await db.query
    .selectFrom("doubts")
    .selectAll()
    .where("id", "=", doubtId)
    .executeTakeFirst();
  if (!row) return;
  const [local, remote] = await accountsByIds(db, [row.account_id, row.other_id]);
  if (!local || !remote) return;
  const age = clock.now() - row.created_at;

  async function nextStep<Kind extends DoubtKind>(
    kind: Kind,
    doubt: Omit<Doubt<Kind>, "habits">,
  ): Promise<Step> {
    const { local, remote, overdue } = doubt;
    if (local.deleted || remote.deleted) return (pair) => closeDoubt(pair, kind);
    if (remote.domainPolicy === "pause" || remote.domainPolicy === "sever") return "wait";
    if ((await stillSending(db, remote)).has(local.uri)) return "wait";
    const habits = await federation.habitsOf(remote.uri);
    return habits.unknown && !overdue ? "wait" : SETTLERS[kind](deps, { ...doubt, habits });
  }

  const { kind, follow_uri: followUri } = row;
  const step = await nextStep(kind, {
    step: row.step,
    followUri,
    local,
    remote,
    overdue: age > PATIENCE,
  });
  await mend(deps, async (work) => {
    const pair = await openPair(work, local.id, remote.id);
    const unchanged = work.tx.query.selectFrom("doubts").select("id").where("id", "=", doubtId);
    if (!(await unchanged.executeTakeFirst())) return;
    if (step !== "wait") return void (await step(pair));
    const wait = Math.min(Math.max(age / 2, SETTLING_TIME), LONGEST_WAIT);
    await settleAt(jobs, work.tx, doubtId, remote.uri, clock.now() + Math.ceil(wait));
  });
}
