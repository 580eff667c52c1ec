import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { statement, type Transaction } from "../../platform/database/database.js";
import { oneOf } from "../../platform/database/lists.js";
import type { Platform } from "../../platform/platform.js";
import { NOTIFIED, type NotificationType } from "./notification.js";
import { pushLater } from "./push/send.js";
import { isWanted } from "./wanted.js";

/** What an account may be told of. It is told of each at most once. */
export interface Occasion {
  type: NotificationType;
  fromId: Id;
  postId?: Id;
  severanceId?: Id;
}

type Columns = Pick<Occasion, "type" | "fromId"> & { postId: Id | null; now: number };

const selectWilling = statement<Columns & { accountIds: Id[] }>()((query, params) => {
  const candidates = query
    .selectFrom("users")
    .select([
      "account_id",
      sql`cast(${params.type} as text)`.as("type"),
      sql`cast(${params.fromId} as bigint)`.as("from_id"),
      sql`cast(${params.postId} as bigint)`.as("post_id"),
    ])
    .where(oneOf("account_id", params.accountIds));
  return query
    .selectFrom(candidates.as("notifications"))
    .innerJoin("accounts", "accounts.id", "notifications.account_id")
    .select("accounts.id")
    .where("accounts.deleted_at", "is", null)
    .where(isWanted(params.now));
});

const insertOnce = statement<Columns & { id: Id; accountId: Id; severanceId: Id | null }>()(
  (query, params) =>
    query
      .insertInto("notifications")
      .values({
        id: params.id,
        account_id: params.accountId,
        type: params.type,
        from_id: params.fromId,
        post_id: params.postId,
        severance_id: params.severanceId,
        created_at: params.now,
      })
      .onConflict((conflict) => conflict.doNothing())
      .returning("id"),
);

/** Tells those of the accounts that are local and want to know. */
export async function notify(
  platform: Platform,
  tx: Transaction,
  accountIds: Id[],
  { type, fromId, postId, severanceId }: Occasion,
): Promise<void> {
  if (accountIds.length === 0) return;
  const columns = { type, fromId, postId: postId ?? null, now: platform.clock.now() };
  for (const { id: accountId } of await tx.run(selectWilling, { ...columns, accountIds })) {
    const id = platform.ids.next();
    const row = { ...columns, id, accountId, severanceId: severanceId ?? null };
    if ((await tx.run(insertOnce, row)).length === 0) continue;
    platform.events.publish(tx, NOTIFIED, { accountId, notificationId: id });
    await pushLater(platform, tx, { id, accountId, fromId, type });
  }
}

/** Takes back what `notify` has told an account. */
export async function retract(
  tx: Transaction,
  accountId: Id,
  { type, fromId, postId }: Occasion,
): Promise<void> {
  await tx.query
    .deleteFrom("notifications")
    .where("from_id", "=", fromId)
    .where("account_id", "=", accountId)
    .where("type", "=", type)
    .where(sql`coalesce(post_id, severance_id, 0)`, "=", BigInt(postId ?? 0))
    .execute();
}
