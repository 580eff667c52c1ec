// Follows can end before a move has been verified. What is needed to carry them is read first.
import type { Id } from "../../../base/ids.js";
import type { Transaction } from "../../../platform/database/database.js";
import { oneOf } from "../../../platform/database/lists.js";
import { accountByUri } from "../../accounts/index.js";
import { BATCH_SIZE } from "../../relationships/index.js";

/** A member's follow as it was. It is plain JSON, so that it can wait in a job. */
export type EndedFollow = {
  followerId: Id;
  replacesId: Id | null;
  reblogs: boolean;
  reblogs_hidden_until?: number | null;
  notify: boolean;
  languages: string[] | null;
  endorsed: boolean;
  listIds: Id[];
};

/** Members' follows of a remote account, and their requests, a batch at a time. */
export async function* allFollowsOf(tx: Transaction, id: Id): AsyncGenerator<EndedFollow[]> {
  for (let after: Id | undefined = "0"; after !== undefined; ) {
    const rows: Omit<EndedFollow, "listIds">[] = await selectFollows(tx, id)
      .where("follower_id", ">", after)
      .orderBy("follower_id")
      .limit(BATCH_SIZE)
      .execute();
    if (rows.length > 0) yield await withLists(tx, id, rows);
    after = rows[BATCH_SIZE - 1]?.followerId;
  }
}

/** A member's unanswered request to a remote account. */
export async function requestOf(
  tx: Transaction,
  followerUri: string | undefined,
  followedUri: string,
): Promise<EndedFollow | undefined> {
  const follower = await accountByUri(tx, followerUri);
  const followed = follower?.local && (await accountByUri(tx, followedUri));
  if (!follower || !followed) return undefined;
  const rows = await selectFollows(tx, followed.id)
    .where("follower_id", "=", follower.id)
    .where("accepted", "=", false)
    .execute();
  return rows.length > 0 ? (await withLists(tx, followed.id, rows))[0] : undefined;
}

function selectFollows({ query }: Transaction, followedId: Id) {
  return query
    .selectFrom("follows")
    .select(["follower_id as followerId", "replaces_id as replacesId"])
    .select(["reblogs", "reblogs_hidden_until", "notify", "languages", "endorsed"])
    .where("followed_id", "=", followedId);
}

async function withLists(
  { query }: Transaction,
  followedId: Id,
  follows: Omit<EndedFollow, "listIds">[],
): Promise<EndedFollow[]> {
  const owners = follows.map(({ followerId }) => followerId);
  const lists = await query
    .selectFrom("lists")
    .innerJoin("list_members", "list_members.list_id", "lists.id")
    .select(["lists.id", "lists.account_id as ownerId"])
    .where("list_members.account_id", "=", followedId)
    .where(oneOf("lists.account_id", owners))
    .execute();
  return follows.map((follow) => ({
    ...follow,
    listIds: lists.filter(({ ownerId }) => ownerId === follow.followerId).map(({ id }) => id),
  }));
}
