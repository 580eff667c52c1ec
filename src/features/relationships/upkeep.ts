import type { JobName } from "../../platform/jobs/jobs.js";
import { ANSWER_LATE, answerLate } from "./activities/answers.js";
import { ACCEPT_WAITING, acceptWaiting } from "./commands/followers.js";
import { FORGET_ACCOUNT, forgetAccount } from "./commands/forgetting.js";
import { END_MUTE, endMuteIfDue } from "./commands/muting.js";
import type { RelationshipsContext } from "./context.js";
import { applyBars } from "./domains/bars.js";
import { GO_ON_SEVERING, goOnSevering } from "./domains/sever.js";
import { lockRelationships } from "./locks.js";
import { openPair, type Work, within } from "./work.js";

/** The changes that nobody asks for: those due to time, to accounts, or to a batch that was full. */
export function keepUp(context: RelationshipsContext): void {
  const { db, jobs, accounts } = context;
  const handle = <Payload>(
    name: JobName<Payload>,
    run: (work: Work, payload: Payload) => Promise<void>,
  ): void =>
    jobs.handle(name, (payload) =>
      db.transaction((tx) => within(context, tx, (work) => run(work, payload))),
    );

  handle(ACCEPT_WAITING, (work, { accountId }) => acceptWaiting(work, accountId));
  handle(ANSWER_LATE, answerLate);
  handle(FORGET_ACCOUNT, (work, { accountId }) => forgetAccount(work, accountId));
  handle(GO_ON_SEVERING, (work, { severanceId }) => goOnSevering(work, severanceId));
  handle(END_MUTE, async (work, { accountId, targetId }) =>
    endMuteIfDue(await openPair(work, accountId, targetId)),
  );

  accounts.hooks.changed.add(async (tx, account, previous) => {
    const unlocked = account.local && previous?.locked && !account.locked;
    if (unlocked) await within(context, tx, (work) => acceptWaiting(work, account.id));
    const rehoused = !account.local && previous && previous.domain !== account.domain;
    if (rehoused) await within(context, tx, (work) => applyBars(work, account));
  });
  accounts.hooks.deleted.add(async (tx, account) => {
    // Follows that are under way are waited for, or they would be left behind.
    await lockRelationships(tx, account);
    await within(context, tx, (work) => forgetAccount(work, account.id));
  });
}
