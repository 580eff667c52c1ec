// A server shows a followers-only post to those whom it takes for followers, which may be too many.
import { sql } from "kysely";
import { recipientsOf } from "../../../activitypub/vocabulary/addressing.js";
import { statement } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { accountByUri, isAvailableSql } from "../../accounts/index.js";
import type { Attempt, Verdict } from "../../delivery/index.js";
import { SNAC_INBOX } from "../../federation/index.js";
import {
  blocks,
  dismiss,
  follows,
  openPair,
  type Pair,
  reversed,
} from "../../relationships/index.js";
import { type HealingDeps, mend } from "../context.js";
import { recordRepair } from "../repairs.js";
import { SETTLING_TIME, settleAt } from "./doubt.js";

const selectRemoved = statement<{ sender: string; host: string; inbox: string }>()(
  (query, { sender, host, inbox }) =>
    query
      .selectFrom("accounts as owner")
      .innerJoin("doubts", "doubts.account_id", "owner.id")
      .innerJoin("accounts as other", "other.id", "doubts.other_id")
      .select(["doubts.id", "step", "other.uri"])
      .where("owner.uri", "=", sender)
      .where("kind", "=", "removed_follower")
      .where("other.deleted_at", "is", null)
      .where(sql<boolean>`(other.host = ${host} or other.shared_inbox = ${inbox})`),
);

const selectSuspended = statement<{ sender: string; host: string }>()((query, { sender, host }) =>
  query
    .selectFrom("accounts as other")
    .innerJoin("follows", "follows.follower_id", "other.id")
    .select(["follower_id", "followed_id"])
    .where("other.host", "=", host)
    .where("other.suspended_at", "is not", null)
    .where("other.suspended_by", "=", sql.lit("admin"))
    .where("accepted", "=", true)
    .where("followed_id", "=", (eb) =>
      eb.selectFrom("accounts").select("accounts.id").where("accounts.uri", "=", sender),
    ),
);

export function shieldPosts(deps: HealingDeps): void {
  deps.delivery.policy.gates.push(async (attempt) =>
    attempt.followersOnly ? verdictOn(deps, attempt) : "send",
  );
}

/** Call when a removal has been settled, one way or the other. */
export function releasePosts({ work, source, target }: Pair): Promise<void> {
  const { host } = new URL(target.sharedInbox ?? target.inbox ?? target.uri);
  return work.delivery.ledger.release(work.tx, source.uri, host);
}

async function verdictOn(deps: HealingDeps, attempt: Attempt): Promise<Verdict> {
  const { db, jobs, clock, federation } = deps;
  const { sender, host, inbox, type } = attempt;
  await dismissSuspended(deps, attempt);
  const removed = await db.run(selectRemoved, { sender, host, inbox });
  const unsettled = removed.filter(({ step }) => step !== "told");
  if (unsettled.length > 0) {
    // Their checks may have grown rare while the server was down or cut off.
    await db.transaction(async (tx) => {
      for (const { id, uri } of unsettled)
        await settleAt(jobs, tx, id, uri, clock.now() + SETTLING_TIME);
    });
    return "defer";
  }
  const shared = db.query.selectFrom("accounts").select("id").where("host", "=", host);
  if (!(await shared.where("shared_inbox", "=", inbox).limit(1).executeTakeFirst())) return "send";
  const habits = await federation.habitsOf(inbox);
  // Mastodon goes by its own records at any inbox, and lets a personal one's owner read for good.
  if (habits.synchronizes) return "send";
  const likeSnac = habits.oversharing || (habits.unknown && inbox.endsWith(SNAC_INBOX));
  if (removed.length === 0 && !likeSnac) return "send";

  const instead = await readersInboxes(deps, attempt);
  // An edit for which nobody is left goes to the copy that is there.
  if (instead.length === 0) return type === "Update" ? "send" : "withhold";
  return instead.includes(inbox) ? "send" : { instead };
}

/** A suspension keeps a follow, until its server is to get a post that it would show to that account. */
async function dismissSuspended(deps: HealingDeps, { sender, host, body }: Attempt): Promise<void> {
  const suspended = await deps.db.run(selectSuspended, { sender, host });
  if (suspended.length === 0 || !recipientsOf(JSON.parse(body)).includes(`${sender}/followers`))
    return;
  for (const { follower_id, followed_id } of suspended) {
    await mend(deps, async (work) => {
      const theirs = await openPair(work, follower_id, followed_id);
      if (await dismiss(theirs)) await recordRepair(reversed(theirs), "follower_suspended");
    });
  }
}

/** The own inboxes of those behind a shared one who may read it. */
async function readersInboxes(
  { db }: HealingDeps,
  { sender, inbox, body }: Attempt,
): Promise<string[]> {
  const owner = await accountByUri(db, sender);
  if (!owner) return [];
  const addressed = recipientsOf(JSON.parse(body));
  const other = sql.ref("accounts.id");
  const follower = addressed.includes(`${sender}/followers`)
    ? follows(other, owner.id)
    : sql`false`;
  const rows = await db.query
    .selectFrom("accounts")
    .select("inbox")
    .where("host", "=", new URL(inbox).host)
    .where("shared_inbox", "=", inbox)
    .where(sql<boolean>`(${follower} or ${oneOf("uri", addressed)})`)
    .where(sql<boolean>`${isAvailableSql("accounts")} and not ${blocks(owner.id, other)}`)
    .execute();
  return rows.flatMap((row) => row.inbox ?? []);
}
