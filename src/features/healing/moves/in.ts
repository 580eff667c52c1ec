// The ways in which this server learns that a remote account may have moved.
import { followerIn } from "../../../activitypub/engine/inbox/follows.js";
import { idOf, isHttpUrl, timeOf } from "../../../activitypub/vocabulary/values.js";
import { KithError } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import { type Account, accountsByUris, keepMove, keptMoveOf } from "../../accounts/index.js";
import type { HealingDeps } from "../context.js";
import { allFollowsOf, requestOf } from "./ended.js";
import { claimOf, verifyInBackground, verifyLater } from "./verify.js";

/** Takes other servers' moves, and keeps clients from sending a Move that has not been checked. */
export function receiveMoves(deps: HealingDeps): void {
  const { engine } = deps.federation;
  engine.inbox.effect("Move", async (change, next) => {
    const { activity, actor, local, store } = change;
    const successor = idOf(activity.target);
    if (!local && idOf(activity.object) === actor && isHttpUrl(successor) && successor !== actor) {
      const time = Math.min(timeOf(activity.published) ?? Infinity, deps.clock.now());
      await keepMove(store, actor, { successor, time, pending: true });
      await verifyLater(deps, store.tx, { from: actor });
    }
    return next(change);
  });

  // An account that moved while nobody here followed it tells us only by refusing a request.
  engine.inbox.effect("Reject", async (change, next) => {
    const { actor, local, store } = change;
    const request = local ? undefined : await requestOf(store.tx, followerIn(change), actor);
    const outcome = await next(change);
    if (request && outcome === "applied")
      await verifyLater(deps, store.tx, { from: actor, refetch: true, ended: [request] });
    return outcome;
  });

  deps.accounts.hooks.changed.add(async (tx, account, previous) => {
    await onNewAliases(deps, tx, account, previous);
    if (account.local || !previous) return;
    if (account.deleted && !previous.deleted) await onDeleted(deps, tx, account);
    else if (account.movedToId && account.movedToId !== previous.movedToId)
      await onRedirected(deps, tx, account);
  });

  engine.step("authorize", (input, next) => {
    if (input.type !== "Move" || idOf(input.activity.object) !== input.actor) return next(input);
    throw new KithError(403, "not_allowed", "An account is moved in its settings");
  });
  verifyInBackground(deps);
}

async function onRedirected(deps: HealingDeps, tx: Transaction, account: Account): Promise<void> {
  const move = await keptMoveOf(deps.federation.store.within(tx), account.uri);
  // Its Move has seen to it.
  if (move && move.successor === (await claimOf(deps, tx, account))) return;
  if (await concernsMembers(tx, account)) await verifyLater(deps, tx, { from: account.uri });
}

async function onNewAliases(
  deps: HealingDeps,
  tx: Transaction,
  account: Account,
  previous: Account | undefined,
): Promise<void> {
  const added = account.alsoKnownAs.filter((uri) => !previous?.alsoKnownAs.includes(uri));
  if (added.length === 0) return;
  for (const old of await accountsByUris(tx, added)) {
    if (old.local || (await claimOf(deps, tx, old)) !== account.uri) continue;
    if (await concernsMembers(tx, old)) await verifyLater(deps, tx, { from: old.uri });
  }
}

/** Its follows end in this transaction, perhaps before its move has been carried. */
async function onDeleted(deps: HealingDeps, tx: Transaction, account: Account): Promise<void> {
  if ((await claimOf(deps, tx, account)) === undefined) return;
  for await (const ended of allFollowsOf(tx, account.id)) {
    await verifyLater(deps, tx, { from: account.uri, ended });
  }
}

async function concernsMembers(tx: Transaction, { id }: Account): Promise<boolean> {
  const pairs = tx.query.selectFrom("pairs").select("account_id").where("target_id", "=", id);
  return (await pairs.limit(1).execute()).length > 0;
}
