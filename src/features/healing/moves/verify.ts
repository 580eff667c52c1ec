import { backoff } from "../../../base/backoff.js";
import { KithError } from "../../../base/errors.js";
import type { Transaction } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import {
  type Account,
  accountByUri,
  keepMove,
  keptMoveOf,
  successorNamedBy,
} from "../../accounts/index.js";
import { relationshipShareOf } from "../../federation/index.js";
import { type HealingDeps, mend } from "../context.js";
import { carryEnded, carryLater } from "./carry.js";
import type { EndedFollow } from "./ended.js";
import { claims, MAX_HOPS } from "./successor.js";

type Check = {
  from: string;
  /** Only in jobs that were queued before Moves were kept. */
  to?: string;
  /** Ask the old account's server first. */
  refetch?: boolean;
  /** These are carried too. */
  ended?: EndedFollow[];
  tries?: number;
};

const VERIFY_MOVE: JobName<Check> = "healing.verify-move";
/** About a day, for a new account that does not list the old one yet. */
const MAX_TRIES = 18;

export function verifyLater(
  { jobs, clock }: HealingDeps,
  tx: Transaction,
  check: Check,
): Promise<void> {
  const { from, ended, tries } = check;
  return jobs.enqueue(tx, VERIFY_MOVE, check, {
    // A job with a key gives way to the next, which would not know of these follows.
    key: ended ? undefined : `${tries ? "move-again" : "move"} ${from}`,
    cause: relationshipShareOf(from),
    runAt: tries ? clock.now() + backoff(tries) : undefined,
  });
}

export function verifyInBackground(deps: HealingDeps): void {
  const { db, accounts, federation } = deps;
  deps.jobs.handle(VERIFY_MOVE, async ({ from, to, refetch, ended, tries = 0 }) => {
    if (to) {
      const move = { successor: to, time: deps.clock.now(), pending: true };
      await db.transaction((tx) => keepMove(federation.store.within(tx), from, move));
    }
    const spender = relationshipShareOf(from);
    if (refetch) await accounts.fetchFor(from, from, { refresh: true, spender });
    if ((await verify(deps, from, ended)) !== "alias_missing") return;
    if (tries + 1 === MAX_TRIES)
      throw new KithError(422, "alias_missing", `The successor of ${from} does not list it`);
    await db.transaction((tx) => verifyLater(deps, tx, { from, ended, tries: tries + 1 }));
  });
}

/**
 * Asks a remote account's server whether it has moved, and carries the move if the new account's
 * server agrees. Says whether it did. A server that fails to answer is no error.
 */
export async function checkForMove(deps: HealingDeps, { uri }: Account): Promise<boolean> {
  const unlessBug = (error: unknown): void => {
    if (!(error instanceof KithError)) throw error;
  };
  // What the old server last said still counts when it has gone.
  await deps.accounts.fetch(uri, { refresh: true }).catch(unlessBug);
  return (await verify(deps, uri).catch(unlessBug)) === "carried";
}

/** Where a remote account says that it has gone, in a Move that waits or else in its profile. */
export async function claimOf(
  { db, federation: { store } }: HealingDeps,
  tx: Transaction | undefined,
  account: Account,
): Promise<string | undefined> {
  const move = await keptMoveOf(tx ? store.within(tx) : store, account.uri);
  return move?.pending ? move.successor : successorNamedBy(tx ?? db, account);
}

async function verify(
  deps: HealingDeps,
  from: string,
  ended: EndedFollow[] = [],
): Promise<"carried" | "alias_missing" | "not_moved"> {
  const { db, accounts, federation } = deps;
  const known = await accountByUri(db, from);
  const to = known && !known.local && (await claimOf(deps, undefined, known));
  if (!to) return "not_moved";
  const target = await fetchSuccessors(deps, from, to);

  return mend(deps, async (work) => {
    const { tx } = work;
    await tx.lock(from);
    const account = await accountByUri(tx, from);
    if (!account || account.suspendedBy) return "not_moved";
    if ((await claimOf(deps, tx, account)) !== to) return "not_moved";
    if (!claims(target, account)) return "alias_missing";
    const store = federation.store.within(tx);
    const move = await keptMoveOf(store, from);
    if (move?.pending)
      await keepMove(store, from, { ...move, successor: target.uri, pending: false });
    if (account.movedToId !== target.id) {
      await accounts.change(tx, account, { moved_to_id: target.id, awaited_successor: null });
    }
    await carryEnded(deps, work, account.id, ended);
    await carryLater(deps, tx, account.id, { once: !move?.pending });
    return "carried";
  });
}

/** Returns the first. It may have moved on already, and each step has to be claimed by the next. */
async function fetchSuccessors(deps: HealingDeps, from: string, to: string): Promise<Account> {
  const { db, accounts } = deps;
  const afresh = { refresh: true, spender: relationshipShareOf(from) };
  const target = await accounts.fetchFor(from, to, afresh);
  for (let last = target, hops = 0; hops < MAX_HOPS; hops++) {
    const next = await successorNamedBy(db, last);
    if (next === undefined || !claims(target, { uri: from })) break;
    last = await accounts.fetchFor(from, next, afresh);
  }
  return target;
}
