import { setImmediate } from "node:timers/promises";
import { MINUTE } from "../../../base/clock.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable, Transaction } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import type { Platform } from "../../../platform/platform.js";
import type { Account } from "../../accounts/index.js";
import { type Decision, decide, type Moderator } from "../audit.js";
import type { ModerationDeps } from "../context.js";
import { type Home, loadRulings } from "./ruling.js";
import { severInBackground, startSevering } from "./sever.js";

// Each remote account holds a copy of its ruling, which is what the filters in every query read.

const ENFORCE: JobName<null> = "moderation.enforce";
const ACCOUNTS_PER_BATCH = 1000;

type Copy = Home & Pick<Account, "id" | "domainPolicy" | "rejectMedia">;

export function enforceRulings(deps: ModerationDeps): void {
  deps.jobs.handle(ENFORCE, () => enforce(deps));
  severInBackground(deps);
  deps.accounts.hooks.changed.add(async (tx, account, previous) => {
    if (account.local || account.domain === previous?.domain) return;
    await writeCopies(tx, await outdated(deps, tx, [account]));
  });
}

/** A transaction that changes rulings. `enforce` must follow the last of a series. */
export function amend<Result>(
  deps: ModerationDeps,
  by: Moderator,
  work: (decision: Decision) => Promise<Result>,
): Promise<Result> {
  return decide(deps, by, async (decision) => {
    await lockRulings(decision.tx);
    // For a crash before `enforce` is through, and for accounts that are being stored right now.
    const later = { key: ENFORCE, runAt: deps.clock.now() + MINUTE };
    await deps.jobs.enqueue(decision.tx, ENFORCE, null, later);
    return work(decision);
  });
}

export async function amendAndEnforce<Result>(
  deps: ModerationDeps,
  by: Moderator,
  work: (decision: Decision) => Promise<Result>,
): Promise<Result> {
  const result = await amend(deps, by, work);
  await enforce(deps);
  return result;
}

/** Brings accounts, held deliveries and relationships in line with the rulings. */
export async function enforce(deps: ModerationDeps): Promise<void> {
  const { db, delivery } = deps;
  for (let after: Id | undefined = "0"; after; await setImmediate()) {
    const batch: Copy[] = await copiesAfter(db, after);
    const ids = (await outdated(deps, db, batch)).map(({ id }) => id);
    if (ids.length > 0) await db.transaction((tx) => refreshCopies(deps, tx, ids));
    after = batch[ACCOUNTS_PER_BATCH - 1]?.id;
  }
  await db.transaction((tx) => delivery.ledger.wake(tx, {}));
  await startSevering(deps);
}

/** For accounts that were stored without their hooks, before anything is served. */
export async function copyRulings(platform: Platform, tx: Transaction): Promise<void> {
  for (let after: Id | undefined = "0"; after; ) {
    const batch: Copy[] = await copiesAfter(tx, after);
    await writeCopies(tx, await outdated(platform, tx, batch));
    after = batch[ACCOUNTS_PER_BATCH - 1]?.id;
  }
}

function copiesAfter(on: Queryable, after: Id): Promise<Copy[]> {
  return selectCopies(on).where("id", ">", after).orderBy("id").limit(ACCOUNTS_PER_BATCH).execute();
}

function lockRulings(tx: Transaction): Promise<void> {
  return tx.lock("domain rulings");
}

function selectCopies(on: Queryable) {
  return on.query
    .selectFrom("accounts")
    .select(["id", "host", "domain"])
    .select(["domain_policy as domainPolicy", "reject_media as rejectMedia"]);
}

async function refreshCopies(deps: ModerationDeps, tx: Transaction, ids: Id[]): Promise<void> {
  await lockRulings(tx);
  const copies = await selectCopies(tx).where(oneOf("id", ids)).execute();
  await writeCopies(tx, await outdated(deps, tx, copies));
}

/** Those that differ from their ruling, as they should be. */
async function outdated(deps: Platform, on: Queryable, copies: Copy[]): Promise<Copy[]> {
  const rule = await loadRulings(deps, on, copies);
  return copies.flatMap((copy) => {
    const { action, rejectMedia } = rule(copy);
    const domainPolicy = action === "none" ? null : action;
    const current = domainPolicy === copy.domainPolicy && rejectMedia === copy.rejectMedia;
    return current ? [] : { ...copy, domainPolicy, rejectMedia };
  });
}

async function writeCopies(tx: Transaction, copies: Copy[]): Promise<void> {
  for (let rest = copies; rest[0]; ) {
    const { domainPolicy, rejectMedia } = rest[0];
    const isAlike = (copy: Copy): boolean =>
      copy.domainPolicy === domainPolicy && copy.rejectMedia === rejectMedia;
    const ids = rest.filter(isAlike).map(({ id }) => id);
    await tx.query
      .updateTable("accounts")
      .set({ domain_policy: domainPolicy, reject_media: rejectMedia })
      .where(oneOf("id", ids))
      .execute();
    rest = rest.filter((copy) => !isAlike(copy));
  }
}
