import { isoTime } from "../../../base/clock.js";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import {
  type Account,
  accountById,
  isAvailable,
  requireLocalAccount,
} from "../../accounts/index.js";
import { lockRelationships } from "../../relationships/index.js";
import type { HealingDeps } from "../context.js";
import { carryLater } from "./carry.js";
import { claims } from "./successor.js";

export interface MoveStatus {
  movedTo: Account | null;
  /** Those who have not left yet. They are the account's followers. */
  remainingFollowers: number;
}

export async function moveStatus({ db }: HealingDeps, accountId: Id): Promise<MoveStatus> {
  const { movedToId, followersCount } = await requireLocalAccount(db, accountId);
  const movedTo = movedToId ? await accountById(db, movedToId) : undefined;
  return { movedTo: movedTo ?? null, remainingFollowers: followersCount };
}

export async function moveOut(
  deps: HealingDeps,
  accountId: Id,
  address: string,
): Promise<MoveStatus> {
  const { db, accounts } = deps;
  const account = await requireLocalAccount(db, accountId);
  // The alias may have been added a moment ago.
  const target = await accounts.fetch((await accounts.resolve(address)).uri, { refresh: true });
  checkTarget(account, target);
  await db.transaction(async (tx) => {
    await announce(deps, tx, await redirect(deps, tx, account, target.id), target);
  });
  return moveStatus(deps, accountId);
}

/** For the followers whose servers missed it. */
export async function sendMoveAgain(deps: HealingDeps, accountId: Id): Promise<MoveStatus> {
  const status = await moveStatus(deps, accountId);
  const { movedTo } = status;
  if (!movedTo) throw new KithError(409, "not_moved", "This account has not moved");
  await deps.db.transaction(async (tx) =>
    announce(deps, tx, await requireLocalAccount(tx, accountId), movedTo),
  );
  return status;
}

/** Makes the account usable again. Followers who have left do not come back. */
export async function cancelMove(deps: HealingDeps, accountId: Id): Promise<MoveStatus> {
  const account = await requireLocalAccount(deps.db, accountId);
  if (account.movedToId) await deps.db.transaction((tx) => redirect(deps, tx, account, null));
  return moveStatus(deps, accountId);
}

function checkTarget(account: Account, target: Account): void {
  const refuse = (code: string, message: string): KithError => new KithError(422, code, message);
  if (target.id === account.id) throw refuse("move_to_self", "An account cannot move to itself");
  if (!isAvailable(target)) throw refuse("move_unavailable", `${target.handle} is not available`);
  if (target.movedToId) throw refuse("target_moved", `${target.handle} has itself moved away`);
  if (!claims(target, account)) {
    throw refuse("alias_missing", `Add ${account.handle} as an alias of ${target.handle} first`);
  }
}

async function redirect(
  { accounts }: HealingDeps,
  tx: Transaction,
  account: Account,
  targetId: Id | null,
): Promise<Account> {
  await tx.lock(account.uri);
  await lockRelationships(tx, account);
  const current = await requireLocalAccount(tx, account.id);
  const changed = await accounts.change(tx, current, { moved_to_id: targetId });
  await accounts.publish(tx, changed);
  return changed;
}

async function announce(
  deps: HealingDeps,
  tx: Transaction,
  account: Account,
  target: Account,
): Promise<void> {
  const { engine, store } = deps.federation;
  await engine.sendWithin(store.within(tx), {
    id: await engine.steps.newId({ actor: account.uri, kind: "activities" }),
    type: "Move",
    actor: account.uri,
    object: account.uri,
    target: target.uri,
    published: isoTime(deps.clock.now()),
    to: [`${account.uri}/followers`],
  });
  await carryLater(deps, tx, account.id);
}
