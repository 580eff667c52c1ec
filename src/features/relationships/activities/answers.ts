import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { relationshipShareOf } from "../../federation/index.js";
import { followOf } from "../rows.js";
import { openPair, type Pair, type Work } from "../work.js";
import { type Answer, sendAnswerNow } from "./messages.js";

type LateAnswer = { sourceId: Id; targetId: Id; type: Answer; uri: string | null };

export const ANSWER_LATE: JobName<LateAnswer> = "relationships.answer-late";

/** Answers the source's Follow: at once, or when the follower's domain has room for it. */
export async function sendAnswer(pair: Pair, type: Answer, uri: string | null): Promise<void> {
  const { work, source, target } = pair;
  try {
    if (work.answersRemote) await spendAnswer(pair);
  } catch (error) {
    if (!(error instanceof KithError) || error.code !== "over_budget") throw error;
    // Were the Follow refused instead, it might come again after a later Block, and overrule that.
    const answer = { sourceId: source.id, targetId: target.id, type, uri };
    return work.jobs.enqueue(work.tx, ANSWER_LATE, answer, {
      key: `answer ${source.id} ${target.id}`,
      cause: relationshipShareOf(source.uri),
      runAt: work.clock.now() + Math.ceil(error.retryAfter ?? 0),
    });
  }
  await sendAnswerNow(pair, type, uri);
}

/** Sends an answer that had to wait, if it still holds. */
export async function answerLate(
  work: Work,
  { sourceId, targetId, type, uri }: LateAnswer,
): Promise<void> {
  const pair = await openPair(work, sourceId, targetId);
  const follow = await followOf(pair);
  if (pair.source.deleted || pair.target.deleted) return;
  if (type === "Accept" ? !follow?.accepted : follow) return;
  await spendAnswer(pair);
  await sendAnswerNow(pair, type, follow?.uri ?? uri);
}

function spendAnswer({ work: { federation, tx }, source }: Pair): Promise<void> {
  return federation.shares.spendAnswer(federation.store.within(tx), source.uri);
}
