import { sql } from "kysely";
import type { Id } from "../../base/ids.js";
import { statement, type Transaction } from "../../platform/database/database.js";
import type { Platform } from "../../platform/platform.js";
import { judge } from "./judge.js";
import { NOTIFIED, type Occasion } from "./notification.js";
import { pushLater } from "./push/send.js";
import type { NotificationRow } from "./queries.js";
import { requestIdFor } from "./requests.js";

const insertOnce = statement<NotificationRow>()((query, row) =>
  query
    .insertInto("notifications")
    .values({
      id: row.id,
      account_id: row.account_id,
      type: row.type,
      from_id: row.from_id,
      post_id: row.post_id,
      severance_id: row.severance_id,
      warning_id: row.warning_id,
      report_id: row.report_id,
      notice: row.notice,
      group_key: row.group_key,
      filtered: row.filtered,
      request_id: row.request_id,
      created_at: row.created_at,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id"),
);

/** Tells those of the accounts that are local and want to know, or holds it back for them. */
export async function notify(
  platform: Platform,
  tx: Transaction,
  accountIds: Id[],
  occasion: Occasion,
): Promise<void> {
  if (accountIds.length === 0) return;
  const { type, fromId } = occasion;
  const now = platform.clock.now();
  for (const { accountId, verdict, groupKey } of await judge(tx, accountIds, occasion, now)) {
    if (verdict === "drop") continue;
    const id = platform.ids.next();
    const filtered = verdict === "filter";
    const inserted = await tx.run(insertOnce, {
      id,
      account_id: accountId,
      type,
      from_id: fromId,
      post_id: occasion.postId ?? null,
      severance_id: occasion.severanceId ?? null,
      warning_id: occasion.warningId ?? null,
      report_id: occasion.reportId ?? null,
      notice: occasion.notice ?? null,
      group_key: filtered ? null : groupKey,
      filtered,
      request_id: filtered ? await requestIdFor(tx, accountId, occasion, id) : null,
      created_at: now,
    });
    if (inserted.length === 0 || filtered) continue;
    platform.events.publish(tx, NOTIFIED, { accountId, notificationId: id });
    await pushLater(platform, tx, { id, accountId, fromId, type });
  }
}

const deleteTold = statement<
  Pick<Occasion, "type" | "fromId"> & { accountId: Id; subject: bigint }
>()((query, { accountId, type, fromId, subject }) =>
  query
    .deleteFrom("notifications")
    .where("from_id", "=", fromId)
    .where("account_id", "=", accountId)
    .where("type", "=", type)
    .where(sql`coalesce(post_id, severance_id, 0)`, "=", subject),
);

/** Takes back what `notify` has told an account. */
export async function retract(
  tx: Transaction,
  accountId: Id,
  { type, fromId, postId }: Occasion,
): Promise<void> {
  await tx.write(deleteTold, { accountId, type, fromId, subject: BigInt(postId ?? 0) });
}
