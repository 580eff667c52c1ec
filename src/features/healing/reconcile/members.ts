import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import { type Account, accountByUri } from "../../accounts/index.js";
import { domainBlockOf, openPair, type Pair } from "../../relationships/index.js";
import { type HealingDeps, mend } from "../context.js";
import { stillSending } from "../unsent.js";

/** Runs `repair` on each local actor's pair with the remote account. Throws if one has to wait. */
export type RepairEach = (
  uris: Iterable<string>,
  repair: (pair: Pair) => Promise<unknown>,
) => Promise<void>;

/** Call before asking for a list, which says nothing of what is under way or happens meanwhile. */
export async function beginRepairs(
  deps: HealingDeps,
  remote: Account,
  onlyId?: Id,
): Promise<RepairEach> {
  const { db, clock } = deps;
  const startedAt = clock.now();
  const unsettled = await stillSending(db, remote);
  return async (uris, repair) => {
    let postponed = false;
    for (const uri of uris) {
      const local = await accountByUri(db, uri);
      if (!local?.local || local.deleted || (onlyId && local.id !== onlyId)) continue;
      if ((await domainBlockOf(db, local, remote)) === "pause") continue;
      await mend(deps, async (work) => {
        const pair = await openPair(work, local.id, remote.id);
        if (unsettled.has(uri) || (await changedSince(pair, startedAt))) postponed = true;
        else await repair(pair);
      });
    }
    if (postponed)
      throw new KithError(503, "follows_changed", "A follow is changing, and is compared later");
  };
}

async function changedSince({ work, source, target }: Pair, time: number): Promise<boolean> {
  const row = await work.tx.query
    .selectFrom("pairs")
    .select("updated_at")
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .executeTakeFirst();
  return row !== undefined && row.updated_at >= time;
}

/** The local actors who have at some time sent the account a Follow, or an answer to one. */
export async function membersWhoSent(
  on: Queryable,
  remoteId: Id,
  topic: "follow" | "answer",
): Promise<string[]> {
  const rows = await on.query
    .selectFrom("marks")
    .innerJoin("accounts", "accounts.id", "marks.source_id")
    .select("uri")
    .where("target_id", "=", remoteId)
    .where("topic", "=", topic)
    .execute();
  return rows.map(({ uri }) => uri);
}

export async function membersFollowedBy(on: Queryable, remoteId: Id): Promise<string[]> {
  const rows = await on.query
    .selectFrom("follows")
    .innerJoin("accounts", "accounts.id", "follows.followed_id")
    .select("accounts.uri")
    .where("follower_id", "=", remoteId)
    .execute();
  return rows.map(({ uri }) => uri);
}
