import type { Selectable } from "kysely";
import { KithError } from "../../base/errors.js";
import type { Id } from "../../base/ids.js";
import type { Queryable } from "../../platform/database/database.js";
import { MAX_PAGE_SIZE } from "../../platform/database/paging.js";
import type { Schema } from "../../platform/database/schema/index.js";
import type { RestoreOutcome } from "../../platform/database/schema/relationships.js";
import { type Account, accountById, isAvailable } from "../accounts/index.js";
import {
  acceptRequest,
  BATCH_SIZE,
  bars,
  blockBetween,
  domainModeOf,
  followOf,
  holds,
  openPair,
  type Pair,
  reversed,
  type Severance,
  type SeveredRelationship,
  severance,
  severedRelationships,
  touch,
  type Work,
} from "../relationships/index.js";
import type { HealingDeps } from "./context.js";
import { latestAccountOf } from "./moves/successor.js";
import { refollow } from "./refollow.js";

export interface Restoration {
  severance: Severance;
  /** Every relationship that it cut, each with its outcome. */
  relationships: SeveredRelationship[];
}

type Severed = Selectable<Schema["severed"]>;

/** Restoring again takes up only what was blocked, or was not reached, the time before. */
export async function restore(deps: HealingDeps, accountId: Id, id: Id): Promise<Restoration> {
  const { db } = deps;
  await checkLifted(db, accountId, await severance(db, accountId, id));
  for (let after: Id | undefined = "0"; after; ) {
    const from: Id = after;
    ({ after } = await deps.relationships.command(
      "restoreSeverance",
      { account: accountId, target: id },
      (work) => restoreBatch(deps, work, accountId, id, from),
    ));
  }

  const relationships: SeveredRelationship[] = [];
  let maxId: Id | undefined;
  do {
    const page = await severedRelationships(db, accountId, id, { limit: MAX_PAGE_SIZE, maxId });
    relationships.push(...page.items);
    maxId = page.next;
  } while (maxId);
  return { severance: await severance(db, accountId, id), relationships };
}

async function checkLifted(
  on: Queryable,
  accountId: Id,
  { id, type, targetName }: Severance,
): Promise<void> {
  const open = await on.query
    .selectFrom("severed")
    .innerJoin("accounts as other", "other.id", "severed.account_id")
    .select("other.id")
    .where("severance_id", "=", id)
    .where("other.suspended_by", "is distinct from", "admin")
    .where((eb) => eb("other.domain_policy", "is", null).or("other.domain_policy", "=", "limit"))
    .limit(1)
    .executeTakeFirst();
  const mode = await domainModeOf(on, accountId, targetName);
  if (mode === "bar" && type === "user_domain_bar") {
    throw new KithError(409, "still_blocked", `${targetName} is still barred. Lift your bar first`);
  }
  // Under a bar the member's own follows can come back.
  const ownBlock = mode !== undefined && mode !== "bar";
  if (open && !ownBlock) return;
  const remedy = ownBlock ? "Lift your block first" : "An admin must lift that first";
  throw new KithError(409, "still_blocked", `${targetName} is still blocked. ${remedy}`);
}

async function restoreBatch(
  deps: HealingDeps,
  work: Work,
  accountId: Id,
  severanceId: Id,
  after: Id,
): Promise<{ after: Id | undefined }> {
  const { query } = work.tx;
  const batch = await query
    .selectFrom("severed")
    .selectAll()
    .where("severance_id", "=", severanceId)
    .where("id", ">", after)
    .where((eb) => eb("outcome", "is", null).or("outcome", "=", "blocked"))
    .orderBy("id")
    .limit(BATCH_SIZE)
    .execute();
  for (const severed of batch) {
    const outcome = await restoreOne(deps, work, accountId, severed);
    await query.updateTable("severed").set({ outcome }).where("id", "=", severed.id).execute();
  }
  if (batch.length === BATCH_SIZE) return { after: batch.at(-1)?.id };
  await query
    .updateTable("severances")
    .set({ restored_at: work.clock.now() })
    .where("id", "=", severanceId)
    .execute();
  return { after: undefined };
}

async function restoreOne(
  deps: HealingDeps,
  work: Work,
  accountId: Id,
  severed: Severed,
): Promise<RestoreOutcome> {
  const other = await accountById(work.tx, severed.account_id);
  if (!other || other.deleted) return "gone";
  const pair = await openPair(work, accountId, other.id);
  if (await isShutOut(pair, other)) return "blocked";
  if (severed.direction === "follower") return welcomeBack(pair, severed);

  if (await followOf(pair)) {
    await refollow(deps, pair, { ...severed, listIds: severed.list_ids });
    return "already_following";
  }
  const latest = await latestAccountOf(work.tx, other);
  if (!latest || latest.id === accountId) return "gone";
  const former = { ...severed, listIds: severed.list_ids };
  const made = await refollow(deps, await openPair(work, accountId, latest.id), former);
  if (!made) return "blocked";
  if (latest.id !== other.id) return "moved";
  return made.accepted ? "followed" : "requested";
}

async function isShutOut({ work, source }: Pair, other: Account): Promise<boolean> {
  return !isAvailable(other) || holds(work.tx, blockBetween(source.id, other.id));
}

/** Nobody can be made to follow again, but a former follower need not wait for approval. */
async function welcomeBack(pair: Pair, { accepted }: Severed): Promise<RestoreOutcome> {
  const { work, source, target } = pair;
  const theirs = await followOf(reversed(pair));
  if (theirs?.accepted) return "already_follower";
  if (!accepted) return "never_accepted";
  if (await holds(work.tx, bars(source.id, target.id))) return "blocked";
  if (theirs) {
    await acceptRequest(reversed(pair), theirs);
    return "already_follower";
  }
  await touch(pair);
  await work.tx.query
    .updateTable("pairs")
    .set({ preapproved: true })
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .execute();
  return "preapproved";
}
