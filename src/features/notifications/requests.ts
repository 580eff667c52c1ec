import { type RawBuilder, sql } from "kysely";
import { notFound } from "../../base/errors.js";
import { type Id, isId, timeOfId } from "../../base/ids.js";
import type { Page, PageQuery } from "../../base/page.js";
import type { Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import { readPage } from "../../platform/database/paging.js";
import type { Topic } from "../../platform/events/events.js";
import { type Account, accountsByIds } from "../accounts/index.js";
import { type Post, postsByIds } from "../posts/index.js";
import type { NotificationsDeps } from "./context.js";
import type { NotificationType, Occasion } from "./notification.js";
import { selectWanted } from "./queries.js";

/** What is held back of other types comes along when a request is accepted, but opens none. */
export const ASKING_TYPES: readonly NotificationType[] = ["mention", "quote", "follow_request"];
/** Apps show "99+". */
const MAX_COUNTED = 100;
const MAX_POSTS_FILED = 200;

/** What was held back from some senders is now among an account's notifications. */
export const NOTIFICATIONS_MERGED: Topic<{ accountId: Id }> = "notifications.merged";

/** A sender's notifications that are held back. It is a view of them, and ends with the last. */
export interface NotificationRequest {
  id: Id;
  from: Account;
  count: number;
  lastPost?: Post;
  createdAt: number;
  updatedAt: number;
}

/** `accept` and `dismiss` pass over ids that name nothing. */
export interface NotificationRequests {
  list(accountId: Id, page?: PageQuery): Promise<Page<NotificationRequest>>;
  get(accountId: Id, id: Id): Promise<NotificationRequest>;
  summary(accountId: Id): Promise<{ requests: number; notifications: number }>;
  /** Lets through what their senders have sent, and will send. */
  accept(accountId: Id, ids: string[]): Promise<void>;
  /** Deletes what their senders have sent. */
  dismiss(accountId: Id, ids: string[]): Promise<void>;
}

type Row = { id: Id; from_id: Id; count: number; post_id: Id | null; updated_at: number };

const lockOf = (accountId: Id): string => `notification requests ${accountId}`;

/** The request that a held-back notification belongs to. The first gives it its id. */
export async function requestIdFor(
  tx: Transaction,
  accountId: Id,
  { type, fromId }: Occasion,
  notificationId: Id,
): Promise<Id | null> {
  if (!ASKING_TYPES.includes(type)) return null;
  await tx.lock(lockOf(accountId));
  const open = await tx.query
    .selectFrom("notifications")
    .select("request_id")
    .where("from_id", "=", fromId)
    .where("account_id", "=", accountId)
    .where("request_id", "is not", null)
    .limit(1)
    .executeTakeFirst();
  return open?.request_id ?? notificationId;
}

export function createRequests(deps: NotificationsDeps): NotificationRequests {
  const { db, events, timelines } = deps;

  function selectRequests(accountId: Id) {
    return selectWanted(deps, accountId, { includeFiltered: true })
      .select([
        sql<Id>`request_id`.as("id"),
        "from_id",
        sql<number>`count(*)`.as("count"),
        sql<Id | null>`max(post_id)`.as("post_id"),
        sql<number>`max(created_at)`.as("updated_at"),
      ])
      .where("request_id", "is not", null)
      .groupBy(["request_id", "from_id"]);
  }

  async function complete(rows: Row[]): Promise<NotificationRequest[]> {
    const [senderIds, postIds] = [
      rows.map((row) => row.from_id),
      rows.flatMap((row) => row.post_id ?? []),
    ];
    const [senders, posts] = await Promise.all([
      accountsByIds(db, senderIds),
      postsByIds(db, postIds),
    ]);
    return rows.flatMap((row) => {
      const from = senders.find(({ id }) => id === row.from_id);
      if (!from) return [];
      return {
        id: row.id,
        from,
        count: Math.min(row.count, MAX_COUNTED),
        lastPost: posts.find(({ id }) => id === row.post_id),
        createdAt: Math.min(timeOfId(row.id), row.updated_at),
        updatedAt: row.updated_at,
      };
    });
  }

  async function admit(tx: Transaction, accountId: Id, fromId: Id): Promise<void> {
    await tx.query
      .insertInto("notification_permissions")
      .values({ account_id: accountId, from_id: fromId })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const direct = await tx.query
      .selectFrom("notifications")
      .innerJoin("posts", "posts.id", "notifications.post_id")
      .select("posts.id")
      .where(heldBack(accountId, [fromId]))
      .where("notifications.type", "=", "mention")
      .where("posts.visibility", "=", "direct")
      .orderBy("posts.id", "desc")
      .limit(MAX_POSTS_FILED)
      .execute();
    await tx.query
      .updateTable("notifications")
      .set({ filtered: false, request_id: null })
      .where(heldBack(accountId, [fromId]))
      .execute();
    for (const post of await postsByIds(tx, direct.map(({ id }) => id).reverse())) {
      await timelines.filing.file(tx, post, accountId);
    }
  }

  return {
    async list(accountId, query) {
      const page = await readPage(selectRequests(accountId), "request_id", query);
      return { ...page, items: await complete(page.items) };
    },
    async get(accountId, id) {
      const rows = await selectRequests(accountId).where("request_id", "=", id).execute();
      const [request] = await complete(rows);
      if (!request) throw notFound("Notification request");
      return request;
    },
    async summary(accountId) {
      const rows = await selectRequests(accountId).limit(MAX_COUNTED).execute();
      const notifications = rows.reduce((sum, { count }) => sum + Math.min(count, MAX_COUNTED), 0);
      return { requests: rows.length, notifications };
    },
    accept: (accountId, ids) =>
      db.transaction(async (tx) => {
        const senders = await lockSenders(tx, accountId, ids);
        for (const fromId of senders) await admit(tx, accountId, fromId);
        if (senders.length > 0) events.publish(tx, NOTIFICATIONS_MERGED, { accountId });
      }),
    dismiss: (accountId, ids) =>
      db.transaction(async (tx) => {
        const senders = await lockSenders(tx, accountId, ids);
        await tx.query.deleteFrom("notifications").where(heldBack(accountId, senders)).execute();
      }),
  };
}

function heldBack(accountId: Id, senders: Id[]): RawBuilder<boolean> {
  return sql`(${oneOf("from_id", senders)} and notifications.account_id = ${accountId} and filtered)`;
}

async function lockSenders(tx: Transaction, accountId: Id, requestIds: string[]): Promise<Id[]> {
  await tx.lock(lockOf(accountId));
  const rows = await tx.query
    .selectFrom("notifications")
    .select("from_id")
    .distinct()
    .where("account_id", "=", accountId)
    .where("request_id", "is not", null)
    .where(oneOf("request_id", requestIds.filter(isId)))
    .execute();
  return rows.map(({ from_id }) => from_id);
}
