import type { Outcome } from "../../../activitypub/engine/handlers.js";
import { followerIn } from "../../../activitypub/engine/inbox/follows.js";
import { findUndone } from "../../../activitypub/engine/inbox/undo.js";
import { otherActor } from "../../../activitypub/engine/outbox/effects.js";
import { type Document, getOne } from "../../../activitypub/engine/store.js";
import { ADDRESSING } from "../../../activitypub/vocabulary/addressing.js";
import { accountByUri, unknownAccount } from "../../accounts/index.js";
import { block, unblock } from "../commands/blocking.js";
import { accept, removeFollower } from "../commands/followers.js";
import { checkFollowCap, follow } from "../commands/following.js";
import type { RelationshipsContext } from "../context.js";
import { requestNotFound } from "../errors.js";
import { dismiss, leave } from "../follows.js";
import { lockAsFollower, type PairLock } from "../locks.js";
import type { Observe } from "../observe.js";
import { openOwnPair, type Pair, reversed, within } from "../work.js";
import type { Inbound } from "./inbound.js";

/** What a client posts to its outbox runs the same commands as the API does. */
export function handleOutbox(context: RelationshipsContext, observe: Observe): void {
  const { outbox } = context.federation.engine;

  async function run(
    name: string,
    { store: { tx }, activity, actor }: Inbound,
    otherUri: string | undefined,
    command: (pair: Pair) => Promise<unknown>,
    lock?: PairLock,
  ): Promise<Outcome> {
    const [account, other] = [await accountByUri(tx, actor), await accountByUri(tx, otherUri)];
    if (!account || !other) throw unknownAccount();
    await observe(name, { account: account.id, target: other.id }, () =>
      within(context, tx, async (work) => {
        work.posted = activity as Document;
        await command(await openOwnPair(work, account.id, other.id, lock));
      }),
    );
    return "sent";
  }

  outbox.effect("Follow", (posted) => {
    const command = (pair: Pair): Promise<void> => checkFollowCap(pair).then(() => follow(pair));
    return run("follow", posted, otherActor(posted), command, lockAsFollower);
  });

  outbox.effect("Block", (posted) => run("block", unaddressed(posted), otherActor(posted), block));

  outbox.effect("Accept", (posted, next) => {
    const follower = followerIn(posted);
    return follower ? run("accept", posted, follower, accept) : next(posted);
  });

  outbox.effect("Reject", (posted, next) => {
    const follower = followerIn(posted);
    if (!follower) return next(posted);
    return run("reject", posted, follower, async (pair) => {
      if (!(await dismiss(reversed(pair)))) throw requestNotFound();
    });
  });

  outbox.effect("Undo", async (posted, next) => {
    const undone = await findUndone(posted);
    switch (undone?.type) {
      case "Follow":
        return run("unfollow", posted, undone.objectId, leave, lockAsFollower);
      case "Block":
        return run("unblock", unaddressed(posted), undone.objectId, unblock);
      case "Accept": {
        const object = await getOne(posted.store, undone.objectId);
        const follower = followerIn({ activity: undone.activity, actor: posted.actor, object });
        return run("removeFollower", unaddressed(posted), follower, removeFollower);
      }
      default:
        return next(posted);
    }
  });
}

/** So that nobody can read of a block through its addressing. */
function unaddressed(posted: Inbound): Inbound {
  for (const field of ADDRESSING) delete posted.activity[field];
  return posted;
}
