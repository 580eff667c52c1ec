import type { Updateable } from "kysely";
import type { Id } from "../../base/ids.js";
import { statement } from "../../platform/database/database.js";
import type { Schema } from "../../platform/database/schema/index.js";
import { sendAnswer } from "./activities/answers.js";
import { withdrawFollow } from "./activities/messages.js";
import { type FollowRow, followOf } from "./rows.js";
import { emit, openPair, type Pair, reversed } from "./work.js";

// Every change of state that a follow can go through. The pair's source is always the follower.

export type FollowColumns = Updateable<Schema["follows"]>;

/** Stores a request. It is announced by whatever is done with it next. */
export function insertRequest(pair: Pair, columns: FollowColumns): Promise<FollowRow> {
  const { work, source, target } = pair;
  return work.tx.query
    .insertInto("follows")
    .values({
      ...columns,
      id: work.ids.next(),
      follower_id: source.id,
      followed_id: target.id,
      local_follower: source.local,
      accepted: false,
      created_at: work.clock.now(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function changeFollow(
  { work }: Pair,
  follow: FollowRow,
  columns: FollowColumns,
): Promise<FollowRow> {
  return work.tx.query
    .updateTable("follows")
    .set({ id: follow.id, ...columns })
    .where("id", "=", follow.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** A new request to a local account: accepted at once, or held for its owner. */
export async function considerRequest(
  pair: Pair,
  request: FollowRow,
  needsApproval: boolean,
): Promise<void> {
  const open = (await usePreapproval(pair)) || (!needsApproval && !pair.source.limited);
  await (open ? acceptRequest(pair, request) : emit(pair, "relationship.follow_requested"));
}

async function usePreapproval({ work, source, target }: Pair): Promise<boolean> {
  const used = await work.tx.query
    .updateTable("pairs")
    .set({ preapproved: false })
    .where("account_id", "=", target.id)
    .where("target_id", "=", source.id)
    .where("preapproved", "=", true)
    .returning("account_id")
    .execute();
  return used.length > 0;
}

/** The local target says yes. */
export async function acceptRequest(pair: Pair, request: FollowRow): Promise<void> {
  await establish(pair, request);
  // Afterwards, as all followers on one server wait for the lane to its inbox.
  await sendAnswer(pair, "Accept", request.uri);
}

const markAccepted = statement<{ id: Id; requestId: Id }>()((query, { id, requestId }) =>
  query
    .updateTable("follows")
    .set({ id, accepted: true, replaces_id: null, resend_at: null })
    .where("id", "=", requestId),
);

export async function establish(pair: Pair, request: FollowRow): Promise<void> {
  const { work, source } = pair;
  const id = work.ids.next();
  await work.tx.write(markAccepted, { id, requestId: request.id });
  count(pair, 1);
  await emit(pair, "relationship.follow_accepted");
  if (request.replaces_id) await leave(await openPair(work, source.id, request.replaces_id));
}

/** The remote target has taken its Accept back, or has lost it. */
export async function demote(pair: Pair, follow: FollowRow, endorsed = false): Promise<void> {
  await changeFollow(pair, follow, { accepted: false, endorsed });
  count(pair, -1);
  await emit(pair, "relationship.follow_requested");
}

/** Ends a follow or a request, and tells no other server. */
export async function endFollow(
  pair: Pair,
  follow: FollowRow,
  by: "follower" | "followed",
): Promise<void> {
  const { work, source, target } = pair;
  const { query } = work.tx;
  await query.deleteFrom("follows").where("id", "=", follow.id).execute();
  if (follow.accepted) count(pair, -1);
  if (source.local) {
    await query
      .deleteFrom("list_members")
      .where("account_id", "=", target.id)
      .where(
        "list_id",
        "in",
        query.selectFrom("lists").select("id").where("account_id", "=", source.id),
      )
      .execute();
  }
  const refused = by === "followed" && !follow.accepted;
  await emit(pair, refused ? "relationship.follow_rejected" : "relationship.unfollowed");
}

/** The local follower unfollows, or withdraws its request. */
export async function leave(pair: Pair): Promise<FollowRow | undefined> {
  const follow = await followOf(pair);
  if (!follow) return undefined;
  await withdrawFollow(pair, follow);
  await endFollow(pair, follow, "follower");
  return follow;
}

/** The local target removes a follower, or refuses a request. */
export async function dismiss(pair: Pair): Promise<FollowRow | undefined> {
  const follow = await followOf(pair);
  if (!follow) return undefined;
  await sendAnswer(pair, "Reject", follow.uri);
  await endFollow(pair, follow, "followed");
  if (follow.accepted && !pair.source.local) await pair.work.hooks.dismissed.run(pair, follow.uri);
  return follow;
}

/** The local source ends follows and requests in both directions. */
export async function part(pair: Pair): Promise<void> {
  await leave(pair);
  await dismiss(reversed(pair));
}

function count({ work, source, target }: Pair, by: 1 | -1): void {
  work.uncounted.push({ follower: source, followed: target, by });
}
