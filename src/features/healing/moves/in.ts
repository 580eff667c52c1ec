import { idOf, isHttpUrl } from "../../../activitypub/vocabulary/values.js";
import { KithError } from "../../../base/errors.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { accountByUri } from "../../accounts/index.js";
import { relationshipShareOf } from "../../federation/index.js";
import type { HealingDeps } from "../context.js";
import { carryLater } from "./carry.js";
import { claims, MAX_HOPS } from "./successor.js";

type Move = { from: string; to: string };

const VERIFY_MOVE: JobName<Move> = "healing.verify-move";

/** Takes other servers' Moves, and keeps clients from sending one that has not been checked. */
export function receiveMoves(deps: HealingDeps): void {
  const { engine } = deps.federation;
  engine.inbox.effect("Move", async (change, next) => {
    const { activity, actor, local, store } = change;
    const to = idOf(activity.target);
    if (!local && idOf(activity.object) === actor && isHttpUrl(to) && to !== actor) {
      await deps.jobs.enqueue(
        store.tx,
        VERIFY_MOVE,
        { from: actor, to },
        { key: `move ${actor}`, cause: relationshipShareOf(actor) },
      );
    }
    return next(change);
  });
  engine.step("authorize", (input, next) => {
    if (input.type !== "Move" || idOf(input.activity.object) !== input.actor) return next(input);
    throw new KithError(403, "not_allowed", "An account is moved in its settings");
  });
  deps.jobs.handle(VERIFY_MOVE, (move) => verify(deps, move));
}

async function verify(deps: HealingDeps, { from, to }: Move): Promise<void> {
  const { db, accounts } = deps;
  const afresh = { refresh: true, spender: relationshipShareOf(from) };
  const target = await accounts.fetchFor(from, to, afresh);
  // It may have moved on already, and each step has to be claimed by the next.
  for (let last = target, hops = 0; last.movedToId && hops < MAX_HOPS; hops++) {
    last = await accounts.fetchFor(from, (await accounts.get(last.movedToId)).uri, afresh);
  }
  await db.transaction(async (tx) => {
    await tx.lock(from);
    const account = await accountByUri(tx, from);
    if (!account || account.suspendedBy) return;
    if (!claims(target, account)) {
      throw new KithError(422, "alias_missing", `${to} does not list ${from} in alsoKnownAs`);
    }
    if (account.movedToId !== target.id) {
      await accounts.change(tx, account, { moved_to_id: target.id, awaited_successor: null });
    }
    await carryLater(deps, tx, account.id);
  });
}
