import type { Id } from "../../base/ids.js";
import { toJson } from "../../platform/database/columns.js";
import type { Queryable, Transaction } from "../../platform/database/database.js";
import type {
  NotificationPolicy,
  SenderKind,
  Verdict,
} from "../../platform/database/schema/notifications.js";

export type { NotificationPolicy, SenderKind, Verdict };

/** Unlike Mastodon's, it accepts private mentions: nobody is to miss one without having chosen to. */
const DEFAULT_POLICY: NotificationPolicy = {
  not_following: "accept",
  not_followers: "accept",
  new_accounts: "accept",
  private_mentions: "accept",
  limited_accounts: "filter",
  bots: "accept",
};

export const SENDER_KINDS = Object.keys(DEFAULT_POLICY) as readonly SenderKind[];

export function withDefaults(chosen?: Partial<NotificationPolicy> | null): NotificationPolicy {
  return { ...DEFAULT_POLICY, ...chosen };
}

export async function policyOf(on: Queryable, accountId: Id): Promise<NotificationPolicy> {
  const row = await on.query
    .selectFrom("users")
    .select("notification_policy")
    .where("account_id", "=", accountId)
    .executeTakeFirst();
  return withDefaults(row?.notification_policy);
}

export async function changePolicy(
  tx: Transaction,
  accountId: Id,
  changes: Partial<NotificationPolicy>,
): Promise<void> {
  await tx.lock(`notification policy ${accountId}`);
  const policy = await policyOf(tx, accountId);
  for (const kind of SENDER_KINDS) policy[kind] = changes[kind] ?? policy[kind];
  await tx.query
    .updateTable("users")
    .set({ notification_policy: toJson(policy) })
    .where("account_id", "=", accountId)
    .execute();
}
