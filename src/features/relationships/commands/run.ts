import { SECOND } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import { createGate } from "../../../base/gate.js";
import type { Id } from "../../../base/ids.js";
import { unknownAccount } from "../../accounts/index.js";
import { turnLimits } from "../../federation/index.js";
import type { RelationshipsContext } from "../context.js";
import type { RelationshipEvent } from "../events.js";
import type { PairLock } from "../locks.js";
import type { Observe } from "../observe.js";
import { type Relationship, relationshipsOf } from "../queries/relationship.js";
import { openOwnPair, type Pair, type QueuedActivity, type Work, within } from "../work.js";

/** What a command has given rise to. */
export interface Effects {
  events: RelationshipEvent[];
  /** Those queued for other servers. */
  activities: QueuedActivity[];
}

export interface CommandResult extends Effects {
  relationship: Relationship;
}

/** Runs commands: each in one transaction, logged and counted. */
export interface Runner {
  command<Result extends object>(
    name: string,
    parties: { account: Id; target: string },
    run: (work: Work) => Promise<Result>,
  ): Promise<Result & Effects>;
  onPair<Extra = unknown>(
    name: string,
    accountId: Id,
    targetId: Id,
    run: (pair: Pair) => Promise<unknown>,
    options?: { describe?: (pair: Pair) => Promise<Extra>; lock?: PairLock },
  ): Promise<CommandResult & Extra>;
}

export function createRunner(context: RelationshipsContext, observe: Observe): Runner {
  // A crowd waits here, where it holds no connection and meets no time-out.
  const limits = turnLimits(context.db);
  const takeTurn = createGate(limits, () => {
    const message = `The limit of ${limits.waiting} changes waiting for one account is reached`;
    return new KithError(429, "rate_limited", message, { retryAfter: 10 * SECOND });
  });

  const command: Runner["command"] = (name, parties, run) => {
    const transact = () =>
      context.db.transaction((tx) =>
        within(context, tx, async (work) => ({
          ...(await run(work)),
          events: work.emitted,
          activities: work.queued,
        })),
      );
    const { account, target } = parties;
    return observe(name, parties, () => takeTurn(transact, target, [account, target]));
  };

  return {
    command,
    onPair: (name, accountId, targetId, run, { describe, lock } = {}) =>
      command(name, { account: accountId, target: targetId }, async (work) => {
        const pair = await openOwnPair(work, accountId, targetId, lock);
        await run(pair);
        const [relationship] = await relationshipsOf(
          work.tx,
          work.clock.now(),
          accountId,
          [targetId],
          {
            withSuspended: true,
          },
        );
        if (!relationship) throw unknownAccount();
        return Object.assign({ relationship }, await describe?.(pair));
      }),
  };
}
