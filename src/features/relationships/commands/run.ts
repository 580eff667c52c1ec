import type { Id } from "../../../base/ids.js";
import { unknownAccount } from "../../accounts/index.js";
import type { RelationshipsContext } from "../context.js";
import type { RelationshipEvent } from "../events.js";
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
    describe?: (pair: Pair) => Promise<Extra>,
  ): Promise<CommandResult & Extra>;
}

export function createRunner(context: RelationshipsContext, observe: Observe): Runner {
  const command: Runner["command"] = (name, parties, run) =>
    observe(name, parties, () =>
      context.db.transaction((tx) =>
        within(context, tx, async (work) => ({
          ...(await run(work)),
          events: work.emitted,
          activities: work.queued,
        })),
      ),
    );

  return {
    command,
    onPair: (name, accountId, targetId, run, describe) =>
      command(name, { account: accountId, target: targetId }, async (work) => {
        const pair = await openOwnPair(work, accountId, targetId);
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
