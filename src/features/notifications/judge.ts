import { sql } from "kysely";
import { DAY } from "../../base/clock.js";
import type { Id } from "../../base/ids.js";
import { type Queryable, statement, type Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { follows } from "../relationships/index.js";
import { openGroupKeys } from "./group-keys.js";
import type { NotificationType, Occasion } from "./notification.js";
import {
  type NotificationPolicy,
  SENDER_KINDS,
  type SenderKind,
  type Verdict,
  withDefaults,
} from "./policy.js";
import { isFromLimited, isWanted } from "./wanted.js";

const NEW_ACCOUNT_AGE = 30 * DAY;
/** So that following someone is no way around their policy. */
const NEW_FOLLOWER_AGE = 3 * DAY;

/** The others come of something that the member did or asked for. */
const FILTERABLE: readonly NotificationType[] = [
  "mention",
  "quote",
  "follow",
  "follow_request",
  "favourite",
  "reblog",
  "pleroma:emoji_reaction",
];

export interface Judgement {
  accountId: Id;
  verdict: Verdict;
  /** The group that it joins or starts, if it is accepted. */
  groupKey: string | null;
}

type Subject = Pick<Occasion, "type" | "fromId"> & { postId: Id | null; now: number };

const selectWilling = statement<Subject & { accountIds: Id[]; groupKeys: string[] }>()(
  (query, params) => {
    const candidates = query
      .selectFrom("users")
      .select([
        "account_id",
        "notification_policy",
        sql`cast(${params.type} as text)`.as("type"),
        sql`cast(${params.fromId} as bigint)`.as("from_id"),
        sql`cast(${params.postId} as bigint)`.as("post_id"),
      ])
      .where(oneOf("account_id", params.accountIds));
    const openGroup = sql<string | null>`(
      select n_group.group_key from notifications n_group
      where n_group.account_id = accounts.id and n_group.group_key is not null
        and ${oneOf("n_group.group_key", params.groupKeys)}
      limit 1
    )`;
    return query
      .selectFrom(candidates.as("notifications"))
      .innerJoin("accounts", "accounts.id", "notifications.account_id")
      .select(["accounts.id", "notification_policy"])
      .select([isFromLimited.as("limited"), openGroup.as("openGroup")])
      .where("accounts.deleted_at", "is", null)
      .where(isWanted(params.now));
  },
);

const selectStanding = statement<{ accountId: Id; fromId: Id; postId: Id | null }>()(
  (query, { accountId, fromId, postId }) =>
    query
      .selectFrom("accounts")
      .leftJoin("users", "users.account_id", "accounts.id")
      .select(["accounts.type", "accounts.created_at", "users.admin", "users.moderator"])
      .select([
        follows(accountId, fromId).as("followed"),
        sql<number | null>`(
          select follows.created_at from follows
          where follower_id = ${fromId} and followed_id = ${accountId} and accepted
        )`.as("followerSince"),
        sql<boolean>`exists (
          select 1 from notification_permissions permit
          where permit.account_id = ${accountId} and permit.from_id = ${fromId}
        )`.as("permitted"),
        sql<boolean>`exists (
          select 1 from posts theirs
          where theirs.id = ${postId} and theirs.visibility = 'direct'
            and theirs.body ->> 'awaiting' is null and not exists (
            select 1 from post_recipients named join posts own on own.id = named.post_id
            where named.account_id = ${fromId} and own.account_id = ${accountId}
              and own.thread_id = theirs.thread_id and own.visibility = 'direct'
          )
        )`.as("unaskedDirect"),
        sql<boolean>`exists (
          select 1 from posts where posts.id = ${postId} and body ->> 'awaiting' is not null
        )`.as("awaits"),
      ])
      .where("accounts.id", "=", fromId),
);

/** What each account's policy makes of an occasion. Left out are those that may not be told of it. */
export async function judge(
  tx: Transaction,
  accountIds: Id[],
  occasion: Occasion,
  now: number,
): Promise<Judgement[]> {
  const { type, fromId, postId = null } = occasion;
  const subject = { type, fromId, postId, now };
  const groupKeys = openGroupKeys(occasion, now);
  const judgements: Judgement[] = [];
  const params = { ...subject, accountIds, groupKeys };
  let rows = await tx.run(selectWilling, params);
  // Follows of one account run side by side, and two at the turn of an hour would start a group each.
  if (type === "follow" && rows.some(({ openGroup }) => openGroup === null)) {
    const names = accountIds.map((id) => `follow groups ${id}`);
    [, rows] = await Promise.all([tx.lock(...names), tx.run(selectWilling, params)]);
  }
  for (const row of rows) {
    const policy = withDefaults(row.notification_policy);
    if (!row.limited) policy.limited_accounts = "accept";
    const verdict = await verdictOn(tx, row.id, policy, subject);
    judgements.push({
      accountId: row.id,
      verdict,
      groupKey: row.openGroup ?? groupKeys[0] ?? null,
    });
  }
  return judgements;
}

async function verdictOn(
  on: Queryable,
  accountId: Id,
  policy: NotificationPolicy,
  { type, fromId, postId, now }: Subject,
): Promise<Verdict> {
  const guarded = SENDER_KINDS.filter((kind) => policy[kind] !== "accept");
  if (guarded.length === 0 || !FILTERABLE.includes(type)) return "accept";
  const [sender] = await on.run(selectStanding, { accountId, fromId, postId });
  if (!sender || sender.permitted || ((sender.admin || sender.moderator) && type === "mention"))
    return "accept";

  const stranger = !sender.followed;
  const is: Record<SenderKind, boolean> = {
    not_following: stranger,
    not_followers: (sender.followerSince ?? now) > now - NEW_FOLLOWER_AGE,
    new_accounts: stranger && sender.created_at > now - NEW_ACCOUNT_AGE,
    private_mentions: stranger && type === "mention" && sender.unaskedDirect,
    limited_accounts: stranger,
    bots: stranger && (sender.type === "Service" || sender.type === "Application"),
  };
  const verdicts = guarded.filter((kind) => is[kind]).map((kind) => policy[kind]);
  if (verdicts.length === 0) return "accept";
  // Someone waits for the answer to a follow request or to a reply that needs approval, so it is at most held back.
  return verdicts.includes("drop") && type !== "follow_request" && !sender.awaits
    ? "drop"
    : "filter";
}
