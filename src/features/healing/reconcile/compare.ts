import { sql } from "kysely";
import { readSignature } from "../../../activitypub/signatures/request.js";
import { sameOrigin } from "../../../activitypub/vocabulary/values.js";
import { KithError } from "../../../base/errors.js";
import type { Id } from "../../../base/ids.js";
import type { Queryable } from "../../../platform/database/database.js";
import type { JobName } from "../../../platform/jobs/jobs.js";
import { type Account, accountById, accountByUri, isAvailable } from "../../accounts/index.js";
import { registeredDomainOf } from "../../federation/index.js";
import {
  domainBlockOf,
  establish,
  followOf,
  leave,
  openPair,
  type Pair,
  sendUndoFollow,
} from "../../relationships/index.js";
import { type HealingDeps, mend } from "../context.js";
import { recordRepair } from "../repairs.js";
import { sendAgain } from "../resend.js";
import { digestOfIds, readSyncHeader, SYNC_HEADER } from "./digest.js";
import { type Claim, type Evidence, gatherEvidence } from "./evidence.js";

export type Comparison = {
  remoteId: Id;
  /** Absent when someone here has asked for the comparison. */
  claim?: Claim;
  /** Leaves the follows of other local accounts alone. */
  onlyId?: Id;
};

export const COMPARE: JobName<Comparison> = "healing.compare-followers";

/** Compares followers with any server whose digest differs from ours. */
export function checkDigests(deps: HealingDeps): void {
  const { db, jobs, clock, federation } = deps;
  jobs.handle(COMPARE, (comparison) => compare(deps, comparison));

  federation.engine.step("authenticateServer", async (input, next) => {
    const signer = await next(input);
    const sent = readSyncHeader(input.request.headers.get(SYNC_HEADER) ?? "");
    // Unsigned, it could have been added by anyone who replays the request.
    if (!sent || !readSignature(input.request, clock.now())?.covers(SYNC_HEADER)) return signer;
    const remote = await accountByUri(db, signer);
    if (remote?.followersUrl !== sent.collectionId || !sameOrigin(sent.url, signer)) return signer;

    const ours = (await localFollows(db, remote.id)).filter(({ accepted }) => accepted);
    if (digestOfIds(ours.map(({ uri }) => uri)) === sent.digest) return signer;
    const comparison = { remoteId: remote.id, claim: { url: sent.url, digest: sent.digest } };
    const job = { key: `compare ${remote.id}`, cause: registeredDomainOf(remote.uri) };
    await federation.takeTurn(
      () => db.transaction((tx) => jobs.enqueue(tx, COMPARE, comparison, job)),
      `${job.cause} (digests)`,
    );
    return signer;
  });
}

export async function compare(deps: HealingDeps, comparison: Comparison): Promise<void> {
  const { db, clock } = deps;
  const { remoteId, claim, onlyId } = comparison;
  const remote = await accountById(db, remoteId);
  if (!remote || !isAvailable(remote)) return;

  if (claim) deps.federation.shares.spendLookUps(remote.uri);
  const startedAt = clock.now();
  const unsettled = await stillSending(db, remote);
  const evidence = await gatherEvidence(deps, remote, claim);
  const follows = await localFollows(db, remoteId);
  const agreed = new Set(
    follows.flatMap(({ uri, accepted }) => (accepted && evidence.listed.has(uri) ? uri : [])),
  );
  const inDoubt = new Set([...evidence.listed, ...follows.map(({ uri }) => uri)]);

  let postponed = false;
  for (const uri of [...inDoubt].filter((each) => !agreed.has(each))) {
    const local = await accountByUri(db, uri);
    if (!local?.local || local.deleted || (onlyId && local.id !== onlyId)) continue;
    if ((await domainBlockOf(db, local, remote)) === "pause") continue;
    await mend(deps, async (work) => {
      const pair = await openPair(work, local.id, remoteId);
      if (unsettled.has(uri) || (await changedSince(pair, startedAt))) postponed = true;
      else await repair(pair, evidence, claim === undefined);
    });
  }
  if (postponed)
    throw new KithError(503, "follows_changed", "A follow is changing, and is compared later");
}

async function repair(pair: Pair, { listed, complete }: Evidence, asked: boolean): Promise<void> {
  const follow = await followOf(pair);
  if (listed.has(pair.source.uri)) {
    if (follow?.accepted) return;
    await (follow ? establish(pair, follow) : sendUndoFollow(pair, null));
    await recordRepair(pair, follow ? "follow_confirmed" : "unknown_follow_withdrawn");
  } else if (follow?.accepted && complete) {
    await leave(pair);
    await recordRepair(pair, "follow_removed");
  } else if (follow?.accepted === false && asked) {
    // No listing shows requests, so the only way to be sure of one is to make it again.
    await sendAgain(pair, follow);
    await recordRepair(pair, "follow_resent");
  }
}

function localFollows(on: Queryable, remoteId: Id): Promise<{ uri: string; accepted: boolean }[]> {
  return on.query
    .selectFrom("follows")
    .innerJoin("accounts", "accounts.id", "follows.follower_id")
    .select(["accounts.uri", "accepted"])
    .where("followed_id", "=", remoteId)
    .execute();
}

/** The local actors whose latest word to the account's server has not reached it. */
async function stillSending(
  on: Queryable,
  { uri, inbox, sharedInbox }: Account,
): Promise<Set<string>> {
  const lanes = await on.query
    .selectFrom("lanes")
    .innerJoin("deliveries", (join) =>
      join
        .onRef("deliveries.sender", "=", "lanes.sender")
        .onRef("deliveries.inbox", "=", "lanes.inbox"),
    )
    .innerJoin("outgoing", "outgoing.id", "deliveries.outgoing_id")
    .select("lanes.sender")
    .distinct()
    .where("lanes.host", "=", new URL(sharedInbox ?? inbox ?? "about:blank").host)
    .where("state", "=", sql.lit("pending"))
    // An Undo names an activity, so it could be about any account there.
    .where(sql<boolean>`(outgoing.type = 'Undo' or outgoing.object_uri = ${uri})`)
    .execute();
  return new Set(lanes.map(({ sender }) => sender));
}

/** A listing says nothing of what has happened since it was asked for. */
async function changedSince({ work, source, target }: Pair, time: number): Promise<boolean> {
  const row = await work.tx.query
    .selectFrom("pairs")
    .select("updated_at")
    .where("account_id", "=", source.id)
    .where("target_id", "=", target.id)
    .executeTakeFirst();
  return row !== undefined && row.updated_at >= time;
}
